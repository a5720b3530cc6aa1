namespace LightLinkedList.Tests;

/// <summary>Tables as racing writers could leave them, damaged by hand so that each guard is reached in every run.</summary>
internal sealed class DamageTests
{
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

    [Test]
    public void An_add_that_finds_no_hole_throws_and_leaves_slot_0_empty()
    {
        var list = ListOf("abcd");
        list.ClaimCount(3);
        Should.Throw<InvalidOperationException>(() => list.Add(X));
        list.Table[0].ShouldBeNull();
    }
}
