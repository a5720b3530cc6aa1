namespace LightLinkedList.Tests;

internal sealed class ExclusiveKeyTests
{
    private readonly object _mother = new(), _father = new();
    private LillExclusiveKey<Item> _key;
    private LillList<Item> _hers, _his;

    [SetUp]
    public void SetUp()
    {
        _key = new();
        _hers = _key.Attach(_mother);
        _his = _key.Attach(_father);
        _hers.AddRange([A, B, C]);
        _his.Add(X);
    }

    private static IEnumerable<Action<LillList<Item>>> WaysToAddB() =>
    [
        l => l.Add(B), l => l.AddFirst(B), l => l.AddAfter(X, B), l => l.AddBefore(X, B),
        l => l.AddRange([B, B]), l => l.Splice(0, 1, [B]), l => l.GetCursor().Insert(B),
    ];

    private static IEnumerable<Action<LillList<Item>>> WaysToRemoveX() =>
    [
        l => l.Remove(X), l => l.RemoveFirst(), l => l.RemoveLast(), l => l.RemoveAt(0), l => l.RemoveAll(_ => true),
        l => l.Splice(0, 1, []), l => l.Clear(),
        l =>
        {
            var cursor = l.GetCursor();
            cursor.MoveNext();
            cursor.Remove();
        },
    ];

    [TestCaseSource(nameof(WaysToAddB))]
    public void Adding_takes_the_item_out_of_the_other_list(Action<LillList<Item>> add)
    {
        add(_his);
        _hers.ShouldSpell("ac");
        _his.ShouldContain(B);
        _key.GetOwner(B).ShouldBe(_father);
    }

    [TestCaseSource(nameof(WaysToRemoveX))]
    public void Removing_leaves_the_item_without_an_owner(Action<LillList<Item>> remove)
    {
        remove(_his);
        _key.GetOwner(X).ShouldBeNull();
    }

    [Test]
    public void Detaching_leaves_the_items_without_an_owner()
    {
        _key.Detach(_mother);
        (_key.GetOwner(A), _key.GetOwner(X)).ShouldBe((null, _father));
    }

    [Test]
    public void Unlink_removes_an_item_wherever_it_is()
    {
        (_key.Unlink(B), _key.Unlink(B), _key.Unlink(Y)).ShouldBe((true, false, false));
        _hers.ShouldSpell("ac");
    }

    [Test]
    public void A_member_keeps_its_place_and_owner_when_added_again()
    {
        _hers.Add(A).ShouldBeFalse();
        _hers.ShouldSpell("abc");
        _key.GetOwner(A).ShouldBe(_mother);
    }

    [Test]
    public void A_whole_list_can_be_taken_over()
    {
        _his.AddRange(_hers).ShouldBe(3);
        _his.ShouldSpell("xabc");
        _hers.ShouldSpell("");
    }

    [Test]
    public void A_failed_add_or_a_slice_takes_nothing()
    {
        Should.Throw<ArgumentException>(() => _his.AddAfter(Y, A));
        Should.Throw<ArgumentNullException>(() => _his.AddRange([A, null]));
        _key.Detach(_father);
        Should.Throw<InvalidOperationException>(() => _his.Add(A));
        _hers[..].Clear();
        _hers.ShouldSpell("abc");
        _key.GetOwner(A).ShouldBe(_mother);
    }
}
