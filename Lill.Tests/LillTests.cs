namespace LightLinkedList.Tests;

/// <summary>The static face. The LiLL table of the porting guide also calls each member once.</summary>
internal sealed class LillTests(Side side) : OnBothSides(side)
{
    private Item _owner;

    [SetUp]
    public void SetUp()
    {
        _owner = Lill.Attach(new Item("owner"));
        Sized(Lill.GetList(_owner)).AddRange(ListOf("baced"));
    }

    [Test]
    public void Edits_return_the_owner_with_its_type()
    {
        Item[] results = [Lill.Add(_owner, X), Lill.Remove(_owner, Y), Lill.Clear(_owner), Lill.Detach(_owner), Lill.Attach(_owner)];
        results.ShouldAllBe(result => result == _owner);
    }

    [Test]
    public void Any_reference_can_take_part()
    {
        foreach (object value in new object[] { new(), new int[1], new Action(() => { }), new WeakReference(null) })
        {
            Lill.Has(Lill.Add(Lill.Attach(value), value), value).ShouldBeTrue();
            Lill.CanBeAttached(value).ShouldBeTrue();
            Lill.Detach(value);
        }

        new object[] { null, "", 1, DayOfWeek.Monday, (1, A) }.ShouldAllBe(value => !Lill.CanBeAttached(value) && !Lill.IsAttached(value));
    }

    [Test]
    public void A_type_argument_narrows()
    {
        new object[] { Lill.GetHead<IVowel>(_owner), Lill.Find<Vowel>(_owner), Lill.GetTail<IVowel>(_owner) }.ShouldBe([A, A, E]);
        new[] { Lill.GetNext<Vowel>(_owner, A), Lill.GetNext<Vowel>(_owner, E), Lill.GetNext<Vowel>(_owner, X) }.ShouldBe([E, null, null]);
        new[] { Lill.GetPrevious<Vowel>(_owner, E), Lill.GetPrevious<Vowel>(_owner, A), Lill.GetPrevious<Vowel>(_owner, X) }.ShouldBe([A, null, null]);
        (Lill.Find<Uri>(_owner), Lill.GetTail<Uri>(_owner)).ShouldBe((null, null));
        Lill.Iterate<IVowel>(_owner).Spell().ShouldBe("ae");
    }

    [Test]
    public void Has_and_Remove_take_a_type_in_place_of_an_item([Values(0, 20)] int padding)
    {
        string heard = "";
        Lill.GetList(_owner).AddRange(Many(padding));
        Lill.GetList(_owner).Removed += item => heard += item;
        Enumerable.Range(0, 3).Select(_ => (Lill.Has<IVowel>(_owner), (object)Lill.Remove<IVowel>(_owner))).ShouldBe([(true, A), (true, E), (false, null)]);
        heard.ShouldBe("ae");
    }

    [Test]
    public void GetOrAttach_and_TryGetList_accept_any_owner()
    {
        object stranger = new();
        (Lill.TryGetList(stranger, out LillList<object> list), list).ShouldBe((false, null));
        Lill.GetOrAttach(stranger).ShouldBeSameAs(Lill.GetList(stranger));
        Lill.GetOrAttach(_owner).ShouldSpell("baced");
        (Lill.TryGetList(_owner, out list), list.Count).ShouldBe((true, 5));
    }

    [Test]
    public void The_first_of_a_type_is_first_in_list_order([Values(0, 20)] int padding)
    {
        var list = Lill.GetList(_owner);
        list.AddRange(Many(padding));
        Lill.Find<Vowel>(_owner).ShouldBe(A);
        list.MoveToLast(A);
        Lill.Find<Vowel>(_owner).ShouldBe(E);
        Lill.Find<Uri>(_owner).ShouldBeNull();
    }

    [Test]
    public void A_type_is_never_inferred_from_an_item()
    {
        var vowel = (Vowel)A;
        (Lill.GetNext(_owner, vowel), Lill.GetPrevious(_owner, vowel)).ShouldBe((C, B));
    }

    [Test]
    public void Each_counts_visits_in_every_form()
    {
        var log = new List<string>();
        int[] visits =
        [
            Lill.Each(_owner, item => log.Add($"{item}")),
            Lill.Each(_owner, (item, index) => log.Add($"{item}{index}")),
            Lill.Each(_owner, (item, index, mark) => log.Add($"{item}{index}{mark}"), '!'),
            Lill.Each<Vowel>(_owner, item => log.Add(item.Name)),
            Lill.Each<Vowel>(_owner, (item, index) => log.Add($"{item}{index}")),
            Lill.Each<Vowel, char>(_owner, (item, index, mark) => log.Add($"{item}{index}{mark}"), '?'),
        ];
        visits.ShouldBe([5, 5, 5, 2, 2, 2]);
        log.Spell().ShouldBe("baced" + "b0a1c2e3d4" + "b0!a1!c2!e3!d4!" + "ae" + "a0e1" + "a0?e1?");
    }

    [Test]
    public void Find_gives_the_first_match_in_every_form()
    {
        object[] found =
        [
            Lill.Find(_owner, item => item != B),
            Lill.Find(_owner, (_, index) => index == 2),
            Lill.Find(_owner, (_, index, wanted) => index == wanted, 4),
            Lill.Find<Vowel>(_owner, item => item != A),
            Lill.Find<Vowel>(_owner, (_, index) => index == 1),
            Lill.Find<Vowel, int>(_owner, (_, index, wanted) => index == wanted, 0),
            Lill.Find(_owner, _ => false),
        ];
        found.ShouldBe([A, C, D, E, E, A, null]);
    }

    [Test]
    public void Each_and_Find_follow_the_walk_rule()
    {
        Lill.Each(_owner, _ => Lill.Add(Lill.Remove(_owner, C), C)).ShouldBe(4);
        Lill.Find(_owner, item => Lill.Remove(_owner, E) != null && item == E).ShouldBeNull();
        Lill.Each(_owner, _ => Lill.Detach(_owner)).ShouldBe(1);
    }
}
