namespace LightLinkedList.Benchmarks;

/// <summary>Fills an empty collection, one item at a time.</summary>
public class Build : Work
{
    private Item[] _items = [];

    // Stored, so that the collections escape and have to be allocated.
    private PairPeer _pair;
    private ListPeer _list;
    private LillPeer _lill;

    [Params(8, 200, 5_000, 100_000)]
    public override int Size { get; set; }

    public override void SetUp() => _items = Item.Many(Size);

    [Benchmark(Baseline = true)]
    public int Pair() => Run(out _pair);

    [Benchmark]
    public int List() => Run(out _list);

    [Benchmark]
    public int Lill() => Run(out _lill);

    internal override IEnumerable<IEnumerable<int>> Contents() =>
        new[] { _pair.Items, _list.Items, _lill.Items }.Select(items => items.Select(item => item.Value));

    private int Run<TPeer>(out TPeer built) where TPeer : struct, IPeer
    {
        var peer = new TPeer();
        foreach (Item item in _items) peer.Add(item);
        built = peer;
        return _items.Length;
    }
}
