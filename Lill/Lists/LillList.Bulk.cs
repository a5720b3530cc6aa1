namespace LightLinkedList;

// A bulk call runs all of the caller's code, and makes all of its allocations, before it changes the list.
public sealed partial class LillList<T>
{
    /// <summary>Adds items at the end, in order, skipping members and repeats. Amortised O(m) for m items.</summary>
    /// <remarks>Once warm, it allocates nothing to read an array, a <see cref="List{T}"/>, or a Lill list of this very item type.</remarks>
    /// <param name="items">The items to add. They are read in full first, so they may come from this list.</param>
    /// <returns>How many were added.</returns>
    /// <exception cref="ArgumentNullException">The sequence or one of its items is null.</exception>
    /// <exception cref="ArgumentException">An item is one that <see cref="Add"/> refuses.</exception>
    /// <exception cref="InvalidOperationException">The list's owner is detached, or the items are too many.</exception>
    public int AddRange(IEnumerable<T> items)
    {
        using var incoming = Batch<T>.Borrow();
        Admit(items, incoming);
        Reserve(incoming, leaving: []);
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

    /// <summary>Makes room for exactly those items that will enter: each one once, unless it is a member that stays.</summary>
    private void Reserve(Batch<T> incoming, T[] leaving)
    {
        incoming.DropRepeats();
        int adding = 0;
        for (int i = 0; i < incoming.Count; i++) adding += Table.Find(incoming[i]) == 0 ? 1 : 0;
        foreach (T item in leaving) adding += incoming.Contains(item) ? 1 : 0;

        Table.Reserve(adding, leaving.Length);
        ReserveEvents(adding, leaving.Length);
    }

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
