namespace LightLinkedList.Benchmarks;

/// <summary>Jobs that would expose a hidden O(n), each at one size and at ten times that.</summary>
internal static class Scaling
{
    private const int Repeats = 300_000;

    public static void Report()
    {
        Console.WriteLine("| Job | n | ns a step | At 10 × n |\n|---|--:|--:|--:|");
        Row("drain n items from the front, starting a walk at each step", 50_000, n => Drain(n, front: true));
        Row("the same from the back", 50_000, n => Drain(n, front: false));
        Row("a loop that moves its first item to the end, and leaves", 10_000, n => Rotate(n, Loops.Foreach));
        Row("the same backwards, in `Reversed`", 10_000, n => Rotate(n, Loops.Reversed));
        Row("the same in `Lill.Find`, with a remove and an add between the loops", 10_000, n => Rotate(n, Loops.FindAndChurn));
        Row("a loop that passes its first item, removes the second, and leaves", 50_000, Gap);
        Row("remove and add the same item, among n", 50_000, SameItem);
        Row("walk the 10 survivors of n", 50_000, Survivors);
        Row("detach and attach a pooled owner, beside n others", 10_000, Pool);
    }

    private static void Row(string job, int n, Func<int, double> nanoseconds)
    {
        double Median(int size) => Clock.Median(Enumerable.Range(0, 5).Select(_ => nanoseconds(size)));

        // The first round only warms the JIT.
        Median(n * 10);
        Console.WriteLine($"| {job} | {n:N0} | {Median(n):F1} | {Median(n * 10):F1} |");
    }

    private static double Time(int steps, Action step)
    {
        GC.Collect();
        return Clock.Nanoseconds(() =>
        {
            for (int i = 0; i < steps; i++) step();
        }) / steps;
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

    // Enough steps to take in several compactions at either size.
    private static double Rotate(int n, Action<object, LillList<object>> loop)
    {
        object owner = Lill.Attach(new object());
        LillList<object> list = Lill.GetList(owner);
        list.AddRange(Item.Many(n));
        return Time(Repeats * 2, () => loop(owner, list));
    }

    private static double Gap(int n)
    {
        var list = new LillList<Item>(Item.Many(n));
        return Time(n - 1, () =>
        {
            foreach (Item item in list)
            {
                if (item != list.First && list.Remove(item)) break;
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

    private static class Loops
    {
        public static void Foreach(object owner, LillList<object> list)
        {
            foreach (object item in list)
            {
                list.MoveToLast(item);
                break;
            }
        }

        public static void Reversed(object owner, LillList<object> list)
        {
            foreach (object item in list.Reversed)
            {
                list.MoveToFirst(item);
                break;
            }
        }

        public static void FindAndChurn(object owner, LillList<object> list)
        {
            Lill.Find(owner, MoveToLast, list);
            list.Add(list.RemoveFirst()!);
        }

        private static bool MoveToLast(object item, int index, LillList<object> list)
        {
            list.MoveToLast(item);
            return true;
        }
    }
}
