namespace LightLinkedList.Tests;

internal sealed class WalkRegistryTests
{
    [Test]
    public void A_walk_stays_with_the_array_that_the_list_leaves([Values("grow", "move", "detach")] string how)
    {
        var key = new LillKey<Item>();
        var list = key.Attach(X);
        list.AddRange(Many(32));

        using var walk = list.GetEnumerator();
        list.Table.HasOpenWalks.ShouldBeTrue();
        if (how == "grow") list.Add(E);
        else if (how == "move") list.MoveToLast(list.First);
        else key.Detach(X);
        list.Table.HasOpenWalks.ShouldBeFalse();
    }

    [Test]
    public void No_mix_of_repeated_closes_hides_an_open_walk()
    {
        // Each of four tickets is closed up to three times. Tickets that were merely counted up would cancel out.
        for (int closes = 0; closes < 256; closes++)
        {
            // Two tickets come from a second registry, as when an old array of a table has become its spare.
            WalkRegistry[] registries = [new(), new()];
            var entries = new Entry[2];
            long[] tickets = [.. Enumerable.Range(0, 4).Select(i => registries[i / 2].Open(entries, wantsBookmark: true))];
            for (int i = 0; i < 4; i++)
            {
                for (int times = (closes >> (2 * i)) & 3; times > 0; times--) WalkRegistry.Close(entries, tickets[i]);
            }

            WalkRegistry.AnyOpen(entries).ShouldBe(closes != 0b01_01_01_01);
        }
    }

    [Test]
    public void Only_a_walk_that_opened_alone_and_is_still_alone_has_a_bookmark()
    {
        var registry = new WalkRegistry();
        var entries = new Entry[2];
        long first = registry.Open(entries, wantsBookmark: true), second = registry.Open(entries, wantsBookmark: true);
        (first & WalkRegistry.KeepsBookmark, second & WalkRegistry.KeepsBookmark).ShouldBe((1, 0));
        registry.Bookmark(first, 3);
        registry.IsOnlyWalkOn(entries, 3).ShouldBeFalse();
        WalkRegistry.Close(entries, second);
        (registry.IsOnlyWalkOn(entries, 3), registry.IsOnlyWalkOn(entries, 5)).ShouldBe((true, false));

        // A copy of a walk that has ended cannot speak for the next one.
        WalkRegistry.Close(entries, first);
        registry.Open(entries, wantsBookmark: true);
        registry.Bookmark(first, 4);
        registry.IsOnlyWalkOn(entries, 4).ShouldBeFalse();
    }
}
