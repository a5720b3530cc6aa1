namespace LightLinkedList;

// A bulk call runs all of the caller's code, and makes all of its allocations, before it changes the list.
public sealed partial class LillList<T>
{
    /// <summary>Adds items at the end, in order, skipping members and repeats. Amortised O(m) for m items.</summary>
    /// <param name="items">The items to add. They are read in full first, so they may come from this list.</param>
    /// <returns>How many were added.</returns>
    /// <exception cref="ArgumentNullException">The sequence or one of its items is null.</exception>
    /// <exception cref="ArgumentException">An item is a string or a boxed value.</exception>
    /// <exception cref="InvalidOperationException">The list's owner is detached, or the items are too many.</exception>
    public int AddRange(IEnumerable<T> items)
    {
        List<T> incoming = Admit(items);
        Reserve(incoming, removing: 0);
        return InsertReserved(incoming, Table.Tail);
    }

    /// <summary>Asks a predicate about each item, under the walk rule, and then removes those it chose. O(n).</summary>
    /// <param name="predicate">Returns true for an item to remove. If it throws, nothing is removed.</param>
    /// <returns>How many were removed.</returns>
    /// <exception cref="ArgumentNullException">The predicate is null.</exception>
    public int RemoveAll(Predicate<T> predicate)
    {
        Guard.NotNull(predicate, nameof(predicate));
        List<T>? chosen = null;
        foreach (T item in this)
        {
            if (predicate(item)) (chosen ??= []).Add(item);
        }

        if (chosen is null) return 0;

        int before = Count;
        foreach (T item in chosen) Remove(item);
        return before - Count;
    }

    /// <summary>Removes every item, and keeps the storage. O(n).</summary>
    public void Clear()
    {
        if (_admission is not null)
        {
            for (int left = Count; left > 0; left--) RemoveFirst();
        }

        Table.Clear();
    }

    /// <summary>Reverses the list in place. To walk it backwards instead, use <see cref="Reversed"/>. O(n).</summary>
    public void Reverse() => Table.Reverse();

    /// <summary>Sorts the list. Items that compare equal keep their order. O(n log n).</summary>
    /// <remarks>
    /// If the comparison throws, its exception passes through and the order is unchanged. If it edits the list, the
    /// edits stand: items that it removed stay out, and items that it added come last.
    /// </remarks>
    /// <param name="comparison">Orders two items.</param>
    /// <exception cref="ArgumentNullException">The comparison is null.</exception>
    public void Sort(Comparison<T> comparison)
    {
        Guard.NotNull(comparison, nameof(comparison));
        Table.Reorder(MergeSort.Sorted(ToArray(), comparison));
    }

    /// <inheritdoc cref="Sort(Comparison{T})" path="/summary|/remarks"/>
    /// <param name="comparer">Orders two items.</param>
    /// <exception cref="ArgumentNullException">The comparer is null.</exception>
    public void Sort(IComparer<T> comparer)
    {
        Guard.NotNull(comparer, nameof(comparer));
        Sort(comparer.Compare);
    }

    /// <summary>Copies the items to a new array. O(n).</summary>
    /// <returns>The items, in order.</returns>
    public T[] ToArray()
    {
        T[] array = Count == 0 ? [] : new T[Count];
        CopyTo(array, 0);
        return array;
    }

    /// <summary>Copies the items into an array, in order. O(n).</summary>
    /// <param name="array">The array to fill.</param>
    /// <param name="arrayIndex">Where in the array the first item goes.</param>
    /// <exception cref="ArgumentNullException">The array is null.</exception>
    /// <exception cref="ArgumentOutOfRangeException">The index is negative.</exception>
    /// <exception cref="ArgumentException">The items do not fit.</exception>
    public void CopyTo(T[] array, int arrayIndex)
    {
        Guard.NotNull(array, nameof(array));
        if (arrayIndex < 0) Throw.OutOfRange(nameof(arrayIndex), arrayIndex, array.Length);
        if (array.Length - arrayIndex < Count) Throw.ArrayTooShort(nameof(array), Count);

        for (int slot = Table.Head, i = 0; i < Count; slot = Table.Next(slot), i++) array[arrayIndex + i] = ItemIn(slot)!;
    }

    /// <summary>Reads a source to its end, and throws unless the list may take every item.</summary>
    private List<T> Admit(IEnumerable<T> items)
    {
        Guard.NotNull(items, nameof(items));
        int known = (items as ICollection<T>)?.Count ?? (items as IReadOnlyCollection<T>)?.Count ?? 0;
        if (known > LinkTable.MaxCount) Throw.TooManyItems();

        var incoming = new List<T>(known);
        foreach (T item in items)
        {
            Guard.Identity(item, nameof(items));
            if (incoming.Count == LinkTable.MaxCount) Throw.TooManyItems();
            incoming.Add(item);
        }

        RequireAttached();
        if (_admission is { } admission) incoming.ForEach(admission.Prepare);
        return incoming;
    }

    private void Reserve(List<T> incoming, int removing)
    {
        int members = 0;
        foreach (T item in incoming)
        {
            if (Contains(item)) members++;
        }

        // A member takes a new slot only if it is removed first.
        Table.Reserve(incoming.Count - members + Math.Min(members, removing), removing);
    }

    // The slots are reserved, so no insert renumbers them, and each new item takes the highest.
    private int InsertReserved(List<T> incoming, int after)
    {
        int before = Count;
        foreach (T item in incoming)
        {
            if (Insert(item, after)) after = Table.Used;
        }

        return Count - before;
    }
}
