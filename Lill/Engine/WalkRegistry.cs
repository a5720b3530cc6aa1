using System.Runtime.CompilerServices;

namespace LightLinkedList;

/// <summary>Knows whether any walk is open on one array of a long table. Many readers may open and close walks at once.</summary>
/// <remarks>
/// The tally is a sum of scrambled tickets, not a count, because enumerators are structs and two copies of one may both
/// close. A count would then reach zero under another walk. The sum stays off zero, which only costs a needless copy.
/// </remarks>
internal sealed class WalkRegistry(Entry[] entries)
{
    // Tickets are even. A walk that was the only one open when it began holds its ticket plus this, and keeps the bookmark.
    private const long Alone = 1;

    private long _issued;
    private long _tally;

    // A ticket plus the slot that its walk is on. As one number, a stale or racing write cannot pass for another walk's.
    private long _bookmark;

    // Set while the table has left the array to its walks.
    private WalkRegistry?[]? _returnTo;

    public Entry[] Entries { get; } = entries;

    public bool AnyOpen => _tally != 0;

    public bool IsOnlyWalkOn(int slot) => _bookmark == _tally + Alone + slot;

    /// <summary>Returns the ticket to close with.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public long Open(bool wantsBookmark)
    {
        long ticket = Scramble(Interlocked.Increment(ref _issued)) & ~Alone;
        return Interlocked.Add(ref _tally, ticket) == ticket && wantsBookmark ? ticket + Alone : ticket;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Bookmark(long ticket, int slot)
    {
        if ((ticket & Alone) != 0) _bookmark = ticket + slot;
    }

    /// <summary>For the writer, when it has given the bookmarked item another slot.</summary>
    public void MoveBookmark(int slot) => _bookmark = _tally + Alone + slot;

    /// <summary>The last walk to close on an array that the table has left hands it back as a spare.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public void Close(long ticket)
    {
        if (Interlocked.Add(ref _tally, -(ticket & ~Alone)) != 0 || _returnTo is not { } spares) return;

        // If two readers race for one place, an array is lost to the collector, which is harmless.
        Array.Clear(Entries, 0, Entries.Length);
        int free = 0;
        while (free < spares.Length - 1 && spares[free] is not null) free++;
        spares[free] = this;
    }

    /// <summary>Leaves the array to its walks, and returns the registry of a cleared one to go on in.</summary>
    public WalkRegistry Replace(WalkRegistry?[] spares)
    {
        WalkRegistry? spare = null;
        for (int i = 0; spare is null && i < spares.Length; i++) (spare, spares[i]) = (spares[i], null);
        spare ??= new WalkRegistry(new Entry[Entries.Length]);
        (spare._tally, spare._returnTo, _returnTo) = (0, null, spares);
        return spare;
    }

    // Not linear, so that no sum of some tickets equals a sum of others.
    private static long Scramble(long number)
    {
        const ulong Multiplier = 0x9E3779B97F4A7C15;
        ulong bits = (ulong)number * Multiplier;
        bits = (bits ^ (bits >> 32)) * Multiplier;
        return (long)(bits ^ (bits >> 32));
    }
}
