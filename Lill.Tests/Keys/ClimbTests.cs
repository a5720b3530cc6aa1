namespace LightLinkedList.Tests;

/// <summary>A cycle such as racing writers could leave shows whether the check for cycles climbs the tree.</summary>
internal sealed class ClimbTests
{
    [Test]
    public void Only_an_item_with_children_costs_a_climb_and_a_climb_never_spins([Values(2, 3, 4)] int length)
    {
        var key = new LillExclusiveKey<Item>(allowCycles: false);
        Item[] ring = Many(length + 1);
        for (int i = 0; i < length; i++) key.Attach(ring[i]).Add(ring[i + 1]);
        object members = key.Field("_memberships").Field("_members");
        members.Call("Find", ring[0]).Call("MoveTo", members.Call("Find", ring[^1]).Call("get_Home"));

        LillList<Item> list = key.Attach(ring[^1]);
        key.Attach(X).AddRange([A, B]);
        key.Unlink(A);
        Damaged.ShouldSaySo("Add", () => list.Add(X));
        key.Unlink(B);
        Damaged.ShouldEnd("Add", () => list.Add(X).ShouldBeTrue());
    }
}
