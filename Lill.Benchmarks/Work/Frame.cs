namespace LightLinkedList.Benchmarks;

/// <summary>A game's frame: one component in 101 removes itself and comes back in mid-loop, and the choice moves on each frame.</summary>
public class Frame : OnOwners
{
    private const int Period = 101;

    private readonly object[] _buffer = new object[4];
    private int _tableVisits, _lillVisits;

    [Benchmark(Baseline = true)]
    public int SafeTable()
    {
        object[] buffer = _buffer;
        int sum = 0, visits = _tableVisits;
        foreach (Entity owner in InTable)
        {
            List<object> list = TablePeer.ListOf(owner);
            for (int i = 0, count = Snapshot.Take(list, buffer); i < count; i++)
            {
                object item = buffer[i];
                int at = Snapshot.IndexOf(list, item);
                if (at < 0) continue;
                if (item is Health health) sum += health.Points;
                if (++visits < Period) continue;

                visits = 0;
                list.RemoveAt(at);
                list.Add(item);
            }
        }

        _tableVisits = visits;
        return sum;
    }

    [Benchmark]
    public int Lill()
    {
        int sum = 0, visits = _lillVisits;
        foreach (Entity owner in InLill)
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
}
