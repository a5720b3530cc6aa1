namespace LightLinkedList.Tests;

/// <summary>The members that both kinds of key have.</summary>
[TestFixture(typeof(LillKey<Item>))]
[TestFixture(typeof(LillExclusiveKey<Item>))]
internal sealed class KeyTests(Type keyType)
{
    private dynamic _key;
    private object _owner;

    [SetUp]
    public void SetUp()
    {
        _key = Activator.CreateInstance(keyType);
        _owner = new object();
    }

    [Test]
    public void An_owner_starts_unattached()
    {
        ((bool)_key.IsAttached(_owner)).ShouldBeFalse();
        ((bool)_key.IsAttached(null)).ShouldBeFalse();
        ((bool)_key.IsAttached("text")).ShouldBeFalse();
        ((bool)_key.TryGetList(_owner, out LillList<Item> list)).ShouldBeFalse();
        list.ShouldBeNull();
        Should.Throw<InvalidOperationException>(() => { _key.GetList(_owner); }).Message.ShouldContain("Call Attach");
        Should.Throw<InvalidOperationException>(() => { _key.Detach(_owner); });
    }

    [Test]
    public void Every_route_leads_to_the_same_list()
    {
        LillList<Item> list = _key.GetOrAttach(_owner);
        list.Add(A);
        Should.Throw<InvalidOperationException>(() => { _key.Attach(_owner); }).Message.ShouldContain("already attached");
        ((bool)_key.IsAttached(_owner) && (bool)_key.TryGetList(_owner, out LillList<Item> _)).ShouldBeTrue();
        _key.TryGetList(_owner, out LillList<Item> found);
        new object[] { found, _key.GetList(_owner), _key.GetOrAttach(_owner) }.ShouldAllBe(other => other == list);
        list.ShouldSpell("a");
    }

    [Test]
    public void Keys_keep_out_of_each_others_way()
    {
        LillList<Item> list = _key.Attach(_owner);
        list.Add(A);
        Lill.IsAttached(_owner).ShouldBeFalse();
        new LillExclusiveKey<Item>().Attach(_owner).AddRange([B, A]).ShouldBe(2);
        list.ShouldSpell("a");
    }

    [Test]
    public void A_detached_list_is_empty_and_refuses_every_add_until_attached_again()
    {
        LillList<Item> list = _key.Attach(_owner);
        list.AddRange(ListOf("abcdefghijklmnop"));
        _key.Detach(_owner);
        An_owner_starts_unattached();
        Action[] adds =
        [
            () => list.Add(A), () => list.AddFirst(A), () => list.AddAfter(A, B), () => list.AddBefore(A, B),
            () => list.AddRange([A]), () => list.AddRange([]), () => list.Splice(0, 0, [A]), () => list.GetCursor().Insert(A),
        ];
        foreach (Action add in adds) Should.Throw<InvalidOperationException>(add).Message.ShouldContain("Attach the owner again");
        list.Clear();
        list.ShouldSpell("");
        list.Table.Capacity.ShouldBe(0);

        ((object)_key.Attach(_owner)).ShouldBeSameAs(list);
        list.Add(B);
        list.ShouldSpell("b");
    }

    [TestCase(null, typeof(ArgumentNullException))]
    [TestCase("text", typeof(ArgumentException))]
    [TestCase(7, typeof(ArgumentException))]
    public void An_owner_without_identity_is_refused(object owner, Type error)
    {
        Action[] calls =
        [
            () => _key.Attach(owner), () => _key.GetOrAttach(owner), () => _key.GetList(owner), () => _key.Detach(owner),
            () => _key.TryGetList(owner, out LillList<Item> _),
        ];
        foreach (Action call in calls) ((ArgumentException)Should.Throw(call, error)).ParamName.ShouldBe("owner");
    }
}
