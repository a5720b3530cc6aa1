using System.Runtime.CompilerServices;
using static LightLinkedList.Benchmarks.CopyOnWrite;

namespace LightLinkedList.Benchmarks;

/// <summary>A game's frame: one component in 101 removes itself and comes back in mid-loop, and the choice moves on each frame.</summary>
public class Frame : Work
{
    internal const int Period = 101;

    private Entity[] _inLill = [], _inArrays = [];
    private int _arrayVisits, _lillVisits;

    [Params(2_000, 100_000)]
    public override int Size { get; set; }

    public override void SetUp() => (_inLill, _inArrays) = (Entities.WithLill(Size, edited: false), Entities.WithCopyOnWrite(Size, edited: false));

    [Benchmark(Baseline = true)]
    public int CopyOnWrite()
    {
        int sum = 0, visits = _arrayVisits;
        foreach (Entity owner in _inArrays)
        {
            StrongBox<object[]> field = FieldOf(owner);
            object[] items = field.Value!;
            for (int i = 0; i < items.Length; i++)
            {
                object item = items[i];
                if (field.Value != items && !Keeps(field.Value!, item, i)) continue;
                if (item is Health health) sum += health.Points;
                if (++visits < Period) continue;

                visits = 0;
                field.Value = Without(field.Value!, item);
                field.Value = With(field.Value, item);
            }
        }

        _arrayVisits = visits;
        return sum;
    }

    [Benchmark]
    public int Lill()
    {
        int sum = 0, visits = _lillVisits;
        foreach (Entity owner in _inLill)
        {
            foreach (object item in LightLinkedList.Lill.Iterate(owner))
            {
                if (item is Health health) sum += health.Points;
                if (++visits < Period) continue;

                visits = 0;
                LightLinkedList.Lill.Remove(owner, item);
                LightLinkedList.Lill.Add(owner, item);
            }
        }

        _lillVisits = visits;
        return sum;
    }

    internal override IEnumerable<IEnumerable<int>> Contents() =>
        [_inLill.SelectMany(LightLinkedList.Lill.GetList).Select(Entities.Kind), _inArrays.SelectMany(owner => FieldOf(owner).Value!).Select(Entities.Kind)];
}
