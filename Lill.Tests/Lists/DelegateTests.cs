namespace LightLinkedList.Tests;

internal sealed class DelegateTests
{
    [Test]
    public void A_delegate_that_is_no_member_stands_for_the_last_equal_one()
    {
        Func<string> first = A.ToString, other = B.ToString, last = A.ToString;
        LillList<Func<string>> list = [first, last, other];
        (list.Contains(A.ToString), list.Contains(C.ToString), list.Remove(C.ToString), list.Contains(null)).ShouldBe((true, false, false, false));

        object reported = null;
        list.Removed += item => reported = item;
        list.Remove(A.ToString).ShouldBeTrue();
        reported.ShouldBeSameAs(last);
        (list.Remove(A.ToString), list.Remove(A.ToString), list.Count).ShouldBe((true, false, 1));
    }

    [Test]
    public void A_member_is_itself_removed()
    {
        Func<string> first = A.ToString, last = A.ToString;
        LillList<Delegate> list = [first, last];
        list.Remove(first);
        list.First.ShouldBeSameAs(last);
    }

    [Test]
    public void The_static_class_follows_the_rule_however_the_delegate_came_in([Values("add", "range", "cursor", "handler")] string how)
    {
        object owner = Lill.Add(Lill.Attach(new object()), new Uri("app:same"));
        LillList<object> list = Lill.GetList(owner);
        if (how == "handler") list.Added += _ => { };
        if (how == "range") list.AddRange([.. Many(20), new Func<string>(A.ToString)]);
        else if (how == "cursor") list.GetCursor().Insert(new Func<string>(A.ToString));
        else Lill.Add(owner, new Func<string>(A.ToString));

        Lill.Has(owner, new Func<string>(A.ToString)).ShouldBeTrue();
        Lill.Has(owner, new Uri("app:same")).ShouldBeFalse();
        Lill.Has(Lill.Remove(owner, new Func<string>(A.ToString)), new Func<string>(A.ToString)).ShouldBeFalse();
    }

    [Test]
    public void Every_other_call_goes_by_reference()
    {
        var key = new LillExclusiveKey<Func<string>>();
        Func<string> member = A.ToString, twin = A.ToString;
        LillList<Func<string>> list = key.Attach(X);
        list.Add(member);
        (list.IndexOf(twin), key.Unlink(twin), key.Attach(Y).Add(twin), list.Count).ShouldBe((-1, false, true, 1));
        Should.Throw<ArgumentException>(() => list.MoveToLast(twin)).Message.ShouldContain("Pass the very delegate that was added");

        list.AddRange([twin]).ShouldBe(1);
        list.RemoveAll(item => ReferenceEquals(item, member) && list.Remove(member)).ShouldBe(0);
        list.First.ShouldBeSameAs(twin);
    }

    [Test]
    public void Only_a_list_that_has_held_a_delegate_searches()
    {
        LillList<object> list = [A];
        list.Table.Kinds.ShouldBe(ItemKinds.Any);
        ListOf("a").Table.Kinds.ShouldBe(ItemKinds.Plain);
    }

    [Test]
    public void Every_item_type_that_admits_a_string_or_a_box_refuses_it()
    {
        Should.Throw<ArgumentException>(() => new LillList<string>().Add("text"));
        Should.Throw<ArgumentException>(() => new LillList<IComparable<int>>().Add(1));
        Should.Throw<ArgumentException>(() => new LillList<ValueType>().Add(1));
        Should.Throw<ArgumentException>(() => new LillList<Enum>().Add(DayOfWeek.Friday));
        Should.Throw<ArgumentNullException>(() => ListOf("").Add(null));
    }
}
