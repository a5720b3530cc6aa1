namespace LightLinkedList.Benchmarks;

/// <summary>Loops over four components in a field of each entity, so with no look-up.</summary>
public class WalkField : Work
{
    private Entity[] _withLill = [], _withList = [];

    [Params(2_000)]
    public override int Size { get; set; }

    public override void SetUp() => (_withLill, _withList) = (Entities.WithLillField(Size), Entities.WithListField(Size));

    [Benchmark(Baseline = true)]
    public int List()
    {
        int sum = 0;
        foreach (Entity owner in _withList)
        {
            List<object> list = owner.Plain!;
            for (int i = 0; i < list.Count; i++)
            {
                if (list[i] is Health health) sum += health.Points;
            }
        }

        return sum;
    }

    [Benchmark]
    public int ListForeach()
    {
        int sum = 0;
        foreach (Entity owner in _withList)
        {
            foreach (object item in owner.Plain!)
            {
                if (item is Health health) sum += health.Points;
            }
        }

        return sum;
    }

    [Benchmark]
    public int Lill()
    {
        int sum = 0;
        foreach (Entity owner in _withLill)
        {
            foreach (object item in owner.Components!)
            {
                if (item is Health health) sum += health.Points;
            }
        }

        return sum;
    }
}
