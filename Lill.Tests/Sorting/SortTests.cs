namespace LightLinkedList.Tests;

internal sealed class SortTests(Side side) : OnBothSides(side)
{
    private int _comparisons;

    [SetUp]
    public void SetUp() => _comparisons = 0;

    [Test]
    public void A_sorted_list_takes_one_comparison_for_each_neighbour_and_is_left_alone([Values(1, 2, 1_000)] int size)
    {
        var list = new LillList<Item>(Many(size));
        Entry[] entries = list.Table.Entries;
        using var walk = list.GetEnumerator();
        list.Sort(Counted(item => Number(item) / 2));
        _comparisons.ShouldBe(size - 1);
        list.Table.Entries.ShouldBeSameAs(entries);
    }

    [Test]
    public void A_nearly_sorted_list_takes_few_more([Values(50, 1_990)] int firstDrifter)
    {
        var list = new LillList<Item>(Many(2_000));
        int Key(Item item) => Number(item) - (Number(item) >= firstDrifter && Number(item) % 100 == firstDrifter % 100 ? 4 : 0);
        Item[] expected = [.. list.OrderBy(Key)];
        list.Sort(Counted(Key));
        list.SequenceEqual(expected).ShouldBeTrue();
        _comparisons.ShouldBeLessThan(firstDrifter < 100 ? 2_400 : 2_040);
        Invariants.Check(list);
    }

    [Test]
    public void Ties_count_as_being_in_order()
    {
        Item[] items = Many(2_000);
        var list = new LillList<Item>(items);
        list.Sort(Counted(item => item == items[1] ? 0 : 1));
        list.Take(3).ShouldBe([items[1], items[0], items[2]]);
        _comparisons.ShouldBeLessThanOrEqualTo(2_000);
    }

    [Test]
    public void Any_order_is_sorted_stably_in_n_log_n([Values(3, 1_000)] int distinctKeys)
    {
        var random = new Random(distinctKeys);
        for (int size = 2; size < 700; size += 1 + (size / 6))
        {
            var keys = Many(size).ToDictionary(item => item, _ => random.Next(distinctKeys));
            var list = new LillList<Item>(keys.Keys);
            list.RemoveFirst();
            Item[] expected = [.. list.OrderBy(item => keys[item])];
            _comparisons = 0;
            list.Sort(Comparer<Item>.Create(Counted(item => keys[item])));
            list.SequenceEqual(expected).ShouldBeTrue();
            _comparisons.ShouldBeLessThan((int)(size * (Math.Log(size, 2) + 2)));
            Invariants.Check(list);
        }
    }

    [Test]
    public void A_sort_makes_positions_quick_even_if_nothing_moves()
    {
        var list = ListOf("abxcd");
        list.Remove(X);
        list.Sort(ByName);
        list.Table.IsDense.ShouldBe(IsLong);
    }

    [Test]
    public void Edits_by_the_comparison_stand([Values("abcde", "abced", "edcba")] string word, [Values(1, 4)] int when, [Values("add", "remove", "swap", "move")] string edit)
    {
        var list = ListOf(word);
        list.Sort((p, q) =>
        {
            if (++_comparisons != when) return ByName(p, q);

            if (edit is "remove" or "swap") list.Remove(C);
            if (edit is "add" or "swap") list.AddFirst(X);
            if (edit == "move") list.MoveToFirst(C);
            return ByName(p, q);
        });
        list.ShouldSpell(edit switch { "add" => "abcdex", "remove" => "abde", "swap" => "abdex", _ => "abcde" });
        list.Table.IsDense.ShouldBe(IsLong);
    }

    [Test]
    public void A_swap_by_any_comparison_does_not_spoil_the_order()
    {
        ListOf("dbeac").Sort(Counted(item => item.Name[0]));
        for (int when = _comparisons; when > 0; when--)
        {
            var list = ListOf("dbeac");
            int left = when;
            list.Sort((p, q) =>
            {
                if (--left == 0) list.Swap(A, D);
                return ByName(p, q);
            });
            list.ShouldSpell("abcde");
        }
    }

