namespace LightLinkedList.Tests;

internal sealed class CycleTests
{
    [Test]
    public void An_owner_or_ancestor_is_refused_by_every_route([Values(0, 1, 2, 3, 4)] int ancestor, [Values] bool withHandler)
    {
        var key = new LillExclusiveKey<Item>(allowCycles: false);
        Item[] chain = [A, B, C, D, E];
        for (int i = 1; i < chain.Length; i++) key.Attach(chain[i - 1]).Add(chain[i]);
        LillList<Item> list = key.Attach(E);
        if (withHandler) list.Removed += _ => throw new TimeoutException();
        list.Add(X);
        Item item = chain[ancestor];

        Should.Throw<ArgumentException>(() => list.Add(item)).Message.ShouldContain("no cycles. Unlink");
        Should.Throw<ArgumentException>(() => list.AddBefore(X, item)).ParamName.ShouldBe("item");
        Should.Throw<ArgumentException>(() => list.AddSorted(item, ByName));
        Should.Throw<ArgumentException>(() => list.GetCursor().Insert(item));
        Should.Throw<ArgumentException>(() => list.AddRange([Y, item])).ParamName.ShouldBe("items");
        Should.Throw<ArgumentException>(() => list.Splice(0, 1, [Y, item]));
        Should.Throw<ArgumentException>(() => list.Replace(X, item)).ParamName.ShouldBe("item");
        list.ShouldSpell("x");
        chain.Select(key.GetOwner).Spell().ShouldBe("abcd");
    }

    [Test]
    public void A_childless_owner_cannot_hold_itself()
    {
        var key = new LillExclusiveKey<Item>(allowCycles: false);
        Should.Throw<ArgumentException>(() => key.Attach(A).Add(A));
    }

    [Test]
    public void Cycles_are_allowed_unless_refused([Values] bool explicitly)
    {
        LillExclusiveKey<Item> key = explicitly ? new(allowCycles: true) : new();
        key.Attach(A).AddRange([A, B]);
        key.Attach(B).Add(A);
        (key.GetOwner(A), key.GetOwner(B)).ShouldBe((B, A));
    }

    [Test]
    public void Random_reparenting_is_refused_exactly_when_it_would_make_a_cycle()
    {
        var key = new LillExclusiveKey<Item>(allowCycles: false);
        var random = new Random(1);
        Item[] nodes = Many(12);
        for (int step = 0; step < 3_000; step++)
        {
            Item parent = nodes[random.Next(nodes.Length)], child = nodes[random.Next(nodes.Length)];
            bool isCycle = false;
            for (var above = parent; above is not null; above = (Item)key.GetOwner(above)) isCycle |= above == child;

            LillList<Item> children = key.GetOrAttach(parent);
            if (step % 29 == 0) key.Detach(parent);
            else if (step % 7 == 0) key.Unlink(child);
            else if (isCycle) Should.Throw<ArgumentException>(() => children.Add(child));
            else (children.Add(child) || children.Contains(child)).ShouldBeTrue();
        }
    }
}
