using System.Runtime.CompilerServices;

namespace LightLinkedList;

// What walks and cursors ask of the table. All of it is safe for many readers at once.
internal partial struct LinkTable
{
    /// <summary>Every later add gets a higher stamp than this, if a displaced walk or a cursor could ask.</summary>
    public readonly long Clock => _history?.Clock ?? 0;

    public readonly bool HasOpenWalks => _walks.AnyOpen(_entries);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int OpenWalk() => _walks.Open(_entries);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void CloseWalk(Entry[] entries, int ticket)
    {
        if (entries != _entries || !_walks.TryLeaveSeat(ticket)) CloseUnseatedWalk(entries, ticket);
    }

    /// <summary>Makes the table stamp its adds from now on.</summary>
    public AddHistory KeepHistory() =>
        _history ?? Interlocked.CompareExchange(ref _history, new AddHistory(), null) ?? _history;

    /// <summary>The slot of an item that has been in the list without a break since that time, or 0.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public readonly int FindKeptSince(object item, long clock)
    {
        int slot = Find(item);
        return _history?.StampOf(slot) > clock ? 0 : slot;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private readonly void CloseUnseatedWalk(Entry[] entries, int ticket)
    {
        bool wasLast = WalkRegistry.CloseOnTally(entries, ticket);
        if (wasLast && entries != _entries && entries.Length == _entries.Length) _history?.Spares.Return(entries);
    }
}
