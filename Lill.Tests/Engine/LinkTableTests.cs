namespace LightLinkedList.Tests;

internal sealed class LinkTableTests
{
    [Test]
    public void A_scan_passes_a_gap_in_one_step()
    {
        var list = ListOf("abcdefghij");
        list.Splice(2, 6, []);
        Entry[] entries = list.Table.Entries;
        LinkTable.SlotPastHole(entries, hole: 3, step: 1, stop: 11, lastUsed: 10).ShouldBe(9);
        LinkTable.SlotPastHole(entries, hole: 8, step: -1, stop: 0, lastUsed: 10).ShouldBe(2);
        LinkTable.SlotPastHole(entries, hole: 8, step: -1, stop: 0, lastUsed: 9).ShouldBe(2);

        // Not by the link of a hole, or by one that leads to a later item.
        LinkTable.SlotPastHole(entries, hole: 4, step: 1, stop: 11, lastUsed: 10).ShouldBe(5);
        list.AddAfter(B, X);
        LinkTable.SlotPastHole(entries, hole: 3, step: 1, stop: 11, lastUsed: 10).ShouldBe(4);
    }

#if !PORTABLE
    [Test]
    public void The_map_of_holes_passes_a_gap_in_one_step()
    {
        var list = new LillList<Item>(Many(1_000));
        list.Splice(10, 900, []);
        list.Table.LiveSlots(list.Table.Entries, block: 896).ShouldBe(ulong.MaxValue << 15);
        list.Table.LastEmptyBlock(block: 64, tail: 1_000).ShouldBe(832);
        list.Table.LastEmptyBlock(block: 64, tail: 911).ShouldBe(832);

        // Only the item before the gap knows where it ends.
        list.Table.LastEmptyBlock(block: 192, tail: 1_000).ShouldBe(192);
    }

    [Test]
    public void A_walk_by_the_map_covers_no_block_before_the_first_item_or_after_the_last()
    {
        var list = new LillList<Item>(Many(1_000));
        list.RemoveAll(item => item.Name is not ['5', _, '0']);
        object walk = list.GetEnumerator();
        ((int)walk.Field("_block") + HoleMap.BlockSize, (int)walk.Field("_last")).ShouldBe((448, 591));
    }
#endif

    [Test]
    public void A_walk_skips_gaps_of_any_length_made_before_or_during_it([Values(3, 40, 64, 200)] int gap, [Values] bool backward, [Values] bool during)
    {
        for (int start = 0; start < 400 - gap; start += 21)
        {
            var list = new LillList<Item>(Many(400));
            list.RemoveAll(item => start % 2 == 0 && item.Name.EndsWith('7') && list.IndexOf(item) > start + gap);
            if (!during) list.Splice(start, gap, []);
            using IEnumerator<Item> walk = backward ? list.Reversed.GetEnumerator() : list.GetEnumerator();
            if (during) list.Splice(start, gap, []);

            foreach (Item item in backward ? Enumerable.Reverse(list.ToArray()) : list.ToArray())
                Invariants.Require(walk.MoveNext() && walk.Current == item, "the walk rule");
            walk.MoveNext().ShouldBeFalse();
        }
    }

    [Test]
    public void A_walk_past_many_holes_meets_both_ends_wherever_they_fall_in_a_block([Values(1, 63, 64, 65)] int head)
    {
        for (int tail = head + 40; tail <= 260; tail++)
        {
            var list = new LillList<Item>(Many(tail));
            list.Splice(head, 30, []);
            list.Splice(0, head - 1, []);
            list.SequenceEqual(list.ToArray()).ShouldBeTrue($"The last item is in slot {tail}.");
        }
    }

    [Test]
    public void Find_does_not_scan_the_unused_slots_of_a_large_table()
    {
        object owner = Lill.Attach(new object());
        var list = Lill.GetList(owner);
        list.Add(B);
        list.EnsureCapacity(16);

        // Bait, which only a scan would meet.
        list.Table.Entries[16].Item = A;
        Lill.Find<IVowel>(owner).ShouldBeNull();
    }

    [Test]
    public void A_list_keeps_no_history_until_a_walk_is_displaced()
    {
        var list = ListOf("abcdefghij");
        for (int i = 0; i < 100; i++)
        {
            list.Spell();
            list.Add(list.RemoveFirst());
            list.Reverse();
        }

        list.Table.Clock.ShouldBe(0);
    }

    [Test]
    public void A_backward_scan_does_not_follow_the_link_of_an_item_added_since()
    {
        var list = ListOf("abcde");
        var walk = list.Reversed.GetEnumerator();
        list.Remove(E);
        list.AddAfter(A, X);
        (walk.MoveNext(), walk.Current).ShouldBe((true, D));
    }

    [TestCase(160, 18, "scan")]
    [TestCase(160, 19, "map")]
    [TestCase(10, 150, "map")]
    [TestCase(10, 151, "links")]
    public void A_walk_takes_the_route_that_suits_the_holes(int items, int holes, string route)
    {
        var list = new LillList<Item>(Many(100 + items + holes));
        list.Splice(0, 100, []);
        list.Splice(1, holes, []);
#if PORTABLE
        if (route == "map") route = "links";
#endif
        object walk = list.GetEnumerator();
        ((int)walk.Field("_stop") != 0 ? "scan" : (int)walk.Field("_link") != 0 ? "links" : "map").ShouldBe(route);
    }
}
