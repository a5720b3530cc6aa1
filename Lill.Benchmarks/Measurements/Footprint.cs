namespace LightLinkedList.Benchmarks;

/// <summary>The bytes that a collection keeps alive, not counting its items.</summary>
internal static class Footprint
{
    private const int Lists = 10_000;

    // Forty sizes, evenly spaced on a log scale, so that no peer is caught only just before or after it grows.
    private static readonly int[] Sizes = [.. Enumerable.Range(0, 40).Select(i => (int)Math.Round(1_000 * Math.Pow(300, i / 39.0)))];

    public static int Report()
    {
        if (Type.GetType("Mono.Runtime") is not null)
        {
            Console.Error.WriteLine("Mono's count of live bytes gives impossible results by this method. Use another runtime.");
            return 2;
        }

        Item[] items = Item.Many(Sizes.Max());
        double pair = PerItem(items, Fill<PairPeer>);
        Console.WriteLine("| Collection | Bytes per item | Over the pair's | Bytes for four items | Bytes when empty |\n|---|--:|--:|--:|--:|");
        void Row(string name, Func<ArraySegment<Item>, object> fill, int box = 0)
        {
            double perItem = PerItem(items, fill);

            // Less the array that holds the lists, and the box around a peer.
            double Each(int count) => (Retained(() => Enumerable.Range(0, Lists).Select(_ => fill(new(items, 0, count))).ToArray()) / Lists) - IntPtr.Size - box;
            Console.WriteLine($"| {name} | {perItem:F1} | {perItem / pair:F2} | {Each(4):F0} | {Each(0):F0} |");
        }

        Row("Lill", Fill);
        Row("Lill, after churn", some => Churn(Fill(some), insideWalks: false));
        Row("Lill, after churn inside walks", some => Churn(Fill(some), insideWalks: true));
        Row("pair", Fill<PairPeer>, box: 32);
        Row("LinkedList", some => new LinkedList<Item>(some));
        Row("HashSet", Fill<HashSetPeer>, box: 24);
        Row("List", Fill<ListPeer>, box: 24);
        Row("copy-on-write", some => some.ToArray());
        return 0;
    }

    private static double PerItem(Item[] items, Func<ArraySegment<Item>, object> fill) =>
        Sizes.Average(size => Retained(() => fill(new(items, 0, size))) / size);

    private static double Retained(Func<object> build)
    {
        long before = GC.GetTotalMemory(forceFullCollection: true);
        object built = build();
        long after = GC.GetTotalMemory(forceFullCollection: true);
        GC.KeepAlive(built);
        return after - before;
    }

    private static LillList<Item> Fill(ArraySegment<Item> items) => [.. items];

    private static object Fill<TPeer>(ArraySegment<Item> items) where TPeer : struct, IPeer
    {
        var peer = new TPeer();
        foreach (Item item in items) peer.Add(item);
        return peer;
    }

    private static LillList<Item> Churn(LillList<Item> list, bool insideWalks)
    {
        for (int round = 0; round < 6; round++)
        {
            foreach (Item item in insideWalks ? list : list.ToArray().AsEnumerable())
            {
                list.Remove(item);
                list.Add(item);
            }
        }

        return list;
    }
}
