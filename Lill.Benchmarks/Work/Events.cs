namespace LightLinkedList.Benchmarks;

/// <summary>Removes and adds random items in a list whose handlers sum the changes. The peers raise plain delegates.</summary>
public class Events : ByItem
{
    private Filled<ListPeer> _list = null!;
    private Action<Item> _onAdded = null!, _onRemoved = null!;
    private int _sum;

    [Params(4, 200)]
    public override int Size { get; set; }

    public override void SetUp()
    {
        base.SetUp();
        _list = Make<ListPeer>();
        var lill = (LillList<Item>)InLill.Peer.Items;
        lill.Added += _onAdded = item => _sum += item.Value;
        lill.Removed += _onRemoved = item => _sum += item.Value;
    }

    [Benchmark(Baseline = true)]
    public int Pair() => Run(InPair.Peer, InPair.NextBatch());

    [Benchmark]
    public int List() => Run(_list.Peer, _list.NextBatch());

    [Benchmark]
    public int Lill()
    {
        LillPeer peer = InLill.Peer;
        _sum = 0;
        foreach (Item item in InLill.NextBatch())
        {
            peer.Remove(item);
            peer.Add(item);
        }

        return _sum;
    }

    private int Run<TPeer>(TPeer peer, Item[] picks) where TPeer : struct, IPeer
    {
        _sum = 0;
        foreach (Item item in picks)
        {
            peer.Remove(item);
            _onRemoved(item);
            peer.Add(item);
            _onAdded(item);
        }

        return _sum;
    }
}
