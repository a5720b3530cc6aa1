using System.Runtime.CompilerServices;

namespace LightLinkedList;

// Changing the order, which no open walk may notice.
internal partial struct LinkTable
{
    /// <summary>Moves a slot's item to follow another slot, or to the front after slot 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Move(int slot, int after)
    {
        Entry[] entries = Entries;
        ref Entry entry = ref entries[slot];
        if (after == slot || after == entry.Previous) return;

        if (HasOpenWalks)
        {
            MoveInWalk(slot, after);
            return;
        }

        Join(entries, entry.Previous, entry.Next);
        Link(entries, slot, after);
        IsShuffled = true;
    }

    public void Reverse()
    {
        if (Count < 2) return;

        PrepareToReorder();
        int slot = _head;
        for (int left = Count; left > 0; left--)
        {
            int next = Next(slot);
            Move(slot, after: 0);
            slot = next;
        }

        Rebuild(Capacity);
    }

    /// <summary>Makes positions O(1), if they are not.</summary>
    public void MakeDense()
    {
        if (Count > 1 && !IsDense) Rebuild(ProportionateCapacity);
    }

    /// <summary>Puts the members in a new order.</summary>
    /// <param name="order">For each position, the present position of the item that belongs there. It is used up.</param>
    /// <param name="count">How much of that is in use. Unless writers race, it is the number of members.</param>
    public void Permute(int[] order, int count)
    {
        PrepareToReorder();
        MakeDense();
        Entry[] entries = Entries;
        int head = _head, moved = 0;
        for (int i = 0; i < count; i++) moved += order[i] == i ? 0 : 1;

        // If many items move, filling the index anew is cheaper than mending it.
        bool mend = moved <= count / 4;
        for (int first = 0; first < count; first++)
        {
            // Each swap settles one position, and passes the first item of its cycle on.
            int to = first;
            for (int from = order[to]; from != first; to = from, from = order[to])
            {
                int a = head + to, b = head + from;
                if (mend) Index?.Swap(entries, a, b);
                _annex?.History.Swap(a, b);
                (entries[a].Item, entries[b].Item) = (entries[b].Item, entries[a].Item);
                order[to] = to;
            }

            order[to] = to;
        }

        if (!mend) Rebuild(Capacity);
    }

    // After this, moves and a compaction work in place.
    private void PrepareToReorder()
    {
        if (HasOpenWalks || ProportionateCapacity < Capacity) Rebuild(ProportionateCapacity);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void MoveInWalk(int slot, int after)
    {
        object item = this[slot]!;
        bool isVisited = _walks.IsSharedSeatAlone(_entries) && _annex!.Bookmark == slot;
        if (isVisited && Used < Capacity)
        {
            Relocate(item, slot, after);
            return;
        }

        // If a relocation lacked only a slot, the table makes room as it does for an add, and so grows if it is crowded.
        object? anchor = this[after];
        if (isVisited) Reserve(adding: 1, removing: 1);
        else Rebuild(ProportionateCapacity);
        _walks.ShareSeat();
        Move(Find(item), Find(anchor));
    }

    /// <summary>Moves the item that the only open walk is on. That walk ignores the new slot, as it does any later one.</summary>
    private void Relocate(object item, int slot, int after)
    {
        Remove(slot);
        int fresh = ++Used;
        Index?.TryAdd(Entries, item, RuntimeHelpers.GetHashCode(item), fresh);
        Fill(fresh, item, after);

        // The item never left, as far as cursors and displaced walks can tell.
        _annex!.History.Swap(slot, fresh);
        _annex.Bookmark = fresh;

        // Only walks that follow the links keep a bookmark.
        IsShuffled = true;
    }
}
