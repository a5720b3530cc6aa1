namespace LightLinkedList.Benchmarks;

/// <summary>Loops over each owner's components. Which of <c>for</c> and <c>foreach</c> is faster depends on the runtime.</summary>
public class Iterate : OnOwners
{
    private readonly object[] _buffer = new object[4];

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
    public int SafeTable()
    {
        object[] buffer = _buffer;
        int sum = 0;
        foreach (Entity owner in InTable)
        {
            List<object> list = TablePeer.ListOf(owner);
            for (int i = 0, count = Snapshot.Take(list, buffer); i < count; i++)
            {
                if (Snapshot.IndexOf(list, buffer[i]) >= 0 && buffer[i] is Health health) sum += health.Points;
            }
        }

        return sum;
    }

    [Benchmark]
    public int SafeTableToArray()
    {
        int sum = 0;
        foreach (Entity owner in InTable)
        {
            List<object> list = TablePeer.ListOf(owner);
            foreach (object item in list.ToArray())
            {
                if (list.Contains(item) && item is Health health) sum += health.Points;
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
