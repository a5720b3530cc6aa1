namespace LightLinkedList;

/// <summary>A place in a <see cref="LillList{T}"/>: on an item, or off the list. Unlike a walk, it sees the list live.</summary>
/// <remarks>
/// It follows its item through moves and sorts. If the item is removed by other means, even if it is added again, every
/// step and edit throws until <see cref="Reset"/> is called.
/// </remarks>
/// <typeparam name="T">The type of the items.</typeparam>
public sealed class LillCursor<T> where T : class
{
    private readonly LillList<T> _list;
    private long _arrived;

    internal LillCursor(LillList<T> list, int slot)
    {
        _list = list;
        RestOn(list.ItemIn(slot));
    }

    /// <summary>The item that the cursor rests on, or null when it is off the list. O(1).</summary>
    public T? Current { get; private set; }

    /// <summary>Steps to the next item; from off the list, to the first. O(1).</summary>
    /// <returns>False if the cursor is now off the list.</returns>
    /// <exception cref="InvalidOperationException">The cursor's item was removed by other means.</exception>
    public bool MoveNext() => RestOn(_list.ItemIn(Current is null ? _list.Table.Head : _list.Table.Next(Slot())));

    /// <summary>Steps to the previous item; from off the list, to the last. O(1).</summary>
    /// <inheritdoc cref="MoveNext"/>
    public bool MovePrevious() => RestOn(_list.ItemIn(Current is null ? _list.Table.Tail : _list.Table.Previous(Slot())));

    /// <summary>
    /// Adds an item after the cursor, or at the front when it is off the list, and rests on it. For a member, neither
    /// the item nor the cursor moves. Amortised O(1).
    /// </summary>
    /// <inheritdoc cref="LillList{T}.Add" path="/param|/returns"/>
    /// <exception cref="ArgumentNullException">The item is null.</exception>
    /// <exception cref="ArgumentException">The item is one that <see cref="LillList{T}.Add"/> refuses.</exception>
    /// <exception cref="InvalidOperationException">
    /// The cursor's item was removed by other means, the list's owner is detached, or the list is full.
    /// </exception>
    public bool Insert(T item)
    {
        int after = Slot();
        _list.PrepareToAdd(item);
        bool added = _list.Enter(item, after) != 0 && RestOn(item);
        _list.RaiseEvents();
        return added;
    }

    /// <summary>Removes the cursor's item and steps back, so that <see cref="MoveNext"/> goes on with its follower. O(1).</summary>
    /// <returns>The item; null when the cursor is off the list, where nothing is removed.</returns>
    /// <exception cref="InvalidOperationException">The cursor's item was removed by other means.</exception>
    public T? Remove()
    {
        if (Current is null) return null;

        int slot = Slot();
        _list.ReserveEvents(adding: 0, removing: 1);
        RestOn(_list.ItemIn(_list.Table.Previous(slot)));
        T item = _list.Leave(slot);
        _list.RaiseEvents();
        return item;
    }

    /// <summary>Steps off the list. O(1).</summary>
    public void Reset() => Current = null;

    private int Slot()
    {
        if (Current is null) return 0;

        int slot = _list.Table.FindKeptSince(Current, _arrived);
        if (slot == 0) Throw.CursorItemRemoved();
        return slot;
    }

    private bool RestOn(T? item)
    {
        Current = item;
        _arrived = _list.Table.Clock;
        return item is not null;
    }
}
