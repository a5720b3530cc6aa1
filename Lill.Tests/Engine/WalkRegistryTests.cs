namespace LightLinkedList.Tests;

internal sealed class WalkRegistryTests
{
    [Test]
    public void The_first_thread_to_walk_gets_the_seat_for_its_outer_walks()
    {
        var list = ListOf("ab");
        bool Seated()
        {
            using var walk = list.GetEnumerator();
            list.Table.HasOpenWalks.ShouldBeTrue();
            return list.Table.Entries[0].OpenWalks == 0;
        }

        new[] { Seated(), Seated(), Collector.Apart(Seated), Seated(), Seated() }.ShouldBe([false, true, false, true, true]);
        foreach (Item _ in list) Seated().ShouldBeFalse();
        list.Table.HasOpenWalks.ShouldBeFalse();
    }

    [Test]
    public void A_seated_walk_stays_with_the_array_that_the_list_leaves([Values("grow", "move", "detach")] string how)
    {
        var key = new LillKey<Item>();
        var list = key.Attach(X);
        list.AddRange([A, B, C, D]);
        list.ShouldSpell("abcd");

        using var walk = list.GetEnumerator();
        if (how == "grow") list.Add(E);
        else if (how == "move") list.MoveToLast(A);
        else key.Detach(X);
        list.Table.HasOpenWalks.ShouldBeFalse();
    }

    [Test]
    public void A_walk_that_a_race_left_on_the_shared_empty_array_reaches_no_other_list()
    {
        new LillList<Item>().Table.OpenWalk();
        new LillList<Item>().Table.HasOpenWalks.ShouldBeFalse();
    }
}
