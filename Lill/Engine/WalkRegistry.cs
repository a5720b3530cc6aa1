using System.Runtime.CompilerServices;

namespace LightLinkedList;

/// <summary>Knows whether any walk is open on an entry array. Many readers may open and close walks at once.</summary>
/// <remarks>
/// <para>
/// Two interlocked operations cost more than walking a short list. So the first thread to walk a list gets a seat, which
/// it takes and leaves with plain writes. Nested walks and other threads use the array's interlocked tally.
/// </para>
/// <para>
/// The tally is a sum of scrambled tickets, not a count, because enumerators are structs and two copies of one may both
/// close. A count would then reach zero under another walk. The sum stays off zero, which only costs a needless copy.
/// </para>
/// </remarks>
internal struct WalkRegistry
{
    private const int Taken = 1;
    private const int ThreadAndTaken = 0xFFFF;
    private const int OneTurn = 0x10000;

    [ThreadStatic]
    private static int t_lastTicket;

    // Bit 0: the seat is taken. Bits 1 to 15: its thread, or 0. The rest counts turns, and may wrap.
    // Only that thread sets bit 0, and only the walk in the seat clears it, so readers never race on this field.
    private int _seat;

    // Tables without storage share one array. Its tally is ignored, or a race on one list would reach all the others.
    public readonly bool AnyOpen(Entry[] entries) => (_seat & Taken) != 0 || (entries.Length > 1 && entries[0].OpenWalks != 0);

    /// <summary>Returns the ticket to close with: odd for the seat, even for the tally, and never 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Open(Entry[] entries)
    {
        int thread = Environment.CurrentManagedThreadId << 1;
        int seat = _seat;
        return (seat & ThreadAndTaken) == thread ? _seat = seat + OneTurn + Taken : OpenOnTally(entries, thread);
    }

    /// <summary>Closes the walk if it is the one in the seat.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryLeaveSeat(int ticket)
    {
        if (_seat != ticket || (ticket & Taken) == 0) return false;

        _seat = ticket - Taken;
        return true;
    }

    /// <summary>Returns true if that was the last walk on the array's tally.</summary>
    public static bool CloseOnTally(Entry[] entries, int ticket) =>
        Interlocked.Add(ref entries[0].OpenWalks, -Scramble(ticket)) == 0;

    /// <summary>Moves the seated walk, if any, to the tally of an array that the table is leaving to its walks.</summary>
    public void Unseat(Entry[] entries)
    {
        int ticket = _seat;
        if (TryLeaveSeat(ticket)) entries[0].OpenWalks += Scramble(ticket);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private int OpenOnTally(Entry[] entries, int thread)
    {
        if (_seat == 0 && thread <= ThreadAndTaken) Interlocked.CompareExchange(ref _seat, thread, 0);

        int ticket = (t_lastTicket += 4) + 2;
        Interlocked.Add(ref entries[0].OpenWalks, Scramble(ticket));
        return ticket;
    }

    // Odd, so that no number of equal tickets sums to zero; not linear, so that unequal ones do not either.
    private static long Scramble(int ticket)
    {
        const ulong Multiplier = 0x9E3779B97F4A7C15;
        ulong bits = ((uint)ticket + 1UL) * Multiplier;
        bits = (bits ^ (bits >> 32)) * Multiplier;
        return (long)(bits ^ (bits >> 32)) | 1;
    }
}
