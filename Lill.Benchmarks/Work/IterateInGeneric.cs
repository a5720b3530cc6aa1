using System.Runtime.CompilerServices;

namespace LightLinkedList.Benchmarks;

/// <summary>Loops over one type of component in a generic method. It is not inlined, so its code is shared by all types.</summary>
public class IterateInGeneric : OnEditedOwners
{
    [Benchmark(Baseline = true)]
    public int Table()
    {
        int sum = 0;
        foreach (Entity owner in InTable) sum += LastInTable<Health>(owner)!.Points;
        return sum;
    }

    [Benchmark]
    public int Lill()
    {
        int sum = 0;
        foreach (Entity owner in InLill) sum += LastInLill<Health>(owner)!.Points;
        return sum;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static T? LastInTable<T>(object owner) where T : class
    {
        T? last = null;
        List<object> list = TablePeer.ListOf(owner);
        for (int i = 0; i < list.Count; i++)
        {
            if (list[i] is T match) last = match;
        }

        return last;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static T? LastInLill<T>(object owner) where T : class
    {
        T? last = null;
        foreach (T match in LightLinkedList.Lill.Iterate<T>(owner)) last = match;
        return last;
    }
}
