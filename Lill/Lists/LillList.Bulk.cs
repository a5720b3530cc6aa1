namespace LightLinkedList;

// A bulk call runs all of the caller's code, and makes all of its allocations, before it changes the list.
public sealed partial class LillList<T>
{
    /// <summary>Adds items at the end, in order, skipping members and repeats. Amortised O(m) for m items.</summary>
    /// <param name="items">The items to add. They are read in full first, so they may come from this list. An array or a list needs no allocation once warm.</param>
    /// <returns>How many were added.</returns>
    /// <exception cref="ArgumentNullException">The sequence or one of its items is null.</exception>
    /// <exception cref="ArgumentException">An item is one that <see cref="Add"/> refuses.</exception>
    /// <exception cref="InvalidOperationException">The list's owner is detached, or the items are too many.</exception>
    public int AddRange(IEnumerable<T> items)
    {
        using var incoming = Batch<T>.Borrow();
        Admit(items, incoming);
        Reserve(incoming, start: 0, removing: 0);
        int added = EnterReserved(incoming, Table.Tail);
        RaiseEvents();
        return added;
    }

    /// <summary>Asks a predicate about each item, under the walk rule, and then removes those it chose. O(n), and no allocation once warm.</summary>
    /// <param name="predicate">Returns true for an item to remove. If it throws, nothing is removed.</param>
    /// <returns>How many were removed.</returns>
    /// <exception cref="ArgumentNullException">The predicate is null.</exception>
    public int RemoveAll(Predicate<T> predicate)
    {
        Guard.NotNull(predicate, nameof(predicate));
        using var chosen = Batch<T>.Borrow();
        foreach (T item in this)
        {
            if (predicate(item)) chosen.Items.Add(item);
        }

        ReserveEvents(adding: 0, removing: chosen.Count);
        int before = Count;
        for (int i = 0; i < chosen.Count; i++) LeaveIfMember(chosen[i]);
        int removed = before - Count;
        RaiseEvents();
        return removed;
    }

    /// <summary>Removes every item, and keeps the storage and the handlers. O(n).</summary>
    public void Clear()
    {
        LeaveAll();
        Table.Clear();
        RaiseEvents();
    }

    /// <summary>Reads a source to its end, and throws unless the list may take every item.</summary>
    private void Admit(IEnumerable<T> items, Batch<T> incoming)
    {
        Source.Read(items, incoming);
        for (int i = 0; i < incoming.Count; i++) Table.Inspect(incoming[i], nameof(items));

        RequireAttached();
        if (_admission is null) return;

        for (int i = 0; i < incoming.Count; i++) _admission.Prepare(incoming[i], nameof(items));
    }

    /// <summary>Makes room for the items, which take the place of a range of members.</summary>
    private void Reserve(Batch<T> incoming, int start, int removing)
    {
        if (Table.Long is null) DropSkipped(incoming, start, removing);

        int members = 0;
        for (int i = 0; i < incoming.Count; i++)
        {
            if (Table.Find(incoming[i]) != 0) members++;
        }

        // A member takes a new slot only if it is removed first.
        int adding = incoming.Count - members + Math.Min(members, removing);
        Table.Reserve(adding, removing);
        ReserveEvents(adding, removing);
    }

    // A short list must not grow for items that it will skip: members that stay, and repeats. Once 16 new items have
    // shown that it will be long, the search for repeats stops.
    private void DropSkipped(Batch<T> incoming, int start, int removing)
    {
        T[] items = incoming.Items.Elements;
        int kept = 0;
        for (int i = 0; i < incoming.Count; i++)
        {
            int slot = Table.Find(items[i]);
            bool isSkipped = slot != 0 && (uint)(Table.PositionOf(slot) - start) >= removing;
            for (int earlier = 0; earlier < kept && kept <= LinkTable.MaxShortCapacity; earlier++) isSkipped |= items[earlier] == items[i];
            if (!isSkipped) items[kept++] = items[i];
        }

        incoming.Items.Truncate(kept);
    }

    // The slots are reserved, so no insert renumbers them.
    private int EnterReserved(Batch<T> incoming, int after)
    {
        int before = Count;
        for (int i = 0; i < incoming.Count; i++)
        {
            if (Enter(incoming[i], after) is > 0 and int slot) after = slot;
        }

        return Count - before;
    }
}
