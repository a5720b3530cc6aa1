using System.Diagnostics;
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
        int before = entries[after].Next;
        if (after == slot || before == slot) return;

        if (Long is not { } storage)
        {
            Order = OrderWord.Insert(OrderWord.Remove(Order, slot), slot, before);
        }
        else if (WalkRegistry.AnyOpen(entries))
        {
            MoveInWalk(slot, after);
            return;
        }
        else
        {
            storage.Positions.ForgetFrom(slot);
            if (before != 0) storage.Positions.ForgetFrom(before);
            IsInSlotOrder = false;
        }

        Unlink(entries, ref entry);
        Link(entries, slot, after, before);
        Clock++;
    }

    /// <summary>Makes the items of two slots change places.</summary>
    public void Swap(int a, int b)
    {
        if (a == b) return;

        if (Long is not { } storage)
        {
            // A short walk knows items by their slots, so they keep those. Neighbours need only one of these moves.
            int beforeA = Previous(a);
            Move(a, after: Previous(b));
            Move(b, after: beforeA);
        }
        else if (HasOpenWalks)
        {
            object? first = this[a], second = this[b];
            Rebuild(ProportionateCapacity);
            Swap(Find(first), Find(second));
        }
        else
        {
            // A racing writer can have removed an item that was looked up again, and slot 0 may by now be that of the shared array.
            if (a == 0 || b == 0) Throw.Corrupted();

            // The links stay as they are, and so do the known positions.
            Entry[] entries = Entries;
            storage.Index.Swap(entries, a, b);
            SwapItems(ref entries[a], ref entries[b]);
            Clock++;
        }
    }

    public void Reverse()
    {
        if (Count > 1) PrepareToReorder();
        for (int slot = Head, left = Count; left > 0; left--)
        {
            int next = Next(slot);
            Move(slot, after: 0);
            slot = next;
        }

        MakeDense();
    }

    /// <summary>Makes a long table dense, with no hole after its tail, so that adds at the end keep it dense.</summary>
    public void MakeDense()
    {
        if (Long is { } storage && Count > 0 && !(IsDense && Tail == storage.Used)) Rebuild(ProportionateCapacity);
    }

    /// <summary>Puts the members of a long table in a new order.</summary>
    /// <param name="order">For each position, the present position of the item that belongs there. It is used up.</param>
    /// <param name="count">How much of that is in use. Unless writers race, it is the number of members.</param>
    public void Permute(int[] order, int count)
    {
        PrepareToReorder();
        MakeDense();
        Debug.Assert(IsDense && !HasOpenWalks, "Positions are slots, and no walk can see them change.");
        Entry[] entries = Entries;
        int head = Head, moved = 0;
        for (int i = 0; i < count; i++) moved += order[i] == i ? 0 : 1;

        // If many items move, filling the index anew is cheaper than mending it.
        bool mend = moved <= count / 4;
        for (int first = 0; first < count; first++)
        {
            // Each swap settles one position, and passes the first item of its cycle on.
            int to = first;
            for (int from = order[to]; from != first; to = from, from = order[to])
            {
                if (mend) Long!.Index.Swap(entries, head + to, head + from);
                SwapItems(ref entries[head + to], ref entries[head + from]);
                order[to] = to;
            }

            order[to] = to;
        }

        Clock++;
        if (!mend) Rebuild(Capacity);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void SwapItems(ref Entry a, ref Entry b) => (a.Item, a.Stamp, b.Item, b.Stamp) = (b.Item, b.Stamp, a.Item, a.Stamp);

    // After this, moves and a compaction work in place.
    private void PrepareToReorder()
    {
        if (HasOpenWalks || ProportionateCapacity < Capacity) Rebuild(ProportionateCapacity);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void MoveInWalk(int slot, int after)
    {
        LongStorage storage = Long!;
        bool isWalkOnIt = storage.Walks.IsOnlyWalkOn(Entries, slot);
        if (isWalkOnIt && storage.Used < Capacity)
        {
            Relocate(storage, slot, after);
            return;
        }

        // If a relocation lacked only a slot, the table makes room as it does for an add, and so grows if it is crowded.
        object? item = this[slot], anchor = this[after];
        if (isWalkOnIt) Reserve(adding: 1, removing: 1);
        else Rebuild(ProportionateCapacity);
        Move(Find(item), Find(anchor));
    }

    /// <summary>Moves the item that the only open walk is on to a new slot, which that walk ignores as it does any later one.</summary>
    private void Relocate(LongStorage storage, int slot, int after)
    {
        Debug.Assert(storage.Used < Capacity, "The insert will not renumber the slots.");
        if (IsReserved) KeepSpareIfWalked(storage);

        // Nothing can fail from here on, while the item is out of the list.
        Entry moved = Entries[slot];
        Remove(slot);
        int newSlot = Insert(moved.Item!, after);

        // A racing writer can have put the item back, and slot 0 may by now be that of the shared array.
        if (newSlot == 0) Throw.Corrupted();
        storage.Walks.MoveBookmark(slot, newSlot);

        // The item never left, as far as cursors and displaced walks can tell.
        Entries[newSlot].Stamp = moved.Stamp;
    }
}
