namespace LightLinkedList.Benchmarks;

/// <summary>Sorts once a frame. Changing the values between two sorts is timed too, and is a small part of the whole.</summary>
public class SortSorted : Work
{
    private protected const int Spacing = 1_000;

    private static readonly Comparison<Item> ByValue = static (a, b) => a.Value.CompareTo(b.Value);

    private readonly Random _listRandom = new(3), _lillRandom = new(3);
    private Item[] _listItems = [], _lillItems = [];
    private List<Item> _list = [];
    private LillList<Item> _lill = [];

    [Params(20_000)]
    public override int Size { get; set; }

    public override void SetUp()
    {
        Item[] Spaced() => [.. Enumerable.Range(0, Size).Select(i => new Item(i * Spacing))];

        _list = [.. _listItems = Spaced()];
        _lill = new(_lillItems = Spaced());
    }

    [Benchmark(Baseline = true)]
    public int List()
    {
        Disturb(_listItems, _listRandom);
        _list.Sort(ByValue);
        return _list[0].Value;
    }

    [Benchmark]
    public int Lill()
    {
        Disturb(_lillItems, _lillRandom);
        _lill.Sort(ByValue);
        return _lill.First!.Value;
    }

    internal override IEnumerable<IEnumerable<int>> Contents() => [_list.Select(item => item.Value), _lill.Select(item => item.Value)];

    private protected virtual void Disturb(Item[] items, Random random)
    {
    }
}

/// <summary>One item in a hundred has moved up to four places.</summary>
public class SortDrifted : SortSorted
{
    private protected override void Disturb(Item[] items, Random random)
    {
        for (int i = 0; i < Size / 100; i++) items[random.Next(Size)].Value += random.Next(-4 * Spacing, 4 * Spacing);
    }
}

public class SortRandom : SortSorted
{
    private protected override void Disturb(Item[] items, Random random)
    {
        foreach (Item item in items) item.Value = random.Next();
    }
}
