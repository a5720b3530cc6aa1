namespace LightLinkedList.Benchmarks;

internal enum Disorder
{
    None,

    /// <summary>One item in a hundred has moved up to four places.</summary>
    Drift,

    Random,
}

/// <summary>Sorts by depth once a frame. The depths change between the runs, which is not timed.</summary>
internal abstract class Sorting(int size, Disorder disorder) : Scenario
{
    private const int Spacing = 1_000;

    private readonly Random _random = new(3);

    protected static Comparison<Item> ByDepth { get; } = static (a, b) => a.Depth.CompareTo(b.Depth);

    protected Item[] Items { get; } = [.. Enumerable.Range(0, size).Select(i => new Item { Depth = i * Spacing })];

    public override bool NeedsFreshPhase => true;

    public override void NextPhase()
    {
        if (disorder == Disorder.Random)
        {
            foreach (Item item in Items) item.Depth = _random.Next();
        }

        for (int i = 0; disorder == Disorder.Drift && i < size / 100; i++) Items[_random.Next(size)].Depth += _random.Next(-4 * Spacing, 4 * Spacing);
    }

    protected static int Checksum(IEnumerable<Item> items) => items.Aggregate(0, (sum, item) => (sum * 31) + item.Depth);
}

internal sealed class LillSort : Sorting
{
    private readonly LillList<Item> _list;

    public LillSort(int size, Disorder disorder) : base(size, disorder) => _list = new(Items);

    public override int Held() => Checksum(_list);

    public override int Run()
    {
        _list.Sort(ByDepth);
        return _list.Count;
    }
}

internal sealed class ListSort : Sorting
{
    private readonly List<Item> _list;

    public ListSort(int size, Disorder disorder) : base(size, disorder) => _list = [.. Items];

    public override int Held() => Checksum(_list);

    public override int Run()
    {
        _list.Sort(ByDepth);
        return _list.Count;
    }
}
