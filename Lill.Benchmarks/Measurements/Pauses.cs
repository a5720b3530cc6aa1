using System.Diagnostics;

namespace LightLinkedList.Benchmarks;

/// <summary>What an average hides: the longest single calls, and what attached owners cost the collector.</summary>
internal static class Pauses
{
    public static void Report()
    {
        Console.WriteLine("| Items | Longest remove-and-add, ms | A move that copies, ms |\n|--:|--:|--:|");
        Edits(100_000);
        foreach (int size in (int[])[1_000, 100_000, 1_000_000]) Console.WriteLine($"| {size:N0} | {Edits(size)} |");

        Console.WriteLine("\n| Live objects | Generation 0, ms | Full collection, ms |\n|---|--:|--:|");
        Collections("100,000 objects in trees, with a `LillList<T>` field", () => Trees(owner => owner.Components = []));
        Collections("100,000 attached owners", () => Owners(100_000));
        Collections("100,000 collected owners of an exclusive key", () => CollectedOwners(100_000));
        Collections("100,000 owners in trees ten deep", () => NestedOwners(keepFlatList: false));
        Collections("the same, with a flat list of them", () => NestedOwners(keepFlatList: true));
        Collections("a chain of ten beside 100,000 owners", () => Chain(10, others: 100_000));
        Collections("a chain of 1,000 owners", () => Chain(1_000));
        Collections("a chain of 10,000 owners", () => Chain(10_000));
    }

    private static double Milliseconds(Action action) => Clock.Nanoseconds(action) / 1e6;

    private static double MedianOfFive(Func<double> measure) => Clock.Median(Enumerable.Range(0, 5).Select(_ => measure()));

    private static string Edits(int size)
    {
        Item[] items = Item.Many(size);
        var list = new LillList<Item>(items);
        var random = new Random(1);
        Action edit = () =>
        {
            Item item = items[random.Next(size)];
            list.Remove(item);
            list.Add(item);
        };

        // Twice the size in edits always takes in a compaction.
        double longest = MedianOfFive(() => Enumerable.Range(0, size * 2).Max(_ => Milliseconds(edit)));
        double move = MedianOfFive(() =>
        {
            using var walk = list.GetEnumerator();
            return Milliseconds(() => list.MoveToLast(list.First!));
        });
        return $"{longest:F3} | {move:F3}";
    }

    private static void Collections(string name, Func<object> build)
    {
        object live = build();
        for (int i = 0; i < 3; i++)
        {
            GC.Collect();
            GC.WaitForPendingFinalizers();
        }

        double young = MedianOfFive(() => Milliseconds(() => GC.Collect(0)));
        double full = MedianOfFive(() => Milliseconds(GC.Collect));
        Console.WriteLine($"| {name} | {young:F2} | {full:F1} |");
        GC.KeepAlive(live);
    }

    private static object Owners(int count)
    {
        var key = new LillKey<object>();
        Entity[] owners = [.. Enumerable.Range(0, count).Select(_ => new Entity())];
        foreach (Entity owner in owners) key.Attach(owner).Add(new Health());
        return (key, owners);
    }

    private static object NestedOwners(bool keepFlatList)
    {
        var key = new LillKey<object>();
        object roots = Trees(key.Attach);
        return (key, roots, keepFlatList ? key.GetOwners() : null);
    }

    // A thousand trees of a hundred entities: ten levels, with a random parent on the level above. Parents are made first.
    private static List<Entity> Trees(Func<Entity, LillList<object>> listFor)
    {
        var random = new Random(1);
        List<Entity> roots = [];
        for (int tree = 0; tree < 1_000; tree++)
        {
            roots.Add(new());
            LillList<object>[] level = [listFor(roots[tree])];
            for (int depth = 1; depth < 10; depth++)
            {
                LillList<object>[] parents = level;
                level = new LillList<object>[11];
                for (int i = 0; i < level.Length; i++)
                {
                    var child = new Entity();
                    parents[random.Next(parents.Length)].Add(child);
                    level[i] = listFor(child);
                }
            }
        }

        return roots;
    }

    // Each had one item. They die together, so that no add finds the table full and frees their entries.
    private static LillExclusiveKey<object> CollectedOwners(int count)
    {
        var key = new LillExclusiveKey<object>();
        Entity[] owners = [.. Enumerable.Range(0, count).Select(_ => new Entity())];
        foreach (Entity owner in owners) key.Attach(owner).Add(new Health());
        foreach (Entity owner in owners) key.Detach(owner);
        return key;
    }

    // Attached from the far end, which is the collector's worst order.
    private static object Chain(int length, int others = 0)
    {
        var key = new LillKey<object>();
        object head = new();
        for (int i = 0; i < length; i++)
        {
            object owner = new();
            key.Attach(owner).Add(head);
            head = owner;
        }

        // The others have a key of their own, and nothing to do with the chain.
        return (key, head, Owners(others));
    }
}
