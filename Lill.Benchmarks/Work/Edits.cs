namespace LightLinkedList.Benchmarks;

/// <summary>Work by item on one list, beside a linked list with a dictionary. A run is 1,024 random operations.</summary>
public abstract class ByItem : Work
{
    [Params(8, 200, 5_000, 100_000)]
    public override int Size { get; set; }

    protected virtual int PoolSize => Size;

    private protected Filled<PairPeer> InPair { get; private set; } = null!;

    private protected Filled<LillPeer> InLill { get; private set; } = null!;

    public override void SetUp() => (InPair, InLill) = (Make<PairPeer>(), Make<LillPeer>());

    internal override IEnumerable<IEnumerable<int>> Contents() => [InPair.Values, InLill.Values];

    private protected Filled<TPeer> Make<TPeer>() where TPeer : struct, IPeer => new Filled<TPeer>(Size, PoolSize).WithBatches();
}

/// <summary>Half of the look-ups miss.</summary>
public class Contains : ByItem
{
    protected override int PoolSize => Size * 2;

    [Benchmark(Baseline = true)]
    public int Pair() => Run(InPair.Peer, InPair.NextBatch());

    [Benchmark]
    public int Lill() => Run(InLill.Peer, InLill.NextBatch());

    private static int Run<TPeer>(TPeer peer, Item[] picks) where TPeer : struct, IPeer
    {
        int hits = 0;
        foreach (Item item in picks) hits += peer.Contains(item) ? 1 : 0;
        return hits;
    }
}

public class RemoveAndAdd : ByItem
{
    private Filled<HashSetPeer> _set = null!;

    public override void SetUp()
    {
        base.SetUp();
        _set = Make<HashSetPeer>();
    }

    [Benchmark(Baseline = true)]
    public int Pair() => Run(InPair.Peer, InPair.NextBatch());

    [Benchmark]
    public int HashSet() => Run(_set.Peer, _set.NextBatch());

    [Benchmark]
    public int Lill() => Run(InLill.Peer, InLill.NextBatch());

    private static int Run<TPeer>(TPeer peer, Item[] picks) where TPeer : struct, IPeer
    {
        foreach (Item item in picks)
        {
            peer.Remove(item);
            peer.Add(item);
        }

        return picks[0].Value;
    }
}

public class MoveToLast : ByItem
{
    [Benchmark(Baseline = true)]
    public int Pair() => Run(InPair.Peer, InPair.NextBatch());

    [Benchmark]
    public int Lill() => Run(InLill.Peer, InLill.NextBatch());

    private static int Run<TPeer>(TPeer peer, Item[] picks) where TPeer : struct, IPeer
    {
        foreach (Item item in picks) peer.MoveToLast(item);
        return picks[0].Value;
    }
}

/// <summary>A least-recently-used cache with room for half of the items asked for.</summary>
public class Cache : ByItem
{
    protected override int PoolSize => Size * 2;

    [Benchmark(Baseline = true)]
    public int Pair()
    {
        int hits = 0;
        foreach (Item item in InPair.NextBatch()) hits += InPair.Peer.Touch(item, Size) ? 1 : 0;
        return hits;
    }

    [Benchmark]
    public int Lill()
    {
        int hits = 0;
        foreach (Item item in InLill.NextBatch()) hits += InLill.Peer.Touch(item, Size) ? 1 : 0;
        return hits;
    }
}
