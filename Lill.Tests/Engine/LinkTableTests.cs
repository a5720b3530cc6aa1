namespace LightLinkedList.Tests;

internal sealed class LinkTableTests
{
    [Test]
    public void A_cycle_left_by_racing_writers_makes_nothing_spin()
    {
        object owner = Lill.Attach(new object());
        var list = Lill.GetList(owner);
        list.AddRange([B, C, D, A]);
        list.MoveToFirst(A);
        list.Table.Entries[2].Next = 1;
        list.Table.Entries[1].Previous = 2;

        Should.Throw<InvalidOperationException>(() => list.IndexOf(C));
        Should.Throw<InvalidOperationException>(() => Lill.Find<Uri>(owner));
        list.Take(100).Count().ShouldBe(4);

        // This item is now outside the cycle, and claims the same place as one inside it.
        list.Table.Entries[3].Previous = 1;
        Should.Throw<InvalidOperationException>(list.TrimExcess);
    }

    [TestCase(2)]
    [TestCase(10)]
    [TestCase(20_000)]
    public void A_walk_takes_steps_in_proportion_to_the_items_left(int survivors)
    {
        Item[] items = Many(100_000);
        var list = new LillList<Item>(items);
        for (int i = 0; i < items.Length; i++)
        {
            if (i % (items.Length / survivors) != 0) list.Remove(items[i]);
        }

        foreach (bool backward in new[] { false, true })
        {
            var walk = new Walk(ref list.Table, backward);
            int steps = 0;
            while (walk.TryStep(ref list.Table, backward)) steps++;
            steps.ShouldBeInRange(survivors, survivors * 5 / 4);
        }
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
}
