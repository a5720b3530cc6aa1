namespace LightLinkedList.Tests;

internal sealed class BulkTests(Side side) : OnBothSides(side)
{
    [Test]
    public void AddRange_skips_members_and_repeats()
    {
        var list = ListOf("ab");
        list.AddRange([C, A, D, C]).ShouldBe(2);
        list.ShouldSpell("abcd");
    }

    [Test]
    public void Bulk_calls_take_the_list_itself_and_lazy_queries_over_it()
    {
        var list = ListOf("abc");
        list.AddRange(list).ShouldBe(0);
        list.Table.Capacity.ShouldBe(IsLong ? 32 : 4);
        list.AddRange(list.Select(item => Letter((char)(item.Name[0] + 3)))).ShouldBe(3);
        list.Splice(1, 4, list.Reversed).Spell().ShouldBe("bcde");
        list.ShouldSpell("aedcbf");
    }

    [Test]
    public void Bulk_calls_take_a_million_items()
    {
        Item[] items = Many(1_000_000);
        var list = ListOf("ab");
        list.Splice(1, 0, items);
        (list.Count, list.GetAt(1), list.GetPrevious(B)).ShouldBe((1_000_002, items[0], items[^1]));
        list.RemoveAll(item => item != A && item != B).ShouldBe(1_000_000);
        list.ShouldSpell("ab");
    }

    [Test]
    public void A_throwing_source_predicate_or_comparer_changes_nothing()
    {
        static bool FailAtC(Item item) => item == C ? throw new TimeoutException() : true;

        var list = ListOf("dbac");
        IEnumerable<Item> source = ListOf("xyc").Where(FailAtC);
        Should.Throw<TimeoutException>(() => list.AddRange(source));
        Should.Throw<TimeoutException>(() => list.Splice(0, 2, source));
        Should.Throw<TimeoutException>(() => list.RemoveAll(FailAtC));
        Should.Throw<TimeoutException>(() => list.Sort((p, q) => FailAtC(q) ? ByName(p, q) : 0));
        list.ShouldSpell("dbac");
    }

    [Test]
    public void RemoveAll_counts_only_what_it_removed_itself()
    {
        var list = ListOf("abcd");
        list.RemoveAll(_ => false).ShouldBe(0);
        list.RemoveAll(item =>
        {
            if (item == B) list.Splice(0, 1, [X]);
            return item != D;
        }).ShouldBe(2);
        list.ShouldSpell("xd");
    }

    [Test]
    public void Sort_is_stable([Values(0, 1, 2, 16, 17, 1_000, 30_001)] int count)
    {
        var random = new Random(count);
        Dictionary<Item, int> layers = Many(count).ToDictionary(item => item, _ => random.Next(7));
        var list = new LillList<Item>(layers.Keys);
        list.Sort(Comparer<Item>.Create((p, q) => layers[p] - layers[q]));
        list.SequenceEqual(layers.Keys.OrderBy(item => layers[item])).ShouldBeTrue();
        (count < 16 || list.Table.IsDense).ShouldBeTrue();
    }

    [Test]
    public void The_edits_of_a_comparer_stand()
    {
        var list = ListOf("dcba");
        list.Sort((p, q) =>
        {
            list.Remove(C);
            list.AddFirst(X);
            return ByName(p, q);
        });
        list.ShouldSpell("abdx");
    }

    [Test]
    public void An_inconsistent_comparer_loses_no_item()
    {
        var random = new Random(1);
        Item[] items = Many(200);
        var list = new LillList<Item>(items);
        list.Sort((_, _) => random.Next(-1, 2));
        list.ShouldBe(items, ignoreOrder: true);
    }

    [TestCase("", "")]
    [TestCase("a", "a")]
    [TestCase("ab", "ba")]
    [TestCase("abcdefghij", "jihgfedcba")]
    public void Reverse_reverses(string before, string after)
    {
        var list = ListOf(before);
        list.Reverse();
        list.ShouldSpell(after);
        list.Table.IsInSlotOrder.ShouldBe(IsLong);
    }

    [Test]
    public void Items_are_copied_in_order()
    {
        var array = new Item[4];
        ListOf("ab").CopyTo(array, 2);
        array.ShouldBe([null, null, A, B]);
        ListOf("cab").ToArray().ShouldBe([C, A, B]);
        ListOf("").ToArray().ShouldBeEmpty();
    }

    private static int ByName(Item p, Item q) => string.CompareOrdinal(p.Name, q.Name);
}
