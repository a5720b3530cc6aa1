using System.Runtime.CompilerServices;

namespace LightLinkedList;

// An edit reserves room for its events, makes its changes, which post the events, and then raises them.
public sealed partial class LillList<T>
{
    /// <summary>Reports each item that enters the list, by any route. Subscribing is O(handlers) and allocates. Once warm, an event does not.</summary>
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
        add
        {
            if (AdmissionFor(value, room: 0) is { } admission) admission.OnAdded = Handlers.With(admission.OnAdded, value);
        }

        remove
        {
            _admission?.OnAdded = Handlers.Without(_admission.OnAdded, value);
            DropSpentEvents();
        }
    }

    /// <summary>Reports each item that leaves the list, by any route. Subscribing is O(handlers) and allocates. Once warm, an event does not.</summary>
    /// <inheritdoc cref="Added" path="/remarks|/exception"/>
    public event Action<T>? Removed
    {
        add
        {
            // Detach drops the queue with the handlers, so a pooled list would otherwise allocate to report its removals.
            int room = Table.Long is null ? Table.Capacity : 0;
            if (AdmissionFor(value, room) is { } admission) admission.OnRemoved = Handlers.With(admission.OnRemoved, value);
        }

        remove
        {
            _admission?.OnRemoved = Handlers.Without(_admission.OnRemoved, value);
            DropSpentEvents();
        }
    }

    internal void ReserveEvents(int adding, int removing) => _admission?.Queue?.Reserve(_admission.EventsFor(adding, removing));

    internal void RaiseEvents()
    {
        if (_admission?.Queue is { } queue) Raise(queue, handlers: null, item: null);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Raise(EventQueue<T> queue, Delegate[]? handlers, T? item, Delegate[]? nextHandlers = null, T? nextItem = null)
    {
        List<Exception>? errors = queue.Deliver(handlers, item, nextHandlers, nextItem);
        DropSpentEvents();
        if (errors is not null) Throw.FromHandlers(errors);
    }

    /// <summary>Where a new handler goes, with room for so many events. Null if there is no handler.</summary>
    private Admission<T>? AdmissionFor(Action<T>? handler, int room)
    {
        RequireAttached();
        if (handler is null) return null;

        Admission<T> admission = _admission ?? new ListEvents<T>();
        admission.RequireQueue().Reserve(room);
        return _admission = admission;
    }

    // The queue stays while it delivers, because a handler that subscribes anew must find the same one.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void DropSpentEvents()
    {
        if (_admission is { OnAdded: null, OnRemoved: null, IsExclusive: false, Queue.IsDelivering: false }) _admission = null;
    }
}
