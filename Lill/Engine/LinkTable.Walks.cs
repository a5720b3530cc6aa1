using System.Runtime.CompilerServices;

namespace LightLinkedList;

// What walks and cursors ask of the table. All of it is safe for many readers at once.
internal partial struct LinkTable
{
    /// <summary>Always false for a short table, whose walks do not register.</summary>
    public readonly bool HasOpenWalks => Long is not null && WalkRegistry.AnyOpen(Entries);

    /// <summary>Whether a walk should step from slot to slot: that is list order, and it would meet few holes.</summary>
    /// <remarks>Such a walk keeps no bookmark, so a move in it costs O(capacity). A table that is nearly all empty cannot afford that.</remarks>
    public readonly bool SuitsAScan => IsInSlotOrder && Tail - Head - Count < 8 + (Count >> 4) && Count >= Capacity >> 6;

    /// <summary>The last walk to close on an array that the table has left hands it back as a spare.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public readonly void CloseWalk(Entry[] walked, long ticket)
    {
        if (WalkRegistry.Close(walked, ticket) && Entries is var entries && walked != entries && walked.Length == entries.Length) Long?.Spares.Return(walked);
    }

    /// <summary>Whether an item that a walk found in its array has been in the list without a break since the walk began.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public readonly bool HasKept(object? item, Entry[] walked, long began) =>
        walked == Entries && Long is not null ? item is not null : FindKeptSince(item, began) != 0;

    /// <summary>The slot of an item that has been in the list without a break since that time, or 0.</summary>
    public readonly int FindKeptSince(object? item, long clock)
    {
        int slot = Find(item);
        return Entries[slot].Stamp > clock ? 0 : slot;
    }
}
