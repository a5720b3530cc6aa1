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

    /// <summary>Puts the members in a new order. Those that stay where they are cost no look-up.</summary>
    /// <param name="order">Every member, once.</param>
    public void Permute(Scratch<Held> order)
    {
        PrepareToReorder();
        MakeDense();
        Entry[] entries = Entries;
        Held[] items = order.Items;
        for (int i = 0, place = _head; i < order.Count; i++, place++)
        {
            object item = items[i].Item;
            if (entries[place].Item == item) continue;

            // A list that was cloned field by field cannot find its items.
            int slot = Find(item);
            if (slot == 0) continue;

            Index?.Swap(entries, slot, place);
            _annex?.History.Swap(slot, place);
            entries[slot].Item = entries[place].Item;
            entries[place].Item = item;
        }
    }

    /// <summary>Brings those of the items that are members to the front, in the order given.</summary>
    public void BringToFront(Scratch<Held> order)
    {
        PrepareToReorder();
        for (int i = order.Count - 1; i >= 0; i--)
        {
            int slot = Find(order.Items[i].Item);
            if (slot != 0) Move(slot, after: 0);
        }

        MakeDense();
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
