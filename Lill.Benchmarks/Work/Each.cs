namespace LightLinkedList.Benchmarks;

/// <summary>Calls back for each component of each owner.</summary>
public class EachItem : OnEditedOwners
{
    private readonly Action<object> _callback;
    private int _sum;

    public EachItem() => _callback = item => _sum += item is Health health ? health.Points : 0;

    [Benchmark(Baseline = true)]
    public int Table()
    {
        _sum = 0;
        foreach (Entity owner in InTable) TablePeer.Each(owner, _callback);
        return _sum;
    }

    [Benchmark]
    public int Lill()
    {
        _sum = 0;
        foreach (Entity owner in InLill) LightLinkedList.Lill.Each(owner, _callback);
        return _sum;
    }
}

public class EachWithContext : OnEditedOwners
{
    private static readonly Action<object, int, EachWithContext> Callback = static (item, _, work) => work._sum += item is Health health ? health.Points : 0;

    private int _sum;

    [Benchmark(Baseline = true)]
    public int Table()
    {
        _sum = 0;
        foreach (Entity owner in InTable) TablePeer.Each(owner, Callback, this);
        return _sum;
    }

    [Benchmark]
    public int Lill()
    {
        _sum = 0;
        foreach (Entity owner in InLill) LightLinkedList.Lill.Each(owner, Callback, this);
        return _sum;
    }
}

public class EachOfType : OnEditedOwners
{
    private readonly Action<Health> _callback;
    private int _sum;

    public EachOfType() => _callback = health => _sum += health.Points;

    [Benchmark(Baseline = true)]
    public int Table()
    {
        _sum = 0;
        foreach (Entity owner in InTable) TablePeer.Each(owner, _callback);
        return _sum;
    }

    [Benchmark]
    public int Lill()
    {
        _sum = 0;
        foreach (Entity owner in InLill) LightLinkedList.Lill.Each(owner, _callback);
        return _sum;
    }
}
