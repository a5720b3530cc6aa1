using System.Runtime.CompilerServices;

namespace LightLinkedList;

// What walks and cursors ask of the table. All of it is safe for many readers at once.
internal partial struct LinkTable
{
    /// <summary>Always false for a short table, whose walks do not register.</summary>
    public readonly bool HasOpenWalks => Long is { Walks.AnyOpen: true };

    /// <summary>Whether stepping from slot to slot is the fastest walk: that is list order, and it would meet few holes.</summary>
    public readonly bool IsNearlyDense => IsInSlotOrder && Tail - Head - Count < 8 + (Count >> 4);

    /// <summary>Whether an item that a walk found in its array has been in the list without a break since the walk began.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public readonly bool HasKept(object? item, Entry[] walked, long began)
    {
        // The array that a long table is on reuses no slot while walks are open.
        if (walked == _entries && Long is not null) return item is not null;
        return FindKeptSince(item, began) != 0;
    }

    /// <summary>The slot of an item that has been in the list without a break since that time, or 0.</summary>
    public readonly int FindKeptSince(object? item, long clock)
    {
        int slot = Find(item);
        return Entries[slot].Stamp > clock ? 0 : slot;
    }
}
