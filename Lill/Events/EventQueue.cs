using System.Runtime.CompilerServices;

namespace LightLinkedList;

/// <summary>Events that wait for their handlers, in the order of the changes. A list has one, or all lists of an exclusive key.</summary>
internal sealed class EventQueue<T> where T : class
{
    private readonly Scratch<Event> _events = new();
    private int _delivered;

    public bool IsDelivering { get; private set; }

    /// <summary>Makes sure that so many events can be posted without allocating.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Reserve(int count)
    {
        // Handlers that keep causing events need room only for those that wait.
        if (_delivered > _events.Items.Length / 2)
        {
            _events.DropFirst(_delivered);
            _delivered = 0;
        }

        _events.Reserve(count);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Post(Delegate[] handlers, T item) => _events.Add(new Event(handlers, item));

    /// <summary>Delivers every event, unless a call further up the stack is doing so. Returns what the handlers threw.</summary>
    public List<Exception>? Deliver()
    {
        if (IsDelivering) return null;

        IsDelivering = true;
        List<Exception>? errors = null;
        try
        {
            while (_delivered < _events.Count)
            {
                Event next = _events.Items[_delivered++];
                foreach (Delegate handler in next.Handlers)
                {
                    try { Portable.As<Action<T>>(handler)!(Portable.As<T>(next.Item)!); }
                    catch (Exception error) { (errors ??= []).Add(error); }
                }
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

    private readonly struct Event(Delegate[] handlers, object item)
    {
        public readonly Delegate[] Handlers = handlers;
        public readonly object Item = item;
    }
}
