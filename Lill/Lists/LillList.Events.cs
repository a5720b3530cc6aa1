using System.Runtime.CompilerServices;

namespace LightLinkedList;

// An edit reserves room for its events, makes its changes, which post the events, and then raises them.
public sealed partial class LillList<T>
{
    /// <summary>Reports each item that enters the list, by any route. Subscribing is O(handlers); an event allocates nothing.</summary>
    /// <remarks>
    /// <para>
    /// Handlers run when the call has made all its changes, before it returns. An event goes to the handlers that were
    /// subscribed when the change was made. <c>Detach</c> reports its removals, and drops the handlers.
    /// </para>
    /// <para>
    /// A handler may edit any list. The edit takes effect at once, and its events wait their turn: the handlers of one
    /// list, or of all lists of one exclusive key, never nest, and get events in the order of the changes.
    /// </para>
    /// <para>
    /// If a handler throws, the change stands and the remaining events are delivered. Then the exception reaches the
    /// caller, in an <see cref="AggregateException"/> if there are several.
    /// </para>
    /// </remarks>
    /// <exception cref="InvalidOperationException">On subscribing, the list's owner is detached.</exception>
    public event Action<T>? Added
    {
        add => Subscribe(value, static events => ref events.OnAdded);
        remove => Unsubscribe(value, static events => ref events.OnAdded);
    }

    /// <summary>Reports each item that leaves the list, by any route. Subscribing is O(handlers); an event allocates nothing.</summary>
    /// <inheritdoc cref="Added" path="/remarks|/exception"/>
    public event Action<T>? Removed
    {
        add => Subscribe(value, static events => ref events.OnRemoved);
        remove => Unsubscribe(value, static events => ref events.OnRemoved);
    }

    private delegate ref Delegate[]? HandlersOf(ListEvents<T> events);

    /// <summary>An add may cause two events, since it can take the item from another list. A removal concerns this list alone.</summary>
    internal void ReserveEvents(int adding, int removing) =>
        _admission?.Queue?.Reserve((2 * adding) + (_admission.Events is null ? 0 : removing));

    internal void RaiseEvents()
    {
        if (_admission?.Queue is { } queue) Raise(queue, handlers: null, item: null);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Raise(EventQueue<T> queue, Delegate[]? handlers, T? item)
    {
        List<Exception>? errors = queue.Deliver(handlers, item);
        DropSpentEvents();
        if (errors is not null) Throw.FromHandlers(errors);
    }

    private void Subscribe(Action<T>? handler, HandlersOf handlersOf)
    {
        RequireAttached();
        if (handler is null) return;

        ListEvents<T> events = _admission?.Events ?? new(_admission);

        // Detach drops the queue with the handlers, so a pooled list would otherwise allocate to report its removals.
        events.Queue.Reserve(Table.Long is null ? Table.Capacity : 0);
        handlersOf(events) = Handlers.With(handlersOf(events), handler);
        Volatile.Write(ref _admission, events);
    }

    private void Unsubscribe(Action<T>? handler, HandlersOf handlersOf)
    {
        ListEvents<T>? events = _admission?.Events;
        if (handler is null || events is null) return;

        handlersOf(events) = Handlers.Without(handlersOf(events), handler);
        DropSpentEvents();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void DropSpentEvents()
    {
        if (_admission?.Events is { IsSpent: true } events) Drop(events);
    }

    private void Drop(ListEvents<T> events)
    {
        // Another thread may be attaching the owner again.
        lock (events) _admission = events.Inner;
    }
}
