using System.Runtime.CompilerServices;

namespace LightLinkedList.Tests;

/// <summary>Each mistake, through every member that can meet it: the exception, its argument, and that nothing changed.</summary>
internal sealed class ErrorTests
{
    private static readonly object[] WithoutIdentity = [null, "text", 7];

    private object _owner;
    private LillList<object> _list;

    [SetUp]
    public void SetUp()
    {
        _owner = Lill.Attach(new object());
        _list = Lill.GetList(_owner);
        _list.AddRange([A, B, C]);
    }

    [TearDown]
    public void NothingChanged() => _list.ShouldSpell("abc");

    [TestCaseSource(nameof(WithoutIdentity))]
    public void An_item_without_identity_is_refused(object bad)
    {
        var key = new LillExclusiveKey<object>();
        LacksIdentity(bad, "item",
            () => _list.Add(bad), () => _list.AddFirst(bad), () => _list.AddAfter(A, bad), () => _list.AddBefore(A, bad),
            () => _list.GetNext(bad), () => _list.GetPrevious(bad), () => _list.IndexOf(bad), () => _list.GetCursor().Insert(bad),
            () => _list.MoveToFirst(bad), () => _list.MoveToLast(bad), () => _list.MoveAfter(A, bad), () => _list.MoveBefore(A, bad),
            () => _list.Insert(1, bad), () => _list.MoveTo(1, bad), () => _list.GetCursor(bad), () => _list.Replace(A, bad),
            () => Lill.Add(_owner, bad), () => Lill.Remove(_owner, bad), () => Lill.Has(_owner, bad),
            () => Lill.GetNext(_owner, bad), () => Lill.GetNext<Item>(_owner, bad),
            () => Lill.GetPrevious(_owner, bad), () => Lill.GetPrevious<Item>(_owner, bad),
            () => key.GetOwner(bad), () => key.Unlink(bad));
        LacksIdentity(bad, "anchor",
            () => _list.AddAfter(bad, X), () => _list.AddBefore(bad, X), () => _list.MoveAfter(bad, A), () => _list.MoveBefore(bad, A));
        LacksIdentity(bad, "first", () => _list.Swap(bad, A));
        LacksIdentity(bad, "second", () => _list.Swap(A, bad));
        LacksIdentity(bad, "member", () => _list.Replace(bad, X), () => _list.Replace(bad, bad));
        LacksIdentity(bad, "items", () => _list.AddRange([X, bad]), () => _list.Splice(0, 2, [X, bad]), () => _ = new LillList<object>([bad]));
        (_list.Contains(bad), _list.Remove(bad)).ShouldBe((false, false));
    }

    [TestCaseSource(nameof(WithoutIdentity))]
    public void An_owner_without_identity_is_refused(object bad) =>
        LacksIdentity(bad, "owner", [() => Lill.Attach(bad), () => Lill.GetOrAttach(bad), () => Lill.TryGetList(bad, out _), .. CallsThatNeedAList(bad)]);

    [Test]
    public void A_string_is_refused_behind_any_static_type()
    {
        LacksIdentity("text", "item", () => new LillList<string>().Add("text"), () => new LillList<IComparable>().Add("text"));
        new LillList<StrongBox<string>>().Add(new("text")).ShouldBeTrue();
    }

    [Test]
    public void An_unattached_owner_has_no_list()
    {
        foreach (Action call in CallsThatNeedAList(new object())) Should.Throw<InvalidOperationException>(call).Message.ShouldContain("GetOrAttach");
        LillList<object> detached = Lill.GetOrAttach(_list);
        Lill.Detach(_list);
        Should.Throw<InvalidOperationException>(() => detached.Add(A)).Message.ShouldContain("GetOrAttach");
        Should.Throw<InvalidOperationException>(() => Lill.Attach(_owner)).Message.ShouldContain("GetOrAttach");
    }

    [Test]
    public void Null_arguments_are_named()
    {
        Refused<ArgumentNullException>("callback", "'callback'. Pass an object",
            () => Lill.Each(_owner, (Action<object>)null), () => Lill.Each(_owner, (Action<object, int>)null), () => Lill.Each(_owner, null, 0));
        Refused<ArgumentNullException>("predicate", "Pass an object",
            () => Lill.Find(_owner, (Func<object, bool>)null), () => Lill.Find(_owner, (Func<object, int, bool>)null),
            () => Lill.Find(_owner, null, 0), () => _list.RemoveAll(null), () => _list.Find(null));
        Refused<ArgumentNullException>("comparison", "Pass an object", () => _list.Sort((Comparison<object>)null));
        Refused<ArgumentNullException>("comparer", "Pass an object", () => _list.Sort((IComparer<object>)null));
        Refused<ArgumentNullException>("items", "Pass an object", () => _list.AddRange(null), () => _list.Splice(0, 1, null));
        Refused<ArgumentNullException>("array", "Pass an object", () => _list.CopyTo(null, 0));
    }

