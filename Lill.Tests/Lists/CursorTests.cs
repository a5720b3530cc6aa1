namespace LightLinkedList.Tests;

internal sealed class CursorTests(Side side) : OnBothSides(side)
{
    [Test]
    public void A_cursor_steps_off_each_end_and_round_again()
    {
        var cursor = ListOf("ab").GetCursor();
        cursor.Current.ShouldBeNull();
        Enumerable.Range(0, 4).Select(_ => (cursor.MoveNext(), cursor.Current)).ShouldBe([(true, A), (true, B), (false, null), (true, A)]);
        Enumerable.Range(0, 3).Select(_ => (cursor.MovePrevious(), cursor.Current)).ShouldBe([(false, null), (true, B), (true, A)]);
    }

    [Test]
    public void A_cursor_may_start_on_a_member()
    {
        var list = ListOf("abc");
        LillCursor<Item> cursor = list.GetCursor(B), lost = list.GetCursor(A);
        list.Add(list.RemoveFirst());
        (cursor.Current, cursor.MoveNext(), cursor.Current).ShouldBe((B, true, C));
        Should.Throw<InvalidOperationException>(() => lost.MoveNext());
    }

    [Test]
    public void Insert_adds_after_the_cursor_and_rests_there()
    {
        var list = ListOf("bd");
        var cursor = list.GetCursor();
        (cursor.Insert(A), cursor.MoveNext(), cursor.Insert(C), cursor.Current).ShouldBe((true, true, true, C));
        (cursor.Insert(A), cursor.Current).ShouldBe((false, C));
        list.ShouldSpell("abcd");
    }

    [Test]
    public void Remove_steps_back_so_that_a_loop_misses_nothing()
    {
        var list = ListOf("aebic");
        var cursor = list.GetCursor();
        cursor.Remove().ShouldBeNull();
        var removed = new List<Item>();
        while (cursor.MoveNext())
        {
            if (cursor.Current is IVowel) removed.Add(cursor.Remove());
        }

        removed.Spell().ShouldBe("aei");
        list.ShouldSpell("bc");
    }

    [Test]
    public void A_cursor_sees_the_list_live()
    {
        var list = ListOf("abc");
        var cursor = list.GetCursor();
        cursor.MoveNext();
        list.MoveToLast(A);
        list.AddRange(ListOf("xyzuvw"));
        (cursor.MoveNext(), cursor.Current).ShouldBe((true, X));
    }

    [Test]
    public void A_cursor_whose_item_was_removed_throws_until_it_is_reset([Values] bool addedAgain)
    {
        var list = ListOf("ab");
        var cursor = list.GetCursor();
        cursor.MoveNext();
        list.Remove(A);
        if (addedAgain) list.Add(A);

        foreach (Action act in new Action[] { () => cursor.MoveNext(), () => cursor.MovePrevious(), () => cursor.Insert(X), () => cursor.Remove() })
            Should.Throw<InvalidOperationException>(act).Message.ShouldContain("Call Reset");

        list.ShouldSpell(addedAgain ? "ba" : "b");
        cursor.Reset();
        (cursor.MoveNext(), cursor.Current).ShouldBe((true, B));
    }
}
