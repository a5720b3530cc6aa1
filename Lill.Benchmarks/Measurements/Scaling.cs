using System.Diagnostics;

namespace LightLinkedList.Benchmarks;

/// <summary>Jobs that would expose a hidden O(n), each at one size and at ten times that.</summary>
internal static class Scaling
{
    private const int Repeats = 1_000_000;

    public static void Report()
    {
        Console.WriteLine("| Job | n | ns a step | At 10 × n |\n|---|--:|--:|--:|");
        Row("drain n items from the front, starting a walk at each step", 50_000, n => Drain(n, front: true));
        Row("the same from the back", 50_000, n => Drain(n, front: false));
        Row("remove and add the same item, among n", 50_000, SameItem);
        Row("walk the 10 survivors of n", 50_000, Survivors);
        Row("detach and attach a pooled owner, beside n others", 10_000, Pool);
    }

    private static void Row(string job, int n, Func<int, double> nanoseconds)
    {
        double Median(int size) => Enumerable.Range(0, 15).Select(_ => nanoseconds(size)).Order().ElementAt(7);

        // The first round only warms the JIT.
        Median(n * 10);
        Console.WriteLine($"| {job} | {n:N0} | {Median(n):F1} | {Median(n * 10):F1} |");
    }

    private static double Time(int steps, Action step)
    {
        GC.Collect();
        long start = Stopwatch.GetTimestamp();
        for (int i = 0; i < steps; i++) step();
        return Stopwatch.GetElapsedTime(start).TotalNanoseconds / steps;
    }

    private static double Drain(int n, bool front)
    {
        var list = new LillList<Item>(Item.Many(n));
        return Time(n, () =>
        {
            foreach (Item item in front ? list.OfType<Item>() : list.Reversed)
            {
                list.Remove(item);
                break;
            }
        });
    }

    private static double SameItem(int n)
    {
        var list = new LillList<Item>(Item.Many(n));
        Item item = list.First!;
        return Time(Repeats * 3, () =>
        {
            list.Remove(item);
            list.Add(item);
        });
    }

    private static double Survivors(int n)
    {
        var list = new LillList<Item>(Item.Many(n));
        int index = 0, sum = 0;
        list.RemoveAll(_ => index++ % (n / 10) != 0);
        return Time(Repeats, () =>
        {
            foreach (Item item in list) sum += item.Value;
        });
    }

    private static double Pool(int n)
    {
        var key = new LillKey<Item>();
        Item[] owners = Item.Many(n + 100);
        foreach (Item owner in owners) key.Attach(owner);
        int turn = 0;
        return Time(Repeats, () =>
        {
            Item owner = owners[turn++ % 100];
            key.Detach(owner);
            key.Attach(owner);
        });
    }
}
