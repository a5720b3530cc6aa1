namespace LightLinkedList.Tests;

internal sealed class SwapAndReplaceTests(Side side) : OnBothSides(side)
{
    [Test]
    public void Swap_is_two_moves([Range(0, 3)] int i, [Range(0, 3)] int j)
    {
        var list = ListOf("abcd");
        list.Added += _ => throw new TimeoutException();
        list.Removed += _ => throw new TimeoutException();
        using IEnumerator<Item> walk = list.GetEnumerator();
        var cursor = list.GetCursor(list[i]);
        char[] letters = [.. "abcd"];
        (letters[i], letters[j]) = (letters[j], letters[i]);

        list.Swap(list[i], list[j]);
        list.ShouldSpell(new string(letters));
        walk.Rest().ShouldBe("abcd");
        cursor.MoveNext();
        cursor.Current.ShouldBe(list.ElementAtOrDefault(j + 1));
    }

    [Test]
    public void Swaps_in_a_walk_copy_a_long_list_once_and_a_short_one_never()
    {
        var list = ListOf("abcd");
        var arrays = new HashSet<Entry[]> { list.Table.Entries };
        foreach (Item item in list)
        {
            list.Swap(item, list.Last);
            arrays.Add(list.Table.Entries);
        }

        arrays.Count.ShouldBe(IsLong ? 2 : 1);
    }

    [Test]
    public void Replace_is_a_removal_and_an_add([Range(0, 3)] int at)
    {
        var list = ListOf("abcd");
        Entry[] entries = list.Table.Entries;
        using IEnumerator<Item> walk = list.GetEnumerator(), backward = list.Reversed.GetEnumerator();
        var cursor = list.GetCursor(list[at]);

        list.Replace(list[at], X);
        list.ShouldSpell("abcd".Remove(at, 1).Insert(at, "x"));
        (walk.Rest(), backward.Rest()).ShouldBe(("abcd".Remove(at, 1), "dcba".Remove(3 - at, 1)));
        Should.Throw<InvalidOperationException>(() => cursor.MoveNext());
        list.Table.Entries.ShouldBeSameAs(entries);
    }

    [Test]
    public void Replacing_a_member_by_itself_changes_nothing()
    {
        var list = ListOf("abc");
        list.Removed += _ => throw new TimeoutException();
        using IEnumerator<Item> walk = list.GetEnumerator();
        list.Replace(B, B);
        walk.Rest().ShouldBe("abc");
    }

    [Test]
    public void Handlers_hear_of_the_removal_first_when_both_changes_are_made([Values] bool throws)
    {
        var list = ListOf("abc");
        List<string> heard = [];
        list.Added += item => heard.Add($"+{item} {list.Spell()}");
        list.Removed += item =>
        {
            heard.Add($"-{item} {list.Spell()}");
            if (item == B) list.Replace(C, Y);
            if (item == B && throws) throw new TimeoutException();
        };

        if (throws) Should.Throw<TimeoutException>(() => list.Replace(B, X));
        else list.Replace(B, X);
        heard.ShouldBe(["-b axc", "+x axy", "-c axy", "+y axy"]);
    }

    [Test]
    public void Under_an_exclusive_key_the_member_leaves_and_then_the_item_changes_lists()
    {
        var key = new LillExclusiveKey<Item>();
        LillList<Item> list = Sized(key.Attach(D)), other = key.Attach(E);
        list.AddRange([A, B, C]);
        other.Add(X);
        List<string> heard = [];
        key.Added += (owner, item) => heard.Add($"{owner}+{item}");
        key.Removed += (owner, item) => heard.Add($"{owner}-{item} {list.Spell()} {other.Count}");

        list.Replace(B, X);
        heard.ShouldBe(["d-b axc 0", "e-x axc 0", "d+x"]);
        (key.GetOwner(B), key.GetOwner(X)).ShouldBe((null, D));
    }

    [Test]
    public void A_detached_list_refuses_a_replacement_as_it_does_an_add()
    {
        var key = new LillKey<Item>();
        var list = Sized(key.Attach(X));
        list.Add(A);
        key.Detach(X);
        Should.Throw<InvalidOperationException>(() => list.Replace(A, B));
    }

    [Test]
    public void Delegates_go_by_reference_and_a_new_one_can_be_found_by_its_equal()
    {
        Func<string> member = A.ToString, twin = A.ToString;
        var list = Sized(new LillList<object> { B, C });
        list.Replace(B, member);
        list.Contains(twin).ShouldBeTrue();
        Should.Throw<ArgumentException>(() => list.Swap(twin, C));
        Should.Throw<ArgumentException>(() => list.Replace(twin, X));
        list.Replace(member, twin);
        list.First.ShouldBeSameAs(twin);
    }

    // Remove and Add need no room for their events in such a list.
    [Test]
    public void The_first_replacement_in_a_list_with_handlers_allocates_nothing() => Collector.AllocatedOnceWarm(() =>
    {
        var list = ListOf("");
        list.Added += _ => { };
        list.Removed += _ => { };
        list.Add(A);
        return () => list.Replace(A, B);
    }).ShouldBe(0);
}
