using System.Runtime.CompilerServices;

namespace LightLinkedList.Benchmarks;

/// <summary>Finds one component of each owner by its type.</summary>
public class Find : OnOwners
{
    [Benchmark(Baseline = true)]
    public int Table()
    {
        int sum = 0;
        foreach (Entity owner in InTable) sum += First<Health>(owner)!.Points;
        return sum;
    }

    [Benchmark]
    public int Lill()
    {
        int sum = 0;
        foreach (Entity owner in InLill) sum += LightLinkedList.Lill.Find<Health>(owner)!.Points;
        return sum;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T? First<T>(object owner) where T : class
    {
        List<object> list = Entities.ListOf(owner);
        for (int i = 0; i < list.Count; i++)
        {
            if (list[i] is T match) return match;
        }

        return null;
    }
}

public class FindEdited : Find
{
    protected override bool IsEdited => true;
}
