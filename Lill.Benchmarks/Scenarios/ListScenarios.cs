namespace LightLinkedList.Benchmarks;

/// <summary>A peer that holds <c>size</c> items, out of a pool from which the picks are drawn.</summary>
internal abstract class Filled<TPeer> : Scenario where TPeer : struct, IPeer
{
    protected Filled(int size, int pool)
    {
        Items = Item.Many(pool);
        Picks = new Picks(Items);
        foreach (Item item in Items.Take(size)) Peer.Add(item);
    }

    protected TPeer Peer { get; } = new();

    protected Item[] Items { get; }

    protected Picks Picks { get; }

    public override int Held() => Peer.Walk();
}

internal class Walk<TPeer>(int size) : Filled<TPeer>(size, size) where TPeer : struct, IPeer
{
    public override int Run() => Peer.Walk();
}

internal sealed class WalkAfterRemovals<TPeer> : Walk<TPeer> where TPeer : struct, IPeer
{
    public WalkAfterRemovals(int size) : base(size)
    {
        for (int quarter = 1; quarter < 4; quarter++) Peer.Remove(Items[size * quarter / 4]);
    }
}

/// <summary>Lill's holes build up until it compacts, so the phases are spread evenly over one such cycle.</summary>
internal sealed class WalkAfterChurn<TPeer> : Walk<TPeer> where TPeer : struct, IPeer
{
    private readonly Random _random = new(2);
    private readonly int _editsPerCycle;

    public WalkAfterChurn(int size) : base(size)
    {
        _editsPerCycle = new LillList<Item>().EnsureCapacity(size * 3 / 2) - size;
        Churn(size * 5);
    }

    public override int Phases => 8;

    public override void NextPhase() => Churn(_editsPerCycle / Phases);

    private void Churn(int edits)
    {
        foreach (Item item in Picks.Draw(_random, Items, edits))
        {
            Peer.Remove(item);
            Peer.Add(item);
        }
    }
}

internal sealed class WalkAfterMoves<TPeer> : Walk<TPeer> where TPeer : struct, IPeer
{
    public WalkAfterMoves(int size) : base(size)
    {
        foreach (Item item in Picks.Draw(new Random(2), Items, size * 5)) Peer.MoveToLast(item);
    }
}

internal sealed class Build<TPeer>(int size) : Scenario where TPeer : struct, IPeer
{
    private readonly Item[] _items = Item.Many(size);

    // Stored, so that the collection escapes and has to be allocated.
    private TPeer _built;

    public override int Held() => _built.Walk();

    public override int Run()
    {
        var peer = new TPeer();
        foreach (Item item in _items) peer.Add(item);
        _built = peer;
        return _items.Length;
    }
}

internal sealed class Contains<TPeer>(int size) : Filled<TPeer>(size, size * 2) where TPeer : struct, IPeer
{
    public override int Run()
    {
        int hits = 0;
        foreach (Item item in Picks.NextBatch()) hits += Peer.Contains(item) ? 1 : 0;
        return hits;
    }
}

internal sealed class RemoveAndAdd<TPeer>(int size) : Filled<TPeer>(size, size) where TPeer : struct, IPeer
{
    public override int Run()
    {
        foreach (Item item in Picks.NextBatch())
        {
            Peer.Remove(item);
            Peer.Add(item);
        }

        return Batch;
    }
}

internal sealed class MoveToLast<TPeer>(int size) : Filled<TPeer>(size, size) where TPeer : struct, IPeer
{
    public override int Run()
    {
        foreach (Item item in Picks.NextBatch()) Peer.MoveToLast(item);
        return Batch;
    }
}

/// <summary>A least-recently-used cache with room for half of the items asked for.</summary>
internal sealed class Cache<TPeer>(int size) : Filled<TPeer>(size, size * 2) where TPeer : struct, ICachePeer
{
    public override int Run()
    {
        int hits = 0, capacity = Items.Length / 2;
        foreach (Item item in Picks.NextBatch()) hits += Peer.Touch(item, capacity) ? 1 : 0;
        return hits;
    }
}
