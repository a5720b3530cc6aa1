using System.Runtime.CompilerServices;

namespace LightLinkedList;

/// <summary>Events that wait for their handlers, in the order of the changes. A list has one, or all lists of an exclusive key.</summary>
internal sealed class EventQueue<T> where T : class
{
    private readonly Scratch<WaitingEvent> _events = new();
    private int _delivered;

    public bool IsDelivering { get; private set; }

    /// <summary>Makes sure that so many events can be posted without allocating.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Reserve(int count)
    {
        // Handlers that keep causing events need room only for those that wait.
        if (_delivered > _events.Elements.Length / 2)
        {
            _events.DropFirst(_delivered);
            _delivered = 0;
        }

        _events.Reserve(count);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Post(Delegate[] handlers, T item) => _events.Add(new WaitingEvent(handlers, item));

    /// <summary>Delivers every event, unless a call further up the stack is doing so. Returns what the handlers threw.</summary>
    /// <param name="handlers">Those of an event that goes first without being posted, if any.</param>
    /// <param name="item">That event's item.</param>
    public List<Exception>? Deliver(Delegate[]? handlers, T? item)
    {
        if (IsDelivering) return null;

        IsDelivering = true;
        List<Exception>? errors = null;
        try
        {
            if (handlers is not null) Call(handlers, item!, ref errors);
            while (_delivered < _events.Count)
            {
                WaitingEvent next = _events.Elements[_delivered++];
                Call(next.Handlers, Portable.As<T>(next.Item)!, ref errors);
            }
        }
        finally
        {
            _events.Clear();
            _delivered = 0;
            IsDelivering = false;
        }

        return errors;
    }

    private static void Call(Delegate[] handlers, T item, ref List<Exception>? errors)
    {
        foreach (Delegate handler in handlers)
        {
            try { Portable.As<Action<T>>(handler)!(item); }
            catch (Exception error) { (errors ??= []).Add(error); }
        }
    }
}

internal readonly struct WaitingEvent(Delegate[] handlers, object item)
{
    public readonly Delegate[] Handlers = handlers;
    public readonly object Item = item;
}
