namespace LightLinkedList.Tests;

/// <summary>A copy of the table is what made these loops O(n), so the tests count copies.</summary>
internal sealed class MoveInWalkTests
{
    public enum Loop { Foreach, Reversed, OfType, Each, Find }

    public enum Place { First, Last, After, Before }

    private const int Size = 100, Loops = 600;

    [Test]
    public void A_loop_that_moves_its_item_and_leaves_copies_only_to_compact([Values] Loop loop, [Values] Place place, [Values] bool otherEdits)
    {
        object owner = Lill.Attach(new object());
        LillList<object> list = Lill.GetList(owner);
        list.AddRange(Many(Size));
        int copies = 0, moves = 0;
        for (int i = 0; i < Loops; i++)
        {
            int visits = 0;
            Run(loop, owner, item =>
            {
                // Every third item stays, so that no place is where the item already is.
                if (++visits < 3) return false;

                Entry[] entries = list.Table.Entries;
                object before = list.GetPrevious(item);
                Move(list, item, place);
                copies += list.Table.Entries == entries ? 0 : 1;
                moves += list.GetPrevious(item) == before ? 0 : 1;
                return true;
            });
            if (otherEdits) list.MoveToFirst(list.Last);
            if (otherEdits) list.Add(list.RemoveFirst());
        }

        moves.ShouldBe(Loops);
        copies.ShouldBeInRange(1, 2 * Loops / Size);
        Invariants.Check(list);
    }

    [Test]
    public void Whichever_thread_has_its_turn_moves_without_a_copy()
    {
        LillList<Item> list = Primed();
        Entry[] entries = list.Table.Entries;
        for (int turn = 0; turn < 3; turn++) Collector.Apart(() => Rotate(list));
        list.Table.Entries.ShouldBeSameAs(entries);
        list.ShouldSpell("eabcd");
    }

    [Test]
    public void The_item_may_move_again_and_after_an_inner_loop_has_ended()
    {
        LillList<Item> list = Primed();
        Entry[] entries = list.Table.Entries;
        string seen = "";
        foreach (Item item in list)
        {
            list.MoveToLast(item);
            list.Spell();
            list.MoveToFirst(item);
            seen += item;
        }

        seen.ShouldBe("bcdea");
        list.Table.Entries.ShouldBeSameAs(entries);
        list.ShouldSpell("aedcb");
    }

    [Test]
    public void A_walk_that_has_not_stepped_is_not_taken_for_the_last_one([Values] bool onAnotherThread)
    {
        LillList<Item> list = Primed();
        Rotate(list);
        IEnumerator<Item> walk = onAnotherThread ? Collector.Apart<IEnumerator<Item>>(() => list.GetEnumerator()) : list.GetEnumerator();
        list.MoveToFirst(B);
        walk.Rest().ShouldBe("cdeab");
    }

    [Test]
    public void Another_open_walk_still_visits_the_moved_item([Values] bool openedFirst)
    {
        LillList<Item> list = Primed();
        IEnumerator<Item> other = openedFirst ? list.GetEnumerator() : null, mover = list.GetEnumerator();
        other ??= list.GetEnumerator();
        mover.MoveNext();
        list.MoveToLast(B);
        (other.Rest(), mover.Rest()).ShouldBe(("bcdea", "cdea"));
    }

    [Test]
    public void A_cursor_and_a_displaced_walk_keep_an_item_that_a_loop_moves()
    {
        LillList<Item> list = Primed();
        list.AddFirst(X);
        var cursor = list.GetCursor();
        cursor.MoveNext();
        IEnumerator<Item> displaced = list.GetEnumerator();
        list.MoveToLast(C);
        list.Add(list.RemoveAt(1));
        Rotate(list);
        (cursor.MovePrevious(), cursor.Current, displaced.Rest()).ShouldBe((true, B, "xcdea"));
    }

    /// <summary>Spells bcdea, has room to spare, and has made its one copy.</summary>
    private static LillList<Item> Primed()
    {
        var list = ListOf("abcde");
        list.EnsureCapacity(32);
        Rotate(list);
        return list;
    }

    private static Item Rotate(LillList<Item> list)
    {
        using var walk = list.GetEnumerator();
        walk.MoveNext();
        list.MoveToLast(walk.Current);
        return walk.Current;
    }

    private static void Move(LillList<object> list, object item, Place place)
    {
        if (place == Place.First) list.MoveToFirst(item);
        else if (place == Place.Last) list.MoveToLast(item);
        else if (place == Place.After) list.MoveAfter(list.GetAt(Size / 2), item);
        else list.MoveBefore(list.GetAt(Size / 2), item);
    }

    private static void Run(Loop loop, object owner, Func<object, bool> visit)
    {
        LillList<object> list = Lill.GetList(owner);
        bool done = false;
        if (loop == Loop.Find) Lill.Find(owner, visit);
        else if (loop == Loop.Each) Lill.Each(owner, item => done = done || visit(item));
        else
        {
            IEnumerable<object> items = loop == Loop.Foreach ? list : loop == Loop.Reversed ? list.Reversed : list.OfType<Item>();
            items.Any(visit).ShouldBeTrue();
        }
    }
}
