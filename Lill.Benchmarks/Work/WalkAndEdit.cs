using static LightLinkedList.Benchmarks.CopyOnWrite;

namespace LightLinkedList.Benchmarks;

/// <summary>Loops over one list, whose items remove themselves and come back as they do in a <see cref="Frame"/>.</summary>
public class WalkAndEdit : Work
{
    private Item[] _array = [];
    private LillList<Item> _lill = [];
    private int _arrayVisits, _lillVisits;

    [Params(200, 5_000)]
    public override int Size { get; set; }

    public override void SetUp() => (_array, _lill) = (Item.Many(Size), new(Item.Many(Size)));

    [Benchmark(Baseline = true)]
    public int CopyOnWrite()
    {
        int sum = 0, visits = _arrayVisits;
        Item[] items = _array;
        for (int i = 0; i < items.Length; i++)
        {
            Item item = items[i];
            if (_array != items && !Keeps(_array, item, i)) continue;

            sum += item.Value;
            if (++visits < Frame.Period) continue;

            visits = 0;
            _array = Without(_array, item);
            _array = With(_array, item);
        }

        _arrayVisits = visits;
        return sum;
    }

    [Benchmark]
    public int Lill()
    {
        int sum = 0, visits = _lillVisits;
        foreach (Item item in _lill)
        {
            sum += item.Value;
            if (++visits < Frame.Period) continue;

            visits = 0;
            _lill.Remove(item);
            _lill.Add(item);
        }

        _lillVisits = visits;
        return sum;
    }

    internal override IEnumerable<IEnumerable<int>> Contents() => [_array.Select(item => item.Value), _lill.Select(item => item.Value)];
}
