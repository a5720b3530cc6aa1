namespace LightLinkedList;

public sealed partial class LillList<T>
{
    /// <summary>Reverses the list in place. To walk it backwards instead, use <see cref="Reversed"/>. O(n).</summary>
    public void Reverse() => Table.Reverse();

    /// <summary>
    /// Sorts the list. Items that compare equal keep their order. O(n log n), but n - 1 comparisons for a sorted list, and
    /// few more if some items are a few places out. No allocation once warm.
    /// </summary>
    /// <remarks>
    /// If the comparison throws, its exception passes through and the order is unchanged. If it edits the list, the
    /// edits stand: items that it removed stay out, and items that it added come last.
    /// </remarks>
    /// <param name="comparison">Orders two items.</param>
    /// <exception cref="ArgumentNullException">The comparison is null.</exception>
    public void Sort(Comparison<T> comparison)
    {
        Guard.NotNull(comparison, nameof(comparison));
        using var items = Batch<T>.Borrow();
        long began = Table.Clock;
        SortInto(items, comparison, began);
        if (Table.Long is null || Table.Clock != began) BringToFront(items, began);
        else if (items.Count > 0) Table.Permute(items.Indices.Elements, items.Count);
        Table.MakeDense();
    }

    /// <inheritdoc cref="Sort(Comparison{T})" path="/summary|/remarks"/>
    /// <param name="comparer">Orders two items.</param>
    /// <exception cref="ArgumentNullException">The comparer is null.</exception>
    public void Sort(IComparer<T> comparer)
    {
        using var loan = Batch<T>.Borrow();
        Sort(loan.ComparisonFor(comparer));
    }

    /// <summary>
    /// Adds an item after the last one that does not compare greater, so ties keep their order of arrival. A member stays
    /// where it is. O(1) for each item passed, from the end.
    /// </summary>
    /// <remarks>If the comparison throws, nothing changes. It is asked under the walk rule, so it may edit the list.</remarks>
    /// <param name="item">The item to add.</param>
    /// <param name="comparison">Orders two items.</param>
    /// <returns>True if the item was added; false if it was a member.</returns>
    /// <exception cref="ArgumentNullException">The item or the comparison is null.</exception>
    /// <exception cref="ArgumentException">The item is a string or a boxed value, or would make a cycle that its key refuses.</exception>
    /// <exception cref="InvalidOperationException">The list's owner is detached, or the list is full.</exception>
    public bool AddSorted(T item, Comparison<T> comparison)
    {
        Guard.NotNull(comparison, nameof(comparison));
        if (Table.SlotOf(item, nameof(item)) != 0) return false;

        int after = 0;
        foreach (T other in Reversed)
        {
            // The comparison may have removed the very item that it was asked about.
            if (comparison(other, item) <= 0) after = Table.Find(other);
            if (after != 0) break;
        }

        return InsertAfter(after, item);
    }

    /// <inheritdoc cref="AddSorted(T, Comparison{T})" path="/*[not(self::param)]"/>
    /// <param name="item">The item to add.</param>
    /// <param name="comparer">Orders two items.</param>
    public bool AddSorted(T item, IComparer<T> comparer)
    {
        using var loan = Batch<T>.Borrow();
        return AddSorted(item, loan.ComparisonFor(comparer));
    }

    /// <summary>Fills a batch with the items and their order, unless the list is in order.</summary>
    private void SortInto(Batch<T> items, Comparison<T> comparison, long began)
    {
        // Opened first, so that it still gives the items as they were if the comparison edits the list.
        using Enumerator original = GetEnumerator();
        int inOrder = CountInOrder(comparison);
        if (Table.Clock != began) inOrder = 0;
        else if (inOrder == Count) return;

        items.Items.Reserve(Count);
        while (original.MoveNext()) items.Items.Add(original.Current);
        MergeSort<T>.Sort(items, inOrder, comparison);
    }

    private int CountInOrder(Comparison<T> comparison)
    {
        T? previous = null;
        int count = 0;
        foreach (T item in this)
        {
            if (previous is not null && comparison(previous, item) > 0) break;

            previous = item;
            count++;
        }

        return count;
    }

    /// <summary>Orders the items by moving them. One that was removed and added again since the sort began is new, and stays last.</summary>
    private void BringToFront(Batch<T> sorted, long began)
    {
        for (int i = sorted.Count - 1; i >= 0; i--)
        {
            int slot = Table.FindKeptSince(sorted[sorted.Indices.Elements[i]], began);
            if (slot != 0) Table.Move(slot, after: 0);
        }
    }
}