    [Test]
    public void Anchors_and_items_to_move_must_be_members()
    {
        Refused<ArgumentException>("anchor", "The anchor is not in this list. Add it first",
            () => _list.AddAfter(X, Y), () => _list.AddBefore(X, A), () => _list.MoveAfter(X, A), () => _list.MoveBefore(X, X));
        Refused<ArgumentException>("item", "The item is not in this list",
            () => _list.MoveToFirst(X), () => _list.MoveToLast(X), () => _list.MoveAfter(A, X), () => _list.MoveBefore(A, X),
            () => _list.MoveTo(0, X), () => _list.GetCursor(X));
        Refused<ArgumentException>("first", "The first item is not in this list", () => _list.Swap(X, A), () => _list.Swap(X, X));
        Refused<ArgumentException>("second", "The second item is not in this list", () => _list.Swap(A, X));
        Refused<ArgumentException>("member", "The item to replace is not in this list", () => _list.Replace(X, Y), () => _list.Replace(X, X), () => _list.Replace(X, A));
    }

    [Test]
    public void A_member_cannot_replace_another() => Refused<ArgumentException>("item", "use Swap", () => _list.Replace(A, C));

    [Test]
    public void Positions_must_be_inside_the_list()
    {
        Refused<ArgumentOutOfRangeException>("index", "from 0 to 2",
            () => _list.GetAt(-1), () => _list.GetAt(3), () => _list.RemoveAt(-1), () => _list.RemoveAt(3),
            () => _ = _list[-1], () => _ = _list[3], () => _list.MoveTo(-1, A), () => _list.MoveTo(3, A));
        Refused<ArgumentOutOfRangeException>("index", "from 0 to 3", () => _list.Insert(-1, X), () => _list.Insert(4, X), () => _list.Insert(4, A));
        Refused<ArgumentOutOfRangeException>("index", "empty", () => ListOf("").GetAt(0));
        Refused<ArgumentOutOfRangeException>("index", "from 0 to 0", () => ListOf("a").GetAt(1));
        Refused<ArgumentOutOfRangeException>("start", "from 0 to 3",
            () => _list.Slice(-1, 0), () => _list.Slice(4, 0), () => _list.Splice(int.MaxValue, 1, [X]));
        Refused<ArgumentOutOfRangeException>("count", "from 0 to 2",
            () => _list.Slice(1, -1), () => _list.Slice(1, 3), () => _list.Slice(1, int.MaxValue), () => _list.Splice(1, int.MaxValue, [X]));
        Refused<ArgumentOutOfRangeException>("n", "from 0 to 67108864",
            () => _list.EnsureCapacity(-1), () => _list.EnsureCapacity(67_108_865), () => _list.EnsureCapacity(int.MaxValue));
    }

    [Test]
    public void CopyTo_needs_room_for_every_item()
    {
        object[] array = new object[3];
        Refused<ArgumentOutOfRangeException>("arrayIndex", "from 0 to 3", () => _list.CopyTo(array, -1));
        Refused<ArgumentException>("array", "room for 3", () => _list.CopyTo(array, 1), () => _list.CopyTo(array, int.MaxValue));
        array.ShouldAllBe(item => item == null);
    }

    private static Action[] CallsThatNeedAList(object owner) =>
    [
        () => Lill.Detach(owner), () => Lill.Clear(owner), () => Lill.Add(owner, A), () => Lill.Remove(owner, A),
        () => Lill.Has(owner, A), () => Lill.GetSize(owner), () => Lill.GetList(owner),
        () => Lill.GetHead(owner), () => Lill.GetTail(owner), () => Lill.GetHead<Item>(owner), () => Lill.GetTail<Item>(owner),
        () => Lill.GetNext(owner, A), () => Lill.GetPrevious(owner, A), () => Lill.GetNext<Item>(owner, A), () => Lill.GetPrevious<Item>(owner, A),
        () => Lill.Each(owner, _ => { }), () => Lill.Find(owner, _ => true), () => Lill.Find<Item>(owner),
        () => Lill.Iterate(owner), () => Lill.Iterate<Item>(owner), () => Lill.Has<Item>(owner), () => Lill.Remove<Item>(owner),
    ];

    private static void LacksIdentity(object bad, string name, params Action[] calls)
    {
        if (bad is null)
        {
            Refused<ArgumentNullException>(name, "cannot be null", calls);
            return;
        }

        Refused<ArgumentException>(name, "Wrap it in a StrongBox<T>", calls);
        Refused<ArgumentException>(name, $"{bad.GetType().Name} cannot be", calls);
    }

    private static void Refused<TException>(string name, string words, params Action[] calls) where TException : ArgumentException
    {
        foreach (Action call in calls)
        {
            TException error = Assert.Throws<TException>(call);
            error.ParamName.ShouldBe(name);
            error.Message.ShouldContain(words);
        }
    }
}
