using System.Runtime.CompilerServices;

namespace LightLinkedList;

/// <summary>Events that wait for their handlers, in the order of the changes. A list has one, or all lists of an exclusive key.</summary>
internal sealed class EventQueue<T> where T : class
{
    private readonly Scratch<WaitingEvent> _events = new();
    private int _delivered;

    public bool IsDelivering { get; private set; }

    /// <summary>Begins an edit, by making sure that so many events can be posted without allocating.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Reserve(int count)
    {
        if (!IsDelivering)
        {
            // It is empty already, unless racing writers made an edit fail halfway.
            Reset();
        }
        else if (_delivered > _events.Elements.Length / 2)
        {
            // Handlers that keep causing events need room only for those that wait.
            _events.DropFirst(_delivered);
            _delivered = 0;
        }

        _events.Reserve(count);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Post(Delegate[]? keyHandlers, object? owner, Delegate[]? listHandlers, T item)
    {
        if (keyHandlers is not null || listHandlers is not null) _events.Add(new WaitingEvent(keyHandlers, owner, listHandlers, item));
    }

    public void Trim() => _events.Trim();

    /// <summary>Delivers every event, unless a call further up the stack is doing so. Returns what the handlers threw.</summary>
    /// <param name="handlers">A list's handlers for an event that goes first without being posted, if any.</param>
    /// <param name="item">That event's item.</param>
    /// <param name="nextHandlers">The same for an event that goes second.</param>
    /// <param name="nextItem">That event's item.</param>
    public List<Exception>? Deliver(Delegate[]? handlers, T? item, Delegate[]? nextHandlers, T? nextItem)
    {
        if (IsDelivering) return null;

        IsDelivering = true;
        List<Exception>? errors = null;
        try
        {
            if (handlers is not null) Call(handlers, owner: null, item!, ref errors);
            if (nextHandlers is not null) Call(nextHandlers, owner: null, nextItem!, ref errors);
            while (_delivered < _events.Count)
            {
                WaitingEvent next = _events.Elements[_delivered++];
                T changed = Portable.As<T>(next.Item)!;
                if (next.KeyHandlers is not null && next.Owner is not null) Call(next.KeyHandlers, next.Owner, changed, ref errors);
                if (next.ListHandlers is not null) Call(next.ListHandlers, owner: null, changed, ref errors);
            }
        }
        finally
        {
            IsDelivering = false;
            Reset();
        }

        return errors;
    }

    /// <summary>A key's handlers take the owner, and a list's do not.</summary>
    private static void Call(Delegate[] handlers, object? owner, T item, ref List<Exception>? errors)
    {
        foreach (Delegate handler in handlers)
        {
            try
            {
                if (owner is null) Portable.As<Action<T>>(handler)!(item);
                else Portable.As<Action<object, T>>(handler)!(owner, item);
            }
            catch (Exception error)
            {
                (errors ??= []).Add(error);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Reset()
    {
        _delivered = 0;
        _events.Clear();
    }
}
