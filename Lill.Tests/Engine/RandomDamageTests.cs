// A Debug build asserts the invariants that the damage breaks.
#if !DEBUG
using static LightLinkedList.Tests.Invariants;

namespace LightLinkedList.Tests;

/// <summary>Holds random damage to the whole rule for a damaged list.</summary>
internal sealed class RandomDamageTests
{
    private static readonly (string Name, Action<LillList<Item>, Item, int> Make)[] Calls =
    [
        ("Add", (list, item, _) => list.Add(item)),
        ("Remove", (list, item, _) => list.Remove(item)),
        ("Remove by type", (list, _, _) => list.Remove<Vowel>()),
        ("Contains a delegate", (list, item, _) => list.Table.FindEqualDelegate((Func<string>)item.ToString)),
        ("IndexOf", (list, item, _) => list.IndexOf(item)),
        ("GetAt", (list, _, at) => list.GetAt(at)),
        ("Insert", (list, item, at) => list.Insert(at, item)),
        ("MoveTo", (list, item, at) => list.MoveTo(at, item)),
        ("Swap", (list, item, at) => list.Swap(item, list[at])),
        ("Replace", (list, item, at) => list.Replace(list[at], item)),
        ("Splice", (list, item, at) => list.Splice(at, 1, [item])),
        ("Slice", (list, _, at) => list.Slice(0, at)),
        ("AddSorted", (list, item, _) => list.AddSorted(item, ByName)),
        ("RemoveAll", (list, item, _) => list.RemoveAll(member => member == item)),
        ("a walk that moves", (list, item, _) => list.Find(member => { list.MoveToFirst(member); return member == item; })),
        ("a backward walk", (list, _, _) => list.Reversed.All(_ => true).ShouldBeTrue()),
        ("a backward walk that moves", (list, _, _) => list.Reversed.All(member => { list.MoveToLast(member); return true; }).ShouldBeTrue()),
        ("a walk that stays open", (list, _, _) => list.GetEnumerator()),
        ("AddRange from it", (list, _, _) => new LillList<Item>().AddRange(list)),
        ("Sort", (list, _, _) => list.Sort(ByName)),
        ("Reverse", (list, _, _) => list.Reverse()),
        ("ToArray", (list, _, _) => list.ToArray()),
        ("TrimExcess", (list, _, _) => list.TrimExcess()),
        ("EnsureCapacity", (list, _, at) => list.EnsureCapacity(at)),
    ];

    [Test]
    public void Every_call_ends_and_draining_ends_and_no_other_list_is_harmed()
    {
        Item[] items = Many(50);
        for (int seed = 0; seed < 500; seed++)
        {
            var random = new Random(seed);
            var list = new LillList<Item>(items.Take(seed % 2 == 0 ? 6 : 40));
            for (int step = 0; step < 12; step++)
            {
                if (step % 4 == 1) Damage(list, random);
                var (name, make) = Calls[random.Next(Calls.Length)];
                Damaged.ShouldEnd($"{name}, for seed {seed},", () => Throws(() => make(list, items[random.Next(items.Length)], random.Next(Math.Max(0, list.Count)))));
            }

            Action[] removals = [() => list.RemoveFirst(), () => list.RemoveLast(), () => list.RemoveAt(list.Count / 2), list.Clear];
            Damaged.ShouldEnd($"draining, for seed {seed},", () =>
            {
                for (int before = list.Count; before != 0 && !Throws(removals[seed / 2 % 4]); before = list.Count)
                    Require(list.Count < before, $"the count falls, for seed {seed}");
            });
        }
    }

    private static void Damage(LillList<Item> list, Random random)
    {
        // No writer touches the array that all lists without storage share.
        Entry[] entries = list.Table.Entries;
        ref Entry entry = ref entries[random.Next(3) == 0 ? 0 : random.Next(entries.Length)];
        switch (entries.Length == 1 ? 0 : random.Next(6))
        {
            case 0: list.ClaimCount(random.Next(-1, list.Table.Capacity + 2)); break;
            case 1: entry.Next = random.Next(entries.Length); break;
            case 2: entry.Previous = random.Next(entries.Length); break;
            case 3: entry.Item = null; break;
            case 4: list.ClaimNoEntries(); break;
            default: list.Claim(nameof(LinkTable.Order), list.Table.Order ^ (ulong)random.Next(256)); break;
        }
    }

    private static bool Throws(Action call)
    {
        try { call(); }
        catch (SystemException error) when (error is not (AccessViolationException or InvalidCastException or OutOfMemoryException)) { return true; }
        return false;
    }
}
#endif
