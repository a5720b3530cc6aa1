using System.Diagnostics;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace LightLinkedList;

/// <summary>An ordered set of objects with O(1) edits by item, which may be changed in any way while it is walked.</summary>
/// <remarks>
/// <para>
/// Items are told apart by reference, and each is in the list at most once. Adding never moves, and moving never adds.
/// Strings and boxed values are refused: wrap them in a <see cref="StrongBox{T}"/>. A call that throws changes nothing,
/// unless it is an event handler that throws.
/// </para>
/// <para>
/// <b>The walk rule.</b> A walk visits the items that were in the list when it began, in the order they had then, once
/// each, leaving out those removed before their turn. An item removed and added again counts as new, and is not visited.
/// </para>
/// <para>A list takes many readers or one writer, and holds at most 67,108,864 items.</para>
/// </remarks>
/// <typeparam name="T">The type of the items.</typeparam>
[DebuggerDisplay("Count = {Count}")]
[DebuggerTypeProxy(typeof(LillListDebugView<>))]
[SuppressMessage("Naming", "CA1710", Justification = "It is a list, as LinkedList<T> is.")]
public sealed partial class LillList<T> : ICollection<T>, IReadOnlyCollection<T> where T : class
{
    internal LinkTable Table = new() { Kinds = KindsOfT };

    // Null in a list with no exclusive key and no handlers, which is the fast path.
    private Admission<T>? _admission;

    /// <summary>Creates an empty list. O(1).</summary>
    public LillList()
    {
    }

    /// <summary>Creates a list of the items, in order, without repeats. O(n).</summary>
    /// <param name="items">The items to add.</param>
    /// <exception cref="ArgumentNullException">The sequence or one of its items is null.</exception>
    /// <exception cref="ArgumentException">An item is a string or a boxed value.</exception>
    public LillList(IEnumerable<T> items) => AddRange(items);

    /// <summary>The number of items. O(1).</summary>
    public int Count => Table.Count;

