namespace LightLinkedList.Tests;

/// <summary>Tables as racing writers could leave them, damaged by hand so that each guard is reached in every run.</summary>
internal sealed class DamageTests
{
    private static readonly Dictionary<string, Action<object, LillList<object>>> Calls = new()
    {
        ["First"] = (_, list) => GC.KeepAlive(list.First),
        ["Last"] = (_, list) => GC.KeepAlive(list.Last),
        ["GetTail<T>"] = (owner, _) => Lill.GetTail<Item>(owner),
        ["cursor forward"] = (_, list) => list.GetCursor().MoveNext(),
        ["cursor backward"] = (_, list) => list.GetCursor().MovePrevious(),
        ["Insert"] = (_, list) => list.Insert(1, X),
        ["MoveTo"] = (_, list) => list.MoveTo(1, list.Table[1]),
        ["ToArray"] = (_, list) => list.ToArray(),
        ["Slice"] = (_, list) => list.Slice(0, 2),
        ["Reverse"] = (_, list) => list.Reverse(),
        ["RemoveFirst"] = (_, list) => list.RemoveFirst(),
        ["RemoveLast"] = (_, list) => list.RemoveLast(),
        ["RemoveAt"] = (_, list) => list.RemoveAt(0),
        ["Remove<T>"] = (_, list) => list.Remove<Item>(),
        ["Remove(First)"] = (_, list) => list.Remove(list.First),
        ["Remove(list[0])"] = (_, list) => list.Remove(list[0]),
        ["Remove(list[^1])"] = (_, list) => list.Remove(list[list.Count - 1]),
        ["Remove by Splice"] = (_, list) => list.Splice(0, 1, []),
        ["Remove by Clear"] = (_, list) => list.Clear(),
        ["Remove by Detach"] = (owner, _) => Lill.Detach(owner),
    };

    private static IEnumerable<string> CallNames => Calls.Keys;

    private static IEnumerable<string> RemovalNames => CallNames.Where(name => name.StartsWith("Remove", StringComparison.Ordinal));

    [Test]
    public void A_cycle_left_by_racing_writers_makes_nothing_spin()
    {
        object owner = Lill.Attach(new object());
        var list = Lill.GetList(owner);
        list.MadeLong().AddRange([B, C, D, A]);
        list.MoveToFirst(A);
        list.Table.Entries[2].Next = 1;
        list.Table.Entries[1].Previous = 2;

        Should.Throw<InvalidOperationException>(() => Lill.Find<Uri>(owner));
        list.Take(100).Count().ShouldBe(list.Table.Entries.Length);

        // This item is now outside the cycle, and claims the same place as one inside it.
        list.Table.Entries[3].Previous = 1;
        Should.Throw<InvalidOperationException>(() => list.Table.MakeDense());
    }

    // A bound that counts the wrong way gets through a cycle too, by overflowing after two billion steps.
    [Test]
    public void A_search_follows_no_more_links_than_there_are_items()
    {
        object owner = Lill.Attach(new object());
        var list = Lill.GetList(owner);
        list.MadeLong().AddRange([(Func<string>)A.ToString, B, C, E]);
        list.MoveAfter(C, B);
        list.ClaimCount(3);

        Should.Throw<InvalidOperationException>(() => Lill.Find<IVowel>(owner));
        list.Contains((Func<string>)A.ToString).ShouldBeFalse();
    }

    [Test]
    public void IndexOf_gives_up_on_an_item_that_the_links_do_not_reach()
    {
        Item[] items = Many(40);
        var list = new LillList<Item>(items);
        list.MoveToLast(items[0]);
        list.Table.Entries[3].Next = 2;
        Should.Throw<InvalidOperationException>(() => list.IndexOf(items[10]));
    }

    // The lists have been moved in, so that a long one is not dense.
    [Test]
    public void A_call_that_finds_no_item_where_the_count_promises_one_throws([ValueSource(nameof(CallNames))] string call, [Values] Side side, [Values] bool hasHandler)
    {
        object owner = Lill.Attach(new object());
        var list = Lill.GetList(owner);
        list.AddRange(Many(side == Side.Long ? 40 : 4));
        list.MoveToLast(list.First);
        if (hasHandler) list.Removed += item => item.ShouldNotBeNull();
        CutOff(list);

        Should.Throw<InvalidOperationException>(() => Calls[call](owner, list)).Message.ShouldContain("corrupt");
    }

    [Test]
    public void A_long_list_that_was_cut_off_refuses_walks_searches_positions_and_rebuilds(
        [Values("walk", "backward", "search", "index", "sort", "grow", "compact")] string call)
    {
        var list = new LillList<Item>(Many(40));
        list.MoveToLast(list.First);
        CutOff(list);

        Action failing = call switch
        {
            "walk" => () => list.GetEnumerator(),
            "backward" => () => list.Reversed.GetEnumerator(),
            "search" => () => list.Find<Item>(),
            "index" => () => _ = list[39],
            "sort" => () => list.Sort(ByName),
            "grow" => () => list.EnsureCapacity(100),
            _ => list.TrimExcess,
        };
        Should.Throw<InvalidOperationException>(failing).Message.ShouldContain("corrupt");
        list.Table.HasOpenWalks.ShouldBeFalse();
    }

    [Test]
    public void Removing_an_end_that_the_index_has_lost_throws([Values("Remove<T>", "Remove(First)", "Remove(list[0])", "Remove(list[^1])")] string call)
    {
        var list = new LillList<object>(Many(40));
        list.Table.Long.Index.Clear();
        Should.Throw<InvalidOperationException>(() => Calls[call](null, list)).Message.ShouldContain("corrupt");
    }

    [Test]
    public void No_position_is_learnt_past_the_end_of_the_links()
    {
        var list = new LillList<Item>(Many(40));
        list.MoveToLast(list.First);
        list.Table.Entries[5].Next = 0;
        Should.Throw<InvalidOperationException>(() => list[10]);
    }

    [Test]
    public void Emptying_a_list_that_has_fewer_items_than_its_count_ends_in_an_error([ValueSource(nameof(RemovalNames))] string call, [Values] Side side)
    {
        object owner = Lill.Attach(new object());
        var list = Lill.GetList(owner);
        (side == Side.Long ? list.MadeLong() : list).AddRange([A, B, C]);
        list.ClaimCount(4);

        Should.Throw<InvalidOperationException>(() =>
        {
            for (int left = 10; left > 0 && list.Count > 0; left--) Calls[call](owner, list);
        });
    }

    [Test]
    public void An_add_that_finds_no_hole_throws_and_leaves_slot_0_empty()
    {
        var list = ListOf("abcd");
        list.ClaimCount(3);
        Should.Throw<InvalidOperationException>(() => list.Add(X));
        list.Table[0].ShouldBeNull();
    }

    /// <summary>Leaves the count and the items, and no way to reach them.</summary>
    private static void CutOff<T>(LillList<T> list) where T : class
    {
        (list.Table.Entries[0].Next, list.Table.Entries[0].Previous) = (0, 0);
        list.Claim(nameof(LinkTable.Order), 0UL);
    }
}