    [Test]
    public void An_item_that_any_comparison_removes_and_adds_again_comes_last([Values("abcde", "abced", "edcba", "pnlobmkjacihgfed")] string word)
    {
        ListOf(word).Sort(Counted(item => item.Name[0]));
        for (int when = _comparisons; when > 0; when--)
        {
            var list = ListOf(word);
            int left = when;
            list.Sort((p, q) =>
            {
                if (--left == 0 && list.Remove(B)) list.AddFirst(B);
                return ByName(p, q);
            });
            list.ShouldSpell(string.Concat(word.OrderBy(letter => letter == 'b').ThenBy(letter => letter)));
        }
    }

    [Test]
    public void A_comparison_may_sort_the_list_another_way()
    {
        var list = ListOf("bdace");
        list.Sort((p, q) =>
        {
            if (++_comparisons == 3) list.Sort((x, y) => ByName(y, x));
            return ByName(p, q);
        });
        list.ShouldSpell("abcde");
    }

    [Test]
    public void A_comparison_that_throws_leaves_the_order([Values(1, 10, 30)] int when)
    {
        var list = ListOf("abzyxwvutsrqponm");
        Should.Throw<TimeoutException>(() => list.Sort((p, q) => ++_comparisons == when ? throw new TimeoutException() : ByName(p, q)));
        list.ShouldSpell("abzyxwvutsrqponm");
        list.Table.HasOpenWalks.ShouldBeFalse();
    }

    [Test]
    public void A_comparison_that_contradicts_itself_loses_nothing()
    {
        var random = new Random(1);
        var list = new LillList<Item>(Many(300));
        list.Sort((_, _) => random.Next(-1, 2));
        list.Distinct().Count().ShouldBe(300);
        Invariants.Check(list);
    }

    [Test]
    public void AddSorted_keeps_ties_in_their_order_of_arrival_and_members_in_place()
    {
        var list = ListOf("");
        var vowelsFirst = Comparer<Item>.Create(Counted(item => item is IVowel ? 0 : 1));
        foreach (Item item in new[] { C, E, B, A }) list.AddSorted(item, vowelsFirst).ShouldBeTrue();
        list.ShouldSpell("eacb");
        list.AddSorted(B, (_, _) => throw new TimeoutException()).ShouldBeFalse();
    }

    [Test]
    public void AddSorted_compares_an_item_that_arrives_in_order_once()
    {
        var list = ListOf("");
        foreach (Item item in Many(100)) list.AddSorted(item, Counted(Number));
        _comparisons.ShouldBe(99);
    }

    [Test]
    public void AddSorted_survives_a_comparison_that_throws_or_edits()
    {
        var list = ListOf("abcx");
        Should.Throw<TimeoutException>(() => list.AddSorted(D, (_, _) => throw new TimeoutException()));
        list.ShouldSpell("abcx");
        list.AddSorted(D, (p, q) => { list.Remove(p == C ? C : Y); list.TrimExcess(); return ByName(p, q); }).ShouldBeTrue();
        list.ShouldSpell("abdx");
        list.AddSorted(Y, (_, q) => { list.AddFirst(q); return 0; }).ShouldBeFalse();
        list.ShouldSpell("yabdx");
    }

    [Test]
    public void AddSorted_refuses_bad_input_before_it_compares()
    {
        var key = new LillKey<object>();
        LillList<object> list = key.Attach(X);
        list.Add(A);
        Should.Throw<ArgumentNullException>(() => list.AddSorted(B, (Comparison<object>)null)).ParamName.ShouldBe("comparison");
        Should.Throw<ArgumentNullException>(() => list.AddSorted(B, (IComparer<object>)null)).ParamName.ShouldBe("comparer");
        Should.Throw<ArgumentNullException>(() => list.AddSorted(null, (_, _) => throw new TimeoutException()));
        Should.Throw<ArgumentException>(() => list.AddSorted("text", (_, _) => throw new TimeoutException()));
        key.Detach(X);
        Should.Throw<InvalidOperationException>(() => list.AddSorted(B, (_, _) => 0));
    }

    private static int Number(Item item) => int.Parse(item.Name, System.Globalization.CultureInfo.InvariantCulture);

    private Comparison<Item> Counted(Func<Item, int> key) => (p, q) =>
    {
        _comparisons++;
        return key(p) - key(q);
    };
}
