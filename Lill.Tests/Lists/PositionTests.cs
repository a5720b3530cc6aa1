namespace LightLinkedList.Tests;

internal sealed class PositionTests(Side side) : OnBothSides(side)
{
    [Test]
    public void Positions_count_from_zero_in_list_order([Values] bool shuffled)
    {
        var list = ListOf(shuffled ? "bcdea" : "xabcde");
        if (shuffled) list.MoveToFirst(A);
        else list.RemoveFirst();

        Enumerable.Range(0, 5).Select(list.GetAt).Spell().ShouldBe("abcde");
        new[] { A, B, C, D, E, X }.Select(list.IndexOf).ShouldBe([0, 1, 2, 3, 4, -1]);
        list.Table.IsDense.ShouldBe(IsLong && !shuffled);
        list.RemoveAt(3).ShouldBe(D);
        list.ShouldSpell("abce");
    }

    [Test]
    public void The_indexer_counts_from_either_end()
    {
        var list = ListOf("bcda");
        list.MoveToFirst(A);
        (list[0], list[2], list[^1]).ShouldBe((A, C, D));
    }

    [TestCase(0, 'x', "xabc")]
    [TestCase(2, 'x', "abxc")]
    [TestCase(3, 'x', "abcx")]
    [TestCase(0, 'c', "abc")]
    public void Insert_adds_at_a_position_and_never_moves(int index, char item, string after)
    {
        var list = ListOf("abc");
        list.Insert(index, Letter(item)).ShouldBe(after != "abc");
        list.ShouldSpell(after);
    }

    [Test]
    public void MoveTo_leaves_the_item_at_the_position_and_reports_nothing([Range(0, 3)] int from, [Range(0, 3)] int to)
    {
        var list = ListOf("abcd");
        list.Added += _ => throw new TimeoutException();
        list.Removed += _ => throw new TimeoutException();
        using IEnumerator<Item> walk = list.GetEnumerator();
        list.MoveTo(to, list[from]);
        list.ShouldSpell("abcd".Remove(from, 1).Insert(to, "abcd".Substring(from, 1)));
        walk.Rest().ShouldBe("abcd");
    }

    [TestCase(0, 0, "")]
    [TestCase(0, 4, "abcd")]
    [TestCase(1, 2, "bc")]
    [TestCase(4, 0, "")]
    public void A_slice_is_a_new_list(int start, int count, string expected)
    {
        var list = ListOf("abcd");
        var slice = list.Slice(start, count);
        slice.ShouldSpell(expected);
        slice.Clear();
        list.ShouldSpell("abcd");
    }

    [Test]
    public void An_empty_slice_may_start_at_the_end_of_any_list([Values("", "a", "abcd")] string word, [Values] bool shuffled)
    {
        var list = ListOf(word);
        if (shuffled && list.Count > 0) list.MoveToLast(A);
        list.Slice(list.Count, 0).ShouldSpell("");
    }

    [Test]
    public void A_copy_allocates_its_storage_once_and_an_empty_one_none()
    {
        var list = new LillList<Item>(Many(100));
        long Excess() => Collector.AllocatedBy(() => list.Slice(0, 100)) - Collector.AllocatedBy(() => new LillList<Item>().Table.Reserve(adding: 100, removing: 0));

        // The first round compiles the code, which may allocate.
        Excess();
        Excess().ShouldBe(0);
        ListOf("").ToArray().ShouldBeSameAs(Array.Empty<Item>());
    }

    [TestCase("abc", 0, 0, "xy", "", "xyabc")]
    [TestCase("abc", 0, 1, "xy", "a", "xybc")]
    [TestCase("abc", 1, 1, "xy", "b", "axyc")]
    [TestCase("abc", 2, 0, "xy", "", "abxyc")]
    [TestCase("abc", 2, 1, "xy", "c", "abxy")]
    [TestCase("abc", 3, 0, "xy", "", "abcxy")]
    [TestCase("abc", 0, 3, "", "abc", "")]
    [TestCase("", 0, 0, "xy", "", "xy")]
    [TestCase("abcd", 1, 2, "dcxxab", "bc", "acxbd")]
    public void Splice_removes_and_then_adds(string before, int start, int count, string items, string removed, string after)
    {
        var list = ListOf(before);
        list.Splice(start, count, items.Select(Letter)).Spell().ShouldBe(removed);
        list.ShouldSpell(after);
    }

    [Test]
    public void Splice_checks_the_range_before_and_after_reading_the_source()
    {
        var list = ListOf("abc");
        IEnumerable<Item> shortening = ListOf("x").Where(_ => list.Remove(C));
        Should.Throw<ArgumentOutOfRangeException>(() => list.Splice(1, 3, shortening));
        list.ShouldSpell("abc");
        Should.Throw<ArgumentOutOfRangeException>(() => list.Splice(1, 2, shortening));
        list.ShouldSpell("ab");
    }
}
