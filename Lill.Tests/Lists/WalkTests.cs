namespace LightLinkedList.Tests;

internal sealed class WalkTests(Side side) : OnBothSides(side)
{
    private static IEnumerable<TestCaseData> EditsAtTheFirstItem()
    {
        static TestCaseData Case(string name, Action<LillList<Item>> edit, string visited, string after) =>
            new TestCaseData(edit, visited, after).SetArgDisplayNames(name);

        yield return Case("remove the current", l => l.Remove(A), "abcd", "bcd");
        yield return Case("remove the next", l => l.Remove(B), "acd", "acd");
        yield return Case("remove current and next", l => l.Splice(0, 2, []), "acd", "cd");
        yield return Case("add at the end", l => l.Add(X), "abcd", "abcdx");
        yield return Case("add just ahead", l => l.AddAfter(B, X), "abcd", "abxcd");
        yield return Case("remove and add again", l => l.Add(l.RemoveAt(1)), "acd", "acdb");
        yield return Case("move ahead", l => l.MoveToLast(B), "abcd", "acdb");
        yield return Case("move behind", l => l.MoveToFirst(D), "abcd", "dabc");
        yield return Case("reverse", l => l.Reverse(), "abcd", "dcba");
        yield return Case("sort", l => l.Sort((p, q) => string.CompareOrdinal(q.Name, p.Name)), "abcd", "dcba");
        yield return Case("trim", l => l.TrimExcess(), "abcd", "abcd");
        yield return Case("clear", l => l.Clear(), "a", "");
        yield return Case("replace all with itself", l => l.Splice(0, 4, l), "a", "abcd");
    }

    [Test]
    public void A_reversed_view_is_a_walk()
    {
        var list = ListOf("abeci");
        list.OfType<Vowel>().Reversed.Where(_ => list.Remove(E) || true).Spell().ShouldBe("ia");
        list.Reversed.Reversed.Spell().ShouldBe("abci");
    }

    [Test]
    public void Find_asks_its_predicate_under_the_walk_rule()
    {
        var list = ListOf("abcd");
        list.Find(item => !(list.Remove(B) && list.AddFirst(X)) && item != A).ShouldBe(C);
        list.Find(_ => false).ShouldBeNull();
        list.Table.HasOpenWalks.ShouldBeFalse();
    }

    [TestCaseSource(nameof(EditsAtTheFirstItem))]
    public void A_walk_visits_what_was_there_and_stayed(Action<LillList<Item>> edit, string visited, string after)
    {
        // The same four items on each of a long walk's routes: a scan, the links, a scan with holes, and links past many holes.
        LillList<Item> shuffled = ListOf("bcda"), holed = ListOf("axbcydmnop"), sparse = ListOf("afghijkblmnopqcrstd");
        shuffled.MoveToFirst(A);
        holed.RemoveAll(item => item.Name[0] > 'd');
        sparse.RemoveAll(item => item.Name[0] > 'd');

        foreach (LillList<Item> list in new[] { ListOf("abcd"), shuffled, holed, sparse })
        {
            string seen = "";
            foreach (Item item in list)
            {
                if (seen.Length == 0) edit(list);
                seen += item;
            }

            seen.ShouldBe(visited);
            list.ShouldSpell(after);
        }
    }

    [Test]
    public void A_walk_outlasts_a_list_that_crosses_between_short_and_long([Values] bool backward)
    {
        var list = ListOf("abcde");
        IEnumerator<Item> Begin() => backward ? list.Reversed.GetEnumerator() : list.GetEnumerator();
        IEnumerator<Item> first = Begin();
        list.AddRange(Many(40));
        list.Add(list.RemoveAt(1));
        IEnumerator<Item> second = Begin();
        list.RemoveAll(item => char.IsDigit(item.Name[0]));
        list.TrimExcess();
        list.Table.Long.ShouldBeNull();
        list.Add(list.RemoveAt(2));
        (first.Rest(), second.Rest()).ShouldBe(backward ? ("eca", "beca") : ("ace", "aceb"));
    }

