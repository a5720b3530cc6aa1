namespace LightLinkedList.Benchmarks;

/// <summary>Finds one component of each owner by its type.</summary>
public class Find : OnOwners
{
    [Benchmark(Baseline = true)]
    public int Table()
    {
        int sum = 0;
        foreach (Entity owner in InTable) sum += TablePeer.Find<Health>(owner)!.Points;
        return sum;
    }

    [Benchmark]
    public int Lill()
    {
        int sum = 0;
        foreach (Entity owner in InLill) sum += LightLinkedList.Lill.Find<Health>(owner)!.Points;
        return sum;
    }
}

public class FindEdited : Find
{
    protected override bool IsEdited => true;
}

public class FindByPredicate : OnEditedOwners
{
    private static readonly Func<Health, bool> IsAlive = static health => health.Points > 0;

    [Benchmark(Baseline = true)]
    public int Table()
    {
        int sum = 0;
        foreach (Entity owner in InTable) sum += TablePeer.Find(owner, IsAlive)!.Points;
        return sum;
    }

    [Benchmark]
    public int Lill()
    {
        int sum = 0;
        foreach (Entity owner in InLill) sum += LightLinkedList.Lill.Find(owner, IsAlive)!.Points;
        return sum;
    }
}
