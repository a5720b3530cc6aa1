namespace LightLinkedList.Tests;

/// <summary>Every overload of the static Each and Find has loops of its own, and each must keep the walk rule.</summary>
internal sealed class CallbackTests(Side side) : OnBothSides(side)
{
    // Each gives the visit's number, or -1 if it has none. The last six narrow to vowels.
    private static readonly Action<object, Action<object, int>>[] Overloads =
    [
        (owner, visit) => Lill.Each(owner, item => visit(item, -1)),
        (owner, visit) => Lill.Each(owner, visit),
        (owner, visit) => Lill.Each(owner, (item, index, call) => call(item, index), visit),
        (owner, visit) => Lill.Find(owner, item => No(visit, item, -1)),
        (owner, visit) => Lill.Find(owner, (item, index) => No(visit, item, index)),
        (owner, visit) => Lill.Find(owner, (item, index, call) => No(call, item, index), visit),
        (owner, visit) => Lill.Each<Vowel>(owner, item => visit(item, -1)),
        (owner, visit) => Lill.Each<Vowel>(owner, (item, index) => visit(item, index)),
        (owner, visit) => Lill.Each<Vowel, Action<object, int>>(owner, (item, index, call) => call(item, index), visit),
        (owner, visit) => Lill.Find<Vowel>(owner, item => No(visit, item, -1)),
        (owner, visit) => Lill.Find<Vowel>(owner, (item, index) => No(visit, item, index)),
        (owner, visit) => Lill.Find<Vowel, Action<object, int>>(owner, (item, index, call) => No(call, item, index), visit),
    ];

    [Test]
    public void A_callback_may_edit_in_any_way([Range(0, 11)] int overload, [Values] bool grows)
    {
        object owner = new();
        LillList<object> list = Sized(Lill.GetOrAttach(owner));
        list.AddRange("abeiocu".Select(Letter));
        string seen = "";
        Overloads[overload](owner, (item, index) =>
        {
            index.ShouldBeOneOf(-1, seen.Length);
            seen += item;
            if (item != A) return;

            list.Remove(Letter('i'));
            list.Remove(E);
            list.Add(E);
            list.MoveToFirst(Letter('u'));
            if (grows) list.AddRange(Many(40));
        });
        seen.ShouldBe(overload < 6 ? "abocu" : "aou");
    }

    [Test]
    public void A_callback_that_throws_leaves_no_walk_open([Range(0, 11)] int overload)
    {
        object owner = new();
        LillList<object> list = Sized(Lill.GetOrAttach(owner));
        list.Add(A);
        Should.Throw<TimeoutException>(() => Overloads[overload](owner, (_, _) => throw new TimeoutException()));
        list.Table.HasOpenWalks.ShouldBeFalse();
    }

    private static bool No(Action<object, int> visit, object item, int index)
    {
        visit(item, index);
        return false;
    }
}
