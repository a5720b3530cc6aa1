using System.Runtime.CompilerServices;

namespace LightLinkedList;

// Searches by position, by type and for an equal delegate. They call no user code, so they need not open a walk.
// Each loop is bounded by Count, so that links broken by racing writers cannot make it spin.
internal partial struct LinkTable
{
    /// <summary>Whether the items of a long table fill the slots from head to tail, in order.</summary>
    public readonly bool IsDense => IsInSlotOrder && Tail - Head + 1 == Count;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly int SlotAt(int index)
    {
        if (Long is not { } storage) return OrderWord.SlotAt(Order, index);
        return storage.Positions.Knows(index) ? storage.Positions[index] : SeekPosition(storage, index);
    }

    /// <summary>The slot that an item must follow to take a position, which may be the one after the last.</summary>
    public readonly int SlotBefore(int index) => index == Count ? Tail : Previous(SlotAt(index));

    public readonly int PositionOf(int slot)
    {
        if (IsDense) return slot - Head;

        int index = 0;
        for (; slot != Head; slot = Previous(slot))
        {
            if (++index >= Count) Throw.Corrupted();
        }

        return index;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly TItem? SeekFirst<TItem>() where TItem : class
    {
        Entry[] entries = Entries;
        for (ulong order = Order; order != 0; order >>= OrderWord.DigitBits)
        {
            if (entries[(int)order & OrderWord.DigitMask].Item is TItem match) return match;
        }

        return Long is null ? null : Seek<TItem>(Head, backward: false);
    }

    /// <summary>The first item of a type from a slot on, that slot included.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly TItem? Seek<TItem>(int slot, bool backward) where TItem : class
    {
        Entry[] entries = Entries;
        for (int left = Count; slot != 0; left--)
        {
            if (left <= 0) Throw.Corrupted();

            ref Entry entry = ref entries[slot];
            if (entry.Item is TItem match) return match;
            slot = backward ? entry.Previous : entry.Next;
        }

        return null;
    }

    /// <summary>The slot of the last item that equals a delegate; 0 if none does, or if the value is no delegate.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public readonly int FindEqualDelegate(object? value)
    {
        if (value is not Delegate wanted) return 0;

        for (int slot = Tail, left = Count; left > 0; slot = Previous(slot), left--)
        {
            if (wanted.Equals(this[slot])) return slot;
        }

        return 0;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private readonly int SeekPosition(LongStorage storage, int index) =>
        IsDense ? storage.Positions.Note(index, Head + index) : storage.Positions.Search(Entries, index, Count);
}
