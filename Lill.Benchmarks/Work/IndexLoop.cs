namespace LightLinkedList.Benchmarks;

/// <summary>Loops by index over a list whose first item was once moved to the end.</summary>
public class IndexLoop : Work
{
    private List<Item> _list = [];
    private LillList<Item> _lill = [];
    private bool _movesEachTime;

    [Params(8, 5_000)]
    public override int Size { get; set; }

    protected virtual bool MovesEachTime => false;

    public override void SetUp()
    {
        (_list, _lill, _movesEachTime) = ([.. Item.Many(Size)], new(Item.Many(Size)), MovesEachTime);
        Rotate(_list);
        _lill.MoveToLast(_lill.First!);
    }

    [Benchmark(Baseline = true)]
    public int List()
    {
        List<Item> list = _list;
        if (_movesEachTime) Rotate(list);
        int sum = 0;
        for (int i = 0; i < list.Count; i++) sum += list[i].Value;
        return sum;
    }

    [Benchmark]
    public int Lill()
    {
        LillList<Item> list = _lill;
        if (_movesEachTime) list.MoveToLast(list.First!);
        int sum = 0;
        for (int i = 0; i < list.Count; i++) sum += list[i].Value;
        return sum;
    }

    internal override IEnumerable<IEnumerable<int>> Contents() => [_list.Select(item => item.Value), _lill.Select(item => item.Value)];

    private static void Rotate(List<Item> list)
    {
        Item first = list[0];
        list.RemoveAt(0);
        list.Add(first);
    }
}

/// <summary>That move comes before every loop, and is timed too. So Lill has to find every position anew.</summary>
public class IndexLoopAfterMove : IndexLoop
{
    protected override bool MovesEachTime => true;
}
