namespace LightLinkedList.Benchmarks;

/// <summary>Loops over one list that has only been added to.</summary>
public class Walk : Work
{
    private ListPeer _list;
    private LillPeer _lill;

    [Params(200, 5_000, 100_000)]
    public override int Size { get; set; }

    protected virtual int Removals => 0;

    public override void SetUp() => (_list, _lill) = (Make<ListPeer>(), Make<LillPeer>());

    [Benchmark(Baseline = true)]
    public int List() => _list.Walk();

    [Benchmark]
    public int ListForeach() => _list.WalkByForeach();

    [Benchmark]
    public int Lill() => _lill.Walk();

    private TPeer Make<TPeer>() where TPeer : struct, IPeer
    {
        var filled = new Filled<TPeer>(Size, Size);
        for (int i = 1; i <= Removals; i++) filled.Peer.Remove(filled.Pool[Size * i / (Removals + 1)]);
        return filled.Peer;
    }
}

public class WalkAfterRemovals : Walk
{
    protected override int Removals => 3;
}

/// <summary>Loops over lists whose items were removed and added again at random, five times each or more.</summary>
/// <remarks>Lill's holes build up until it compacts, so there is a list for each of several stages of one such cycle.</remarks>
public class WalkAfterChurn : Work
{
    // Each list is walked several times running, so that it is in the cache, as it would be alone.
    private const int Stages = 8, Repeats = 16;

    private PairPeer[] _pairs = [];
    private LillPeer[] _lills = [];

    [Params(200, 5_000)]
    public override int Size { get; set; }

    public override void SetUp() => (_pairs, _lills) = (Make<PairPeer>(), Make<LillPeer>());

    [Benchmark(Baseline = true)]
    public int Pair() => WalkAll(_pairs, static pair => pair.Walk());

    [Benchmark]
    public int PairForeach() => WalkAll(_pairs, static pair => pair.WalkByForeach());

    [Benchmark]
    public int Lill() => WalkAll(_lills, static lill => lill.Walk());

    internal override IEnumerable<IEnumerable<int>> Contents() =>
        [_pairs.SelectMany(pair => pair.Items).Select(item => item.Value), _lills.SelectMany(lill => lill.Items).Select(item => item.Value)];

    private protected virtual void Edit(IPeer peer, Item item)
    {
        peer.Remove(item);
        peer.Add(item);
    }

    private static int WalkAll<TPeer>(TPeer[] peers, Func<TPeer, int> walk)
    {
        int sum = 0;
        for (int i = 0; i < Stages * Repeats; i++) sum += walk(peers[i / Repeats]);
        return sum;
    }

    private TPeer[] Make<TPeer>() where TPeer : struct, IPeer
    {
        // Lill gives such a list a power of two of slots, a third or more of them spare.
        int editsPerCycle = (1 << (int)Math.Ceiling(Math.Log(Size * 1.5, 2))) - Size;
        var peers = new TPeer[Stages];
        for (int stage = 0; stage < Stages; stage++)
        {
            var filled = new Filled<TPeer>(Size, Size);
            IPeer peer = peers[stage] = filled.Peer;
            foreach (Item item in filled.Draw((Size * 5) + (editsPerCycle * stage / Stages))) Edit(peer, item);
        }

        return peers;
    }
}

public class WalkAfterMoves : WalkAfterChurn
{
    private protected override void Edit(IPeer peer, Item item) => peer.MoveToLast(item);
}
