using System.Runtime.CompilerServices;

namespace LightLinkedList;

// Searches by type and for an equal delegate. They call no user code, so they need not open a walk.
// Each loop is bounded by Count, so that links broken by racing writers cannot make it spin.
internal partial struct LinkTable
{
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
}
