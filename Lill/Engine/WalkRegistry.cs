using System.Runtime.CompilerServices;

namespace LightLinkedList;

/// <summary>Knows which walks are open on the arrays of a long table. Many readers may open and close walks at once.</summary>
/// <remarks>
/// Each array has a tally in the stamp of its slot 0. It is a sum of scrambled tickets, not a count, because enumerators
/// are structs and two copies of one may both close. A count would then reach zero under another walk. The sum stays off
/// zero, which only costs a needless copy.
/// </remarks>
internal struct WalkRegistry()
{
    /// <summary>Tickets are even. A walk that keeps the bookmark holds its ticket plus this.</summary>
    public const long KeepsBookmark = 1;

    private static long s_registries;

    // Each registry counts from a far-off number of its own, so that tickets are unique without a counter that all walks share.
    private long _issued = Scramble(Interlocked.Increment(ref s_registries));

    // A ticket plus the slot that its walk is on. As one number, a stale or racing write cannot pass for another walk's.
    private long _bookmark;

    public static bool AnyOpen(Entry[] entries) => entries[0].Stamp != 0;

    /// <summary>Returns true if that was the last walk on the array.</summary>
    public static bool Close(Entry[] entries, long ticket) => Tally(entries, -(ticket & ~KeepsBookmark)) == 0;

    /// <summary>Returns the ticket to close with. A walk gets the bookmark only if no other is open.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public long Open(Entry[] entries, bool wantsBookmark)
    {
        long ticket = Scramble(Interlocked.Increment(ref _issued)) & ~KeepsBookmark;
        return Tally(entries, ticket) == ticket && wantsBookmark ? ticket + KeepsBookmark : ticket;
    }

    public void Bookmark(long ticket, int slot) => _bookmark = ticket + slot;

    public readonly bool IsOnlyWalkOn(Entry[] entries, int slot) => _bookmark == entries[0].Stamp + KeepsBookmark + slot;

    /// <summary>For the writer, when it has given the bookmarked item another slot.</summary>
    public void MoveBookmark(int from, int to) => _bookmark += to - from;

    // In a race, a walk can begin on the array of one slot that all empty tables share.
    private static long Tally(Entry[] entries, long change) => entries.Length > 1 ? Interlocked.Add(ref entries[0].Stamp, change) : 0;

    // Not linear, so that no sum of some tickets equals a sum of others.
    private static long Scramble(long number)
    {
        const ulong Multiplier = 0x9E3779B97F4A7C15;
        ulong bits = (ulong)number * Multiplier;
        bits = (bits ^ (bits >> 32)) * Multiplier;
        return (long)(bits ^ (bits >> 32));
    }
}
