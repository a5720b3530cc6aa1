namespace LightLinkedList;

public sealed partial class LillList<T>
{
    /// <summary>
    /// Gets the item at a position. O(1) if the list was only appended to and shortened at the front since it was made
    /// or trimmed; at worst O(n), from the nearer end.
    /// </summary>
    /// <param name="index">The position, from 0.</param>
    /// <returns>The item.</returns>
    /// <exception cref="ArgumentOutOfRangeException">The position is outside the list.</exception>
    public T GetAt(int index) => ItemIn(SlotAt(index))!;

    /// <summary>Gets an item's position. O(1) where <see cref="GetAt"/> is; at worst O(n).</summary>
    /// <param name="item">The item to look for.</param>
    /// <returns>The position from 0, or -1 for a non-member.</returns>
    /// <exception cref="ArgumentNullException">The item is null.</exception>
    /// <exception cref="ArgumentException">The item is a string or a boxed value.</exception>
    public int IndexOf(T item) => Table.SlotOf(item, nameof(item)) is > 0 and int slot ? Table.PositionOf(slot) : -1;

    /// <summary>Removes the item at a position. At worst O(n), from the nearer end.</summary>
    /// <inheritdoc cref="GetAt"/>
    public T RemoveAt(int index) => Portable.As<T>(RemoveSlot(SlotAt(index)))!;

    /// <summary>Copies a range to a new list, as <c>list[start..end]</c> does. O(n).</summary>
    /// <param name="start">The first position, from 0 to <see cref="Count"/>.</param>
    /// <param name="count">The number of items.</param>
    /// <returns>A list with no owner.</returns>
    /// <exception cref="ArgumentOutOfRangeException">The range is not inside the list.</exception>
    public LillList<T> Slice(int start, int count)
    {
        RequireRange(start, count);
        var slice = new LillList<T>();
        slice.Table.Reserve(adding: count, removing: 0);
        for (int slot = count == 0 ? 0 : Table.SlotAt(start); count > 0; slot = Table.Next(slot), count--)
            slice.Add(ItemIn(slot)!);
        return slice;
    }

    /// <summary>Removes a range, then adds items in its place, skipping those that are still members. O(n + m).</summary>
    /// <param name="start">The first position, from 0 to <see cref="Count"/>.</param>
    /// <param name="count">The number of items to remove.</param>
    /// <param name="items">The items to add. They are read in full first, so they may come from this list.</param>
    /// <returns>The removed items, in order.</returns>
    /// <exception cref="ArgumentOutOfRangeException">The range is not inside the list.</exception>
    /// <inheritdoc cref="AddRange" path="/exception"/>
    public T[] Splice(int start, int count, IEnumerable<T> items)
    {
        RequireRange(start, count);
        using var incoming = Batch<T>.Borrow();
        Admit(items, incoming);

        // Reading the source ran the caller's code, which may have shortened the list.
        RequireRange(start, count);
        var removed = new T[count];
        Reserve(incoming, start, count);

        int after = start == 0 ? 0 : Table.SlotAt(start - 1);
        for (int i = 0; i < count; i++) removed[i] = Leave(Table.Next(after));
        EnterReserved(incoming, after);
        RaiseEvents();
        return removed;
    }

    private int SlotAt(int index)
    {
        RequireInRange(index, Count - 1, nameof(index));
        return Table.SlotAt(index);
    }

    private void RequireRange(int start, int count)
    {
        RequireInRange(start, Count, nameof(start));
        RequireInRange(count, Count - start, nameof(count));
    }
}
