using System.Runtime.CompilerServices;

namespace LightLinkedList;

/// <summary>Knows whether any walk is open on an entry array. Many readers may open and close walks at once.</summary>
/// <remarks>
/// <para>
/// Two interlocked operations cost more than walking a short list. So the first thread to walk a list gets a seat, which
/// it takes and leaves with plain writes. Nested walks and other threads use the array's interlocked tally.
/// </para>
/// <para>
/// In a list whose items are moved in walks, the seat is shared instead: any thread may take it, by one interlocked
/// operation. The walk in it keeps a bookmark, and having one seat means that no two readers write that at once.
/// </para>
/// <para>
/// The tally is a sum of scrambled tickets, not a count, because enumerators are structs and two copies of one may both
/// close. A count would then reach zero under another walk. The sum stays off zero, which only costs a needless copy.
/// </para>
/// </remarks>
internal struct WalkRegistry
{
    private const int Taken = 1;
    private const int Shared = 2;
    private const int ThreadShift = 2;
    private const int AllButTurns = 0xFFFF;
    private const int OneTurn = 0x10000;

    [ThreadStatic]
    private static int t_lastTicket;

    // The thread's bits in a seat, inverted so that the default matches none. Mono is slow to give a thread's id.
    [ThreadStatic]
    private static int t_notThread;

    // Two flags, then up to bit 15 the seat's thread or 0. The rest counts turns, and may wrap. A seated walk's ticket is
    // this whole value, so it is odd; a ticket of the tally is even.
    private int _seat;

    // Tables without storage share one array. Its tally is ignored, or a race on one list would reach all the others.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly bool AnyOpen(Entry[] entries) => (_seat & Taken) != 0 || (entries.Length > 1 && entries[0].OpenWalks != 0);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool KeepsBookmark(int ticket) => (ticket & (Shared | Taken)) == (Shared | Taken);

    public readonly bool IsInSharedSeat(int ticket) => KeepsBookmark(ticket) && _seat == ticket;

    /// <summary>Whether the walk in a shared seat is the only one open.</summary>
    public readonly bool IsSharedSeatAlone(Entry[] entries) => IsInSharedSeat(_seat) && entries[0].OpenWalks == 0;

    /// <summary>Returns a ticket, or 0 unless the seat is free and this thread's.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int TryTakeOwnSeat()
    {
        int seat = _seat;
        return (seat & AllButTurns) == ~t_notThread ? _seat = seat + OneTurn + Taken : 0;
    }

    /// <summary>Opens a walk in a shared seat, or else on the tally, and returns its ticket.</summary>
    public int Open(Entry[] entries)
    {
        int seat = _seat, thread = Environment.CurrentManagedThreadId << ThreadShift, ticket = seat + OneTurn + Taken;
        if ((seat & AllButTurns) == Shared && Interlocked.CompareExchange(ref _seat, ticket, seat) == seat) return ticket;

        t_notThread = ~thread;
        if ((seat & AllButTurns) == 0 && thread <= AllButTurns) Interlocked.CompareExchange(ref _seat, seat | thread, seat);

        ticket = (t_lastTicket += 4) + 2;
        Interlocked.Add(ref entries[0].OpenWalks, Scramble(ticket));
        return ticket;
    }

    /// <summary>Closes the walk if it is the one in the seat.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryLeaveSeat(int ticket)
    {
        if (_seat != ticket || (ticket & Taken) == 0) return false;

        // Ordered, so that this walk's last bookmark cannot land on that of the next walk in a shared seat.
        Volatile.Write(ref _seat, ticket - Taken);
        return true;
    }

    /// <summary>For a writer, while the seat is free.</summary>
    public void ShareSeat() => _seat = (_seat & ~AllButTurns) | Shared;

    /// <summary>For a writer, while the seat is free.</summary>
    public void StopSharingSeat() => _seat &= ~Shared;

    /// <summary>Returns true if that was the last walk on the array's tally.</summary>
    public static bool CloseOnTally(Entry[] entries, int ticket) =>
        Interlocked.Add(ref entries[0].OpenWalks, -Scramble(ticket)) == 0;

    /// <summary>Moves the seated walk, if any, to the tally of an array that the table is leaving to its walks.</summary>
    public void Unseat(Entry[] entries)
    {
        int ticket = _seat;
        if (TryLeaveSeat(ticket)) entries[0].OpenWalks += Scramble(ticket);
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