    /// <summary>The first item, or null when the list is empty. O(1).</summary>
    public T? First
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Portable.As<T>(Table[Table.Head]);
    }

    /// <summary>The last item, or null when the list is empty. O(1).</summary>
    public T? Last
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Portable.As<T>(Table[Table.Tail]);
    }

    bool ICollection<T>.IsReadOnly => false;

    /// <summary>Tells whether this very object is in the list. O(1).</summary>
    /// <remarks>A delegate that is not a member stands for the last member that equals it, as in an event. That search is O(n).</remarks>
    /// <param name="item">Any value, null included.</param>
    /// <returns>True for a member.</returns>
    public bool Contains([NotNullWhen(true)] T? item) => Table.SlotOfEqual(item) != 0;

    /// <summary>Gets the first item of a type. O(1) for each item passed, and no allocation.</summary>
    /// <typeparam name="TItem">The class or interface to look for.</typeparam>
    /// <returns>The item, or null if there is none.</returns>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TItem? Find<TItem>() where TItem : class => Table.SeekFirst<TItem>();

    /// <summary>Finds the first item that a predicate accepts, under the walk rule. O(n), and no allocation.</summary>
    /// <param name="predicate">Returns true for a match, and may edit the list.</param>
    /// <returns>The first match, or null.</returns>
    /// <exception cref="ArgumentNullException">The predicate is null.</exception>
    public T? Find(Predicate<T> predicate)
    {
        Guard.NotNull(predicate, nameof(predicate));
        foreach (T item in this)
        {
            if (predicate(item)) return item;
        }

        return null;
    }

    /// <summary>Gets the item after an item. O(1).</summary>
    /// <param name="item">The item to start from.</param>
    /// <returns>The neighbour; null at the end of the list or for a non-member.</returns>
    /// <exception cref="ArgumentNullException">The item is null.</exception>
    /// <exception cref="ArgumentException">The item is a string or a boxed value.</exception>
    public T? GetNext(T item) => ItemIn(SlotAfter(item));

    /// <summary>Gets the item before an item. O(1).</summary>
    /// <inheritdoc cref="GetNext"/>
    public T? GetPrevious(T item) => ItemIn(SlotBefore(item));

    /// <summary>Adds an item at the end. A member stays where it is. Amortised O(1).</summary>
    /// <param name="item">The item to add.</param>
    /// <returns>True if the item was added; false if it was a member.</returns>
    /// <exception cref="ArgumentNullException">The item is null.</exception>
    /// <exception cref="ArgumentException">The item is a string or a boxed value, or would make a cycle that its key refuses.</exception>
    /// <exception cref="InvalidOperationException">The list's owner is detached, or the list is full.</exception>
    public bool Add(T item) => InsertAfter(Table.Tail, item);

    /// <summary>Adds an item at the front. A member stays where it is. Amortised O(1).</summary>
    /// <inheritdoc cref="Add"/>
    public bool AddFirst(T item) => InsertAfter(0, item);

    /// <summary>Adds an item right after an anchor. A member stays where it is. Amortised O(1).</summary>
    /// <param name="anchor">A member of the list.</param>
    /// <param name="item">The item to add.</param>
    /// <returns>True if the item was added; false if it was a member.</returns>
    /// <exception cref="ArgumentNullException">The anchor or the item is null.</exception>
    /// <exception cref="ArgumentException">The anchor is not a member, or the item is one that <see cref="Add"/> refuses.</exception>
    /// <exception cref="InvalidOperationException">The list's owner is detached, or the list is full.</exception>
    public bool AddAfter(T anchor, T item)
    {
        RequireAttached();
        return InsertAfter(Table.SlotOfMember(anchor, nameof(anchor)), item);
    }

    /// <summary>Adds an item right before an anchor. A member stays where it is. Amortised O(1).</summary>
    /// <inheritdoc cref="AddAfter"/>
    public bool AddBefore(T anchor, T item)
    {
        RequireAttached();
        return InsertAfter(Table.Previous(Table.SlotOfMember(anchor, nameof(anchor))), item);
    }

    void ICollection<T>.Add(T item) => Add(item);

    /// <summary>Removes an item, if it is a member. O(1).</summary>
    /// <inheritdoc cref="Contains" path="/remarks"/>
    /// <param name="item">Any value, null included.</param>
    /// <returns>True if the item was removed.</returns>
    public bool Remove([NotNullWhen(true)] T? item)
    {
        int slot = Table.SlotOfEqual(item);
        if (slot == 0) return false;

        RemoveSlot(slot);
        return true;
    }

    /// <summary>Removes the first item of a type. O(1) for each item passed.</summary>
    /// <inheritdoc cref="Find{TItem}()" path="/typeparam|/returns"/>
    public TItem? Remove<TItem>() where TItem : class
    {
        TItem? item = Find<TItem>();
        if (item is not null) RemoveSlot(Table.Find(item));
        return item;
    }

    /// <summary>Removes the first item. O(1).</summary>
    /// <returns>The item, or null when the list is empty.</returns>
    public T? RemoveFirst() => Portable.As<T>(RemoveSlot(Table.Head));

    /// <summary>Removes the last item. O(1).</summary>
    /// <returns>The item, or null when the list is empty.</returns>
    public T? RemoveLast() => Portable.As<T>(RemoveSlot(Table.Tail));

    /// <summary>Moves a member to the front. O(1).</summary>
    /// <remarks>
    /// Once a list has needed room for more than 15 items, a move during a walk copies it, at most once in each walk. Moving the
    /// walk's current item is cheaper: amortised O(1). For that, the walk must be the only open one, both when it begins and now.
    /// </remarks>
    /// <param name="item">The member to move.</param>
    /// <exception cref="ArgumentNullException">The item is null.</exception>
    /// <exception cref="ArgumentException">The item is not a member.</exception>
    public void MoveToFirst(T item) => Table.Move(Table.SlotOfMember(item, nameof(item)), after: 0);

    /// <summary>Moves a member to the end. O(1).</summary>
    /// <inheritdoc cref="MoveToFirst"/>
    public void MoveToLast(T item) => Table.Move(Table.SlotOfMember(item, nameof(item)), Table.Tail);

    /// <summary>Moves a member to right after an anchor. O(1).</summary>
    /// <inheritdoc cref="MoveToFirst" path="/remarks"/>
    /// <param name="anchor">A member of the list. If it is the item itself, nothing changes.</param>
    /// <param name="item">The member to move.</param>
    /// <exception cref="ArgumentNullException">The anchor or the item is null.</exception>
    /// <exception cref="ArgumentException">The anchor or the item is not a member.</exception>
    public void MoveAfter(T anchor, T item)
    {
        int after = Table.SlotOfMember(anchor, nameof(anchor));
        Table.Move(Table.SlotOfMember(item, nameof(item)), after);
    }

    /// <summary>Moves a member to right before an anchor. O(1).</summary>
    /// <inheritdoc cref="MoveAfter"/>
    public void MoveBefore(T anchor, T item)
    {
        int after = Table.Previous(Table.SlotOfMember(anchor, nameof(anchor)));
        Table.Move(Table.SlotOfMember(item, nameof(item)), after);
    }

    /// <summary>Makes room for a number of items, however they come and go. O(n) if it has work to do, and amortised O(1) in a loop.</summary>
    /// <remarks>
    /// The room stays until <see cref="TrimExcess"/> or <c>Detach</c>. Above 15 items it includes half as much again, and the
    /// first add or move inside a walk allocates a spare array.
    /// </remarks>
    /// <param name="n">The number of items to make room for, at most 67,108,864.</param>
    /// <returns>The list's capacity, which is at least <paramref name="n"/>.</returns>
    /// <exception cref="ArgumentOutOfRangeException">The number is negative or above the limit.</exception>
    public int EnsureCapacity(int n)
    {
        Guard.InRange(n, LinkTable.MaxCount, nameof(n));
        Table.EnsureCapacity(n);
        return Math.Min(Table.Capacity, LinkTable.MaxCount);
    }

    /// <summary>Frees unused storage, and restores the fastest walk. O(n).</summary>
    public void TrimExcess()
    {
        Table.TrimExcess();
        _admission?.Queue?.Trim();
    }

    /// <summary>Creates a cursor, which starts off the list. O(1).</summary>
    /// <returns>The cursor.</returns>
    public LillCursor<T> GetCursor() => new(this, slot: 0);

    /// <summary>Creates a cursor that rests on a member. O(1).</summary>
    /// <param name="item">The member to start on.</param>
    /// <returns>The cursor.</returns>
    /// <inheritdoc cref="MoveToFirst" path="/exception"/>
    public LillCursor<T> GetCursor(T item) => new(this, Table.SlotOfMember(item, nameof(item)));

    internal T? ItemIn(int slot) => Portable.As<T>(Table[slot]);

    internal int SlotAfter(T item) => Table.SlotOf(item, nameof(item)) is > 0 and int slot ? Table.Next(slot) : 0;

    internal int SlotBefore(T item) => Table.SlotOf(item, nameof(item)) is > 0 and int slot ? Table.Previous(slot) : 0;
}
