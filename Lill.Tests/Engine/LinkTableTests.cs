namespace LightLinkedList.Tests;

internal sealed class LinkTableTests
{
    // Bait in the gap, which only a walk that looked at each hole would meet.
    [Test]
    public void A_walk_passes_a_gap_in_one_step([Values] bool backward)
    {
        var list = LongListOf("abcdefghij");
        list.Splice(2, 6, []);
        list.Table.SuitsAScan.ShouldBeTrue();
        list.Table.Entries[5].Item = X;
        (backward ? list.Reversed : list.AsEnumerable()).Spell().ShouldBe(backward ? "jiba" : "abij");
    }

    [Test]
    public void A_backward_walk_passes_the_holes_of_earlier_rounds_in_one_step()
    {
        var list = new LillList<Item>(Many(1_000));
        list.EnsureCapacity(2_000);
        for (int round = 0; round < 60; round++) (list.Add(X) && list.Remove(X)).ShouldBeTrue();

        // Only the walk's bound on links shows how many it followed.
        list.Add(X);
        IEnumerator<Item> walk = list.Reversed.GetEnumerator();
        (walk.MoveNext(), list.Remove(X), walk.MoveNext(), walk.Current.Name).ShouldBe((true, true, true, "999"));
        (list.Table.Entries.Length - (int)walk.Field("Walk").Field("_linksLeft")).ShouldBe(2);
    }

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
    public void A_backward_scan_does_not_follow_the_link_of_an_item_added_since()
    {
        var list = LongListOf("abcde");
        var walk = list.Reversed.GetEnumerator();
        list.Remove(E);
        list.AddAfter(A, X);
        (walk.MoveNext(), walk.Current).ShouldBe((true, D));
    }

    [TestCase(160, 18, "scan")]
    [TestCase(160, 19, "links")]
    public void A_walk_takes_the_route_that_suits_the_holes(int items, int holes, string route)
    {
        var list = new LillList<Item>(Many(100 + items + holes));
        list.Splice(0, 100, []);
        list.Splice(1, holes, []);
        object walk = list.GetEnumerator();
        ((bool)walk.Field("_scans") ? "scan" : "links").ShouldBe(route);
    }
}
