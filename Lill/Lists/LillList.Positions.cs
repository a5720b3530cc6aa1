using System.Runtime.CompilerServices;

namespace LightLinkedList;

public sealed partial class LillList<T>
{
    /// <summary>Gets the item at a position. Amortised O(1), plus what a <see cref="List{T}"/> would shift or scan.</summary>
    /// <remarks>
    /// That is the cost over any series of calls: after an edit, one look-up may take O(index). A position k from the end
    /// costs at most O(k), even while edits go on at the front. A loop over all positions is O(n) in either direction, even if
    /// it edits at or beside where it stands. It allocates nothing, and sees the list live.
    /// </remarks>
    /// <param name="index">The position, from 0.</param>
    /// <returns>The item.</returns>
    /// <exception cref="ArgumentOutOfRangeException">The position is outside the list.</exception>
    public T this[int index]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Portable.As<T>(Table[Table.SlotOfPosition(index)])!;
    }

    /// <inheritdoc cref="this[int]"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T GetAt(int index) => Portable.As<T>(Table[Table.SlotOfPosition(index)])!;

    /// <summary>Gets an item's position. Amortised O(1), plus what a <see cref="List{T}"/> would shift or scan.</summary>
    /// <remarks>
    /// Asking for every item's position between two edits is O(n) in all. As with the indexer, an item k from the end costs
    /// at most O(k). Both are O(1) after <see cref="TrimExcess"/>, a sort or <see cref="Reverse"/>, while you only add at the
    /// end and remove from the front.
    /// </remarks>
    /// <param name="item">The item to look for.</param>
    /// <returns>The position from 0, or -1 for a non-member.</returns>
    /// <exception cref="ArgumentNullException">The item is null.</exception>
    /// <exception cref="ArgumentException">The item is a string or a boxed value.</exception>
    public int IndexOf(T item) => Table.SlotOf(item, nameof(item)) is > 0 and int slot ? Table.PositionOf(slot) : -1;

    /// <summary>Adds an item at a position. A member stays where it is. Amortised O(1), plus what a <see cref="List{T}"/> would shift or scan.</summary>
    /// <param name="index">The position, from 0 to <see cref="Count"/>.</param>
    /// <param name="item">The item to add.</param>
    /// <exception cref="ArgumentOutOfRangeException">The position is negative or above <see cref="Count"/>.</exception>
    /// <inheritdoc cref="Add" path="/returns|/exception"/>
    public bool Insert(int index, T item)
    {
        RequireAttached();
        Guard.InRange(index, Count, nameof(index));
        return InsertAfter(Table.SlotBefore(index), item);
    }

    /// <summary>Moves a member, so that it is then at a position. Amortised O(1), plus what a <see cref="List{T}"/> would shift or scan.</summary>
    /// <inheritdoc cref="MoveToFirst" path="/remarks|/exception"/>
    /// <param name="index">The position, from 0.</param>
    /// <param name="item">The member to move.</param>
    /// <exception cref="ArgumentOutOfRangeException">The position is outside the list.</exception>
    public void MoveTo(int index, T item)
    {
        int target = Table.SlotOfPosition(index), slot = Table.SlotOfMember(item, nameof(item));
        Table.Move(slot, after: Table.PositionOf(slot) < index ? target : Table.Previous(target));
    }

    /// <summary>Removes the item at a position. Amortised O(1), plus what a <see cref="List{T}"/> would shift or scan.</summary>
    /// <inheritdoc cref="this[int]" path="/param|/returns|/exception"/>
    public T RemoveAt(int index) => Portable.As<T>(RemoveSlot(Table.SlotOfPosition(index)))!;

    /// <summary>Makes two members change places. O(1), and positions stay as cheap as they were.</summary>
    /// <remarks>
    /// It is two moves: it reports nothing, and an open walk visits both in their old places. It allocates nothing, with one
    /// exception: once a list has needed room for more than 15 items, a swap during a walk copies it, at most once in each walk.
    /// </remarks>
    /// <param name="first">A member of the list.</param>
    /// <param name="second">Another member. If it is the same one, nothing changes.</param>
    /// <exception cref="ArgumentNullException">One of the two is null.</exception>
    /// <exception cref="ArgumentException">One of the two is not a member.</exception>
    public void Swap(T first, T second) => Table.Swap(Table.SlotOfMember(first, nameof(first)), Table.SlotOfMember(second, nameof(second)));

    /// <summary>Puts an item in the place of a member, which leaves the list. Amortised O(1), and positions stay as cheap as they were.</summary>
    /// <remarks>
    /// It is a removal and an add: an open walk visits neither, and it allocates only where those two would. Handlers run
    /// when both are made, and hear of the removal first.
    /// </remarks>
    /// <param name="member">The member to remove.</param>
    /// <param name="item">The item to add. If it is that member, nothing changes.</param>
    /// <exception cref="ArgumentNullException">The member or the item is null.</exception>
    /// <exception cref="ArgumentException">
    /// The member is not in the list, or the item is one that <see cref="Add"/> refuses, or the item is another member: see <see cref="Swap"/>.
    /// </exception>
    /// <exception cref="InvalidOperationException">The list's owner is detached.</exception>
    public void Replace(T member, T item)
    {
        RequireAttached();
        Table.SlotOfMember(member, nameof(member));
        if (item == member) return;

        Table.Inspect(item, nameof(item));
        if (Table.Find(item) != 0) Throw.AnotherMember(nameof(item));
        ReplaceAndTell(member, item);
    }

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
        CopyAfter(Table.SlotBefore(start), removed, 0, count);
        Reserve(incoming, removed);

        // Reserving may have renumbered the slots.
        int after = Table.SlotBefore(start);
        for (int i = 0; i < count; i++) Leave(Table.Next(after));
        EnterReserved(incoming, after);
        RaiseEvents();
        return removed;
    }

    private void RequireRange(int start, int count)
    {
        Guard.InRange(start, Count, nameof(start));
        Guard.InRange(count, Count - start, nameof(count));
    }
}