    [Test]
    public void Moving_each_item_to_the_end_terminates()
    {
        var list = ListOf("abc");
        list.Take(10).Select(item => { list.MoveToLast(item); return item; }).Spell().ShouldBe("abc");
    }

    [Test]
    public void A_walk_outlasts_many_compactions()
    {
        var list = ListOf("abcdefghijkl");
        var walk = list.GetEnumerator();
        for (int i = 0; i < 500; i++)
        {
            list.Remove(C);
            list.Add(C);
        }

        list.Remove(E);
        walk.Rest().ShouldBe("abdfghijkl");
    }

    [Test]
    public void Nested_walks_each_keep_their_own_view()
    {
        var list = ListOf("abc");
        var seen = new List<string>();
        foreach (Item outer in list)
        {
            seen.Add($"{outer}:{list.Reversed.Select(inner => { list.MoveToLast(inner); return inner; }).Spell()}");
        }

        seen.ShouldBe(["a:cba", "b:abc", "c:cba"]);
    }

    [Test]
    public void A_walk_begins_at_GetEnumerator_and_a_view_is_live()
    {
        var list = ListOf("ab");
        var vowels = list.OfType<IVowel>();
        var walk = list.GetEnumerator();
        list.Add(E);
        walk.Rest().ShouldBe("ab");
        vowels.Spell().ShouldBe("ae");
    }

    [Test]
    public void A_walk_of_an_empty_list_sees_no_later_item()
    {
        var list = ListOf("");
        var walk = list.GetEnumerator();
        list.Add(A);
        walk.MoveNext().ShouldBeFalse();
    }

    [Test]
    public void A_walk_does_not_see_items_added_again_after_Detach([Values] bool displacedFirst)
    {
        object owner = new();
        var key = new LillKey<Item>();
        var list = Sized(key.Attach(owner));
        list.AddRange([A, B, C]);
        var walk = list.GetEnumerator();
        if (displacedFirst) list.Reverse();
        key.Detach(owner);
        key.Attach(owner).AddRange([A, B, C]);
        walk.Rest().ShouldBe("");
    }

    [Test]
    public void Disposing_copies_of_one_enumerator_does_not_expose_another_walk([Range(0, 3)] int earlierWalks, [Range(2, 4)] int copies)
    {
        var list = ListOf("abc");
        for (int i = 0; i < earlierWalks; i++) list.Spell();
        var copied = list.GetEnumerator();
        var other = list.GetEnumerator();
        for (int i = 0; i < copies; i++)
        {
            var copy = copied;
            copy.Dispose();
        }

        list.Reverse();
        other.Rest().ShouldBe("abc");
    }

    [Test]
    public void A_stale_copy_does_not_close_a_later_walk()
    {
        var list = ListOf("abc");
        list.Spell();
        var first = list.GetEnumerator();
        var stale = first;
        first.Dispose();
        var later = list.GetEnumerator();
        stale.Dispose();
        list.Reverse();
        later.Rest().ShouldBe("abc");
    }

    [Test]
    public void A_stale_copy_that_walks_on_does_not_disturb_a_later_walk([Range(0, 5)] int staleSteps, [Values] bool arrayIsReused)
    {
        var list = ListOf("bcdea");
        list.MoveToFirst(A);
        var first = list.GetEnumerator();
        var stale = first;
        if (arrayIsReused) list.Reverse();
        first.Dispose();
        if (arrayIsReused) foreach (Item _ in list.Take(1)) list.Reverse();
        list.MoveToFirst(E);

        var later = list.GetEnumerator();
        later.MoveNext();
        for (int i = 0; i < staleSteps; i++) stale.MoveNext();
        if (stale.Current is { } item) list.MoveToFirst(item);
        later.Rest().ShouldBe("abcd");
    }
}
