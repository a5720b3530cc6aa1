namespace LightLinkedList.Benchmarks;

/// <summary>Steps that would expose a hidden O(n). The baseline is the same step on a list a tenth as long, so the ratio should be far below 10.</summary>
public class Scaling
{
    private const int Size = 10_000;

    private static readonly Dictionary<string, Func<LillList<Item>, Action>> Steps = new()
    {
        ["take from the front"] = list => () => AtFirst(list.OfType<Item>(), item => _ = list.Remove(item) && list.Add(item)),
        ["take from the back"] = list => () => AtFirst(list.Reversed, item => _ = list.Remove(item) && list.Add(item)),
        ["move first to last"] = list => () => AtFirst(list.OfType<Item>(), list.MoveToLast),
        ["move last to first"] = list => () => AtFirst(list.Reversed, list.MoveToFirst),
        ["pass a gap"] = list => () => _ = list.Skip(1).Any(item => list.Remove(item) && list.Add(item)),
        ["undo the last add"] = UndoAdd,
        ["same item back"] = list => () => list.Add(list.RemoveLast()!),
        ["ask for more room"] = list => () => _ = list.EnsureCapacity(list.Count + 16) > 0 && list.Add(list.RemoveFirst()!),
        ["walk ten survivors"] = Survivors,
        ["pool an owner"] = Pool,
        ["index forward"] = list => ByIndex(list, step: 1, i => _ = list[i]),
        ["index backward"] = list => ByIndex(list, step: -1, i => _ = list[i]),
        ["nested indexes"] = list => ByIndex(list, step: 1, i => _ = list[i / 2] == list[i]),
        ["random indexes"] = list => ByIndex(list, step: 7_919, i => _ = list[i]),
        ["parallel indexes"] = list => ByIndex(list, step: 1, i => Parallel.For(0, 64, j => _ = list[(i + (j * 7_919)) % list.Count])),
        ["RemoveAt forward"] = list => ByIndex(list, step: 1, i => list.Insert(i, list.RemoveAt(i))),
        ["RemoveAt backward"] = list => ByIndex(list, step: -1, i => list.Insert(i, list.RemoveAt(i))),
        ["Remove forward"] = list => ByIndex(list, step: 1, i => _ = list[i] is var item && list.Remove(item) && list.Add(item)),
        ["Remove backward"] = list => ByIndex(list, step: -1, i => _ = list[i] is var item && list.Remove(item) && list.Add(item)),
        ["index, edit the end"] = list => ByIndex(list, step: 7_919, i => _ = list.Add(list.RemoveLast()!) && list[i] is null),
        ["neighbour pass"] = list => ByIndex(list, step: 2, i => list.MoveAfter(list[i + 1], list[i])),
        ["shuffle"] = list => ByIndex(list, step: -1, i => list.Swap(list[i], list[(int)(i * 2_654_435_761L % 1_000_003 % (i + 1))])),
        ["replace at random"] = Replace,
        ["IndexOf each item"] = IndexOf,
        ["index near the ends"] = list => () => list.MoveAfter(list[^3], list[2]),
        ["end of a log"] = list => () => _ = list.Add(list.RemoveAt(1)) && list.IndexOf(list[^40]) > 0,
    };

    private Action _short = null!, _long = null!;

    public static IEnumerable<string> Names => Steps.Keys;

    [ParamsSource(nameof(Names))]
    public string Step { get; set; } = "";

    [GlobalSetup]
    public void SetUp() => (_short, _long) = (Steps[Step](new(Item.Many(Size))), Steps[Step](new(Item.Many(Size * 10))));

    [Benchmark(Baseline = true)]
    public void Shorter() => _short();

    [Benchmark]
    public void TenTimesLonger() => _long();

    private static void AtFirst(LillList<Item>.View<Item> view, Action<Item> edit)
    {
        using var walk = view.GetEnumerator();
        if (walk.MoveNext()) edit(walk.Current);
    }

    /// <summary>One step of an endless loop by index. Each lap begins with a move, after which no position is known.</summary>
    private static Action ByIndex(LillList<Item> list, int step, Action<int> visit)
    {
        int count = list.Count, done = 0;
        return () =>
        {
            if (done == 0) list.MoveToLast(list.First!);
            visit((int)((((long)done * step) + count) % count));
            done = (done + 1) % count;
        };
    }

    private static Action Replace(LillList<Item> list)
    {
        var spare = new Item(0);
        return ByIndex(list, step: 7_919, i =>
        {
            Item member = list[i];
            list.Replace(member, spare);
            spare = member;
        });
    }

    private static Action IndexOf(LillList<Item> list)
    {
        Item[] items = list.ToArray();
        return ByIndex(list, step: 1, i => list.IndexOf(items[i]));
    }

    private static Action UndoAdd(LillList<Item> list)
    {
        var added = new Item(0);
        return () =>
        {
            list.Add(added);
            foreach (Item item in list.Reversed)
            {
                if (item != added) break;
                list.Remove(item);
            }
        };
    }

    private static Action Survivors(LillList<Item> list)
    {
        int spacing = list.Count / 10;
        list.RemoveAll(item => item.Value % spacing != 0);
        return () => _ = list.Sum(item => item.Value);
    }

    private static Action Pool(LillList<Item> owners)
    {
        var key = new LillKey<Item>();
        foreach (Item owner in owners) key.Attach(owner);
        return () =>
        {
            key.Detach(owners.First!);
            key.Attach(owners.First!);
        };
    }
}
