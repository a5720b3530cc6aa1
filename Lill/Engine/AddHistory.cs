namespace LightLinkedList;

/// <summary>
/// Records when each item was added, so that a displaced walk or a cursor can tell an item that stayed from one that
/// left and came back.
/// </summary>
internal struct AddHistory()
{
    // Empty until the first add, and then as long as the table's entries. Items older than the history have stamp 0.
    private long[] _stamps = [];

    /// <summary>The newest stamp. At 64 bits it would take centuries of adding to wrap.</summary>
    public long Clock { get; private set; }

    private readonly long[] Stamps => Portable.Fresh(in _stamps);

    public readonly long StampOf(int slot) => _stamps.Length == 0 ? 0 : Stamps[slot];

    /// <summary>Allocates now, so that <see cref="Stamp"/> will not.</summary>
    public void Prepare(int length)
    {
        if (_stamps.Length == 0) _stamps = new long[length];
    }

    public void Stamp(int slot, int length)
    {
        Prepare(length);
        Stamps[slot] = ++Clock;
    }

    /// <summary>Follows the table to an array of another length, which holds the items in list order from slot 1.</summary>
    public void Resize(Entry[] old, int head, int count, int length)
    {
        if (_stamps.Length == 0) return;

        long[] stamps = new long[length];
        for (int from = head, to = 1; to <= count; from = old[from].Next, to++) stamps[to] = Stamps[from];
        _stamps = stamps;
    }

    public readonly void Swap(int a, int b)
    {
        if (_stamps.Length == 0) return;

        long[] stamps = Stamps;
        (stamps[a], stamps[b]) = (stamps[b], stamps[a]);
    }

    /// <summary>Frees the storage of an empty table. The clock runs on, since walks and cursors still compare with it.</summary>
    public void Release() => _stamps = [];
}
