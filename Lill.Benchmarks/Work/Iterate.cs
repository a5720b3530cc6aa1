using System.Runtime.CompilerServices;
using static LightLinkedList.Benchmarks.CopyOnWrite;

namespace LightLinkedList.Benchmarks;

/// <summary>Loops over each owner's components. Which of <c>for</c> and <c>foreach</c> is faster depends on the runtime.</summary>
public class Iterate : OnOwners
{
    private Entity[] _inArrays = [];

    public override void SetUp()
    {
        base.SetUp();
        _inArrays = Entities.WithCopyOnWrite(Size, IsEdited);
    }

    [Benchmark(Baseline = true)]
    public int Table()
    {
        int sum = 0;
        foreach (Entity owner in InTable)
        {
            List<object> list = TablePeer.ListOf(owner);
            for (int i = 0; i < list.Count; i++)
            {
                if (list[i] is Health health) sum += health.Points;
            }
        }

        return sum;
    }

    [Benchmark]
    public int TableForeach()
    {
        int sum = 0;
        foreach (Entity owner in InTable)
        {
            foreach (object item in TablePeer.ListOf(owner))
            {
                if (item is Health health) sum += health.Points;
            }
        }

        return sum;
    }

    [Benchmark]
    public int CopyOnWrite()
    {
        int sum = 0;
        foreach (Entity owner in _inArrays)
        {
            StrongBox<object[]> field = FieldOf(owner);
            object[] items = field.Value!;
            for (int i = 0; i < items.Length; i++)
            {
                object item = items[i];
                if ((field.Value == items || Keeps(field.Value!, item, i)) && item is Health health) sum += health.Points;
            }
        }

        return sum;
    }

    [Benchmark]
    public int Lill()
    {
        int sum = 0;
        foreach (Entity owner in InLill)
        {
            foreach (object item in LightLinkedList.Lill.Iterate(owner))
            {
                if (item is Health health) sum += health.Points;
            }
        }

        return sum;
    }
}

public class IterateEdited : Iterate
{
    protected override bool IsEdited => true;
}
