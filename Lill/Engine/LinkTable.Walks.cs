using System.Runtime.CompilerServices;

namespace LightLinkedList;

// What walks and cursors ask of the table. All of it is safe for many readers at once.
internal partial struct LinkTable
{
    /// <summary>Every later add gets a higher stamp than this, if a displaced walk or a cursor could ask.</summary>
    public readonly long Clock
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => _annex is { } annex ? annex.History.Clock : 0;
    }

    public readonly bool HasOpenWalks => _walks.AnyOpen(_entries);

    /// <summary>Whether a plain scan is the fastest walk: slot order is list order, and it would meet few holes.</summary>
    public readonly bool IsNearlyDense
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => !IsShuffled && _tail - _head - Count < 8 + (Count >> 4);
    }

    /// <summary>Where a scan goes on from a hole: past the whole gap, if the item before the gap can tell where that ends.</summary>
    /// <param name="entries">An array whose slots were in list order when the scan began.</param>
    /// <param name="hole">The hole.</param>
    /// <param name="step">1, or -1 for a backward scan. The result always lies that way, whatever racing writers did.</param>
    /// <param name="stop">The first slot beyond the scan.</param>
    /// <param name="lastUsed">The last slot that was in use when the scan began.</param>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static int SlotPastHole(Entry[] entries, int hole, int step, int stop, int lastUsed)
    {
        if (hole - step > lastUsed || entries[hole - step].Item is null) return hole + step;

        // The link is no use if it leads out of the scan, to an item that was added since.
        int link = step > 0 ? entries[hole - 1].Next : entries[hole + 1].Previous;
        return (link - hole) * step > 0 && (stop - link) * step > 0 ? link : hole + step;
    }

    /// <summary>False for the array of a displaced walk.</summary>
    public readonly bool IsOn(Entry[]? entries) => entries == _entries;

    /// <summary>Returns the ticket to close with, which is never 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int OpenWalk()
    {
        int ticket = _walks.TryTakeOwnSeat();
        return ticket != 0 ? ticket : OpenWalkSlowly();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void CloseWalk(Entry[] entries, int ticket)
    {
        if (entries != _entries || !_walks.TryLeaveSeat(ticket)) CloseUnseatedWalk(entries, ticket);
    }

    /// <summary>The same out of line, for a finally block.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public void CloseWalkEarly(Entry[] entries, int ticket) => CloseWalk(entries, ticket);

    /// <summary>Notes the slot that a walk has reached, if that walk is in a shared seat.</summary>
    public readonly void Bookmark(Entry[] entries, int ticket, int slot)
    {
        if (_walks.IsInSharedSeat(ticket) && entries == _entries) _annex!.Bookmark = slot;
    }

    /// <summary>Makes the table stamp its adds from now on.</summary>
    public Annex KeepHistory() => _annex ?? Interlocked.CompareExchange(ref _annex, new Annex(), null) ?? _annex;

    /// <summary>The slot of an item that has been in the list without a break since that time, or 0.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public readonly int FindKeptSince(object item, long clock)
    {
        int slot = Find(item);
        return _annex?.History.StampOf(slot) > clock ? 0 : slot;
    }

#if NET
    /// <summary>A bit for each slot of a block that a walk by the map of holes must look at.</summary>
    /// <remarks>The map belongs to the table's array, so a displaced walk looks at every slot.</remarks>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly ulong LiveSlots(Entry[] entries, int block) => entries == _entries ? ~Index!.Holes.Around(block) : ulong.MaxValue;

    /// <summary>The last block of a gap that can be passed at once, given the first. Both hold nothing but holes.</summary>
    /// <param name="block">The first.</param>
    /// <param name="tail">The last slot that the walk may visit.</param>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public readonly int LastEmptyBlock(int block, int tail)
    {
        int gap = block - System.Numerics.BitOperations.LeadingZeroCount(~Index!.Holes.Around(block - 1));
        int next = SlotPastHole(Entries, gap, step: 1, stop: tail + 1, lastUsed: tail);
        return Math.Max(block, (next & -HoleMap.BlockSize) - HoleMap.BlockSize);
    }
#endif

    [MethodImpl(MethodImplOptions.NoInlining)]
    private int OpenWalkSlowly()
    {
        int ticket = _walks.Open(_entries);
        Bookmark(_entries, ticket, slot: 0);
        return ticket;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private readonly void CloseUnseatedWalk(Entry[] entries, int ticket)
    {
        bool wasLast = WalkRegistry.CloseOnTally(entries, ticket);
        if (wasLast && entries != _entries && entries.Length == _entries.Length) _annex?.Spares.Return(entries);
    }
}
