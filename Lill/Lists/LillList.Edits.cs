using System.Runtime.CompilerServices;

namespace LightLinkedList;

// Every change of membership that a key or a handler must hear of goes through here.
public sealed partial class LillList<T>
{
    private static readonly ItemKinds KindsOfT = ItemChecks.KindsOf(typeof(T));

    /// <summary>Does all that may throw before a single add, but for growing the table.</summary>
    internal void PrepareToAdd(T item)
    {
        Table.Inspect(item, nameof(item));
        RequireAttached();
        _admission?.Prepare(item, nameof(item));
        ReserveEvents(adding: 1, removing: 0);
    }

    /// <summary>Adds a prepared item unless it is a member, and leaves the events waiting. Returns its new slot, or 0.</summary>
    internal int Enter(T item, int after)
    {
        int slot = Table.Insert(item, after);
        if (slot != 0) _admission?.Added(item);
        return slot;
    }

    /// <summary>Removes and returns a slot's item, and leaves the event waiting.</summary>
    internal T Leave(int slot)
    {
        T item = Portable.As<T>(Table.Remove(slot))!;
        _admission?.Removed(item);
        return item;
    }

    /// <summary>Goes by reference, for a delegate too, and leaves the event waiting.</summary>
    internal void LeaveIfMember(object item)
    {
        int slot = Table.Find(item);
        if (slot != 0) Leave(slot);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool InsertAfter(int after, T item)
    {
        if (_admission is not null || Table.IsDetached) return InsertAndTell(item, after);

        Table.Inspect(item, nameof(item));
        return Table.Insert(item, after) != 0;
    }

    /// <summary>Removes and returns a slot's item; null if the list is empty.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private object? RemoveSlot(int slot) => _admission is not null && Table.Count != 0 ? RemoveAndTell(slot) : Table.Remove(slot);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private bool InsertAndTell(T item, int after)
    {
        // With no key to tell and no event ahead of it, the one event need not be posted.
        if (_admission is { IsExclusive: false, Queue: { IsDelivering: false } queue } events && !Table.IsDetached)
        {
            Table.Inspect(item, nameof(item));
            if (Table.Insert(item, after) == 0) return false;

            Raise(queue, events.OnAdded, item);
            return true;
        }

        PrepareToAdd(item);
        bool added = Enter(item, after) != 0;
        RaiseEvents();
        return added;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private T RemoveAndTell(int slot)
    {
        T item;
        if (_admission is { IsExclusive: false, Queue: { IsDelivering: false } queue } events)
        {
            item = Portable.As<T>(Table.Remove(slot))!;
            Raise(queue, events.OnRemoved, item);
            return item;
        }

        ReserveEvents(adding: 0, removing: 1);
        item = Leave(slot);
        RaiseEvents();
        return item;
    }

    private void ReplaceAndTell(T member, T item)
    {
        // Remove and Add would post no event here, and so need no room in the queue.
        if (_admission is { IsExclusive: false, Queue: { IsDelivering: false } queue } events)
        {
            Table.Replace(member, item);
            Raise(queue, events.OnRemoved, member, events.OnAdded, item);
            return;
        }

        _admission?.Prepare(item, nameof(item));
        ReserveEvents(adding: 1, removing: 1);
        Table.Replace(member, item);
        _admission?.Removed(member);
        _admission?.Added(item);
        RaiseEvents();
    }

    private void LeaveAll()
    {
        if (_admission is null) return;

        ReserveEvents(adding: 0, removing: Count);
        for (int left = Count; left > 0; left--) Leave(Table.Head);
    }
}
