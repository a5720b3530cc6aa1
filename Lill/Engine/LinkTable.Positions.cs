using System.Runtime.CompilerServices;

namespace LightLinkedList;

// From position to slot and back. A short table reads its order word, a dense one counts from its head, and others ask the cache.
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
        if (Long is not { } storage) return OrderWord.PositionOf(Order, slot);
        return IsDense ? slot - Head : storage.Positions.PositionOf(Entries, slot, Count);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private readonly int SeekPosition(LongStorage storage, int index)
    {
        if (!IsDense) return storage.Positions.SlotAt(Entries, index, Count);

        // The answer needs no cache, but a loop is faster once its positions are known, because that route is inlined.
        storage.Positions.LearnSome(Entries, Count);
        return Head + index;
    }
}
