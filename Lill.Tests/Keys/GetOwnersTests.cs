namespace LightLinkedList.Tests;

internal sealed class GetOwnersTests
{
    [Test]
    public void A_key_lists_exactly_its_attached_owners()
    {
        var key = new LillKey<Item>();
        key.GetOwners().ShouldBeEmpty();
        Item[] owners = Many(100);
        foreach (Item owner in owners) key.Attach(owner).Add(A);
        foreach (Item owner in owners.Skip(60)) key.Detach(owner);
        key.Attach(owners[60]);
        key.GetOwners().ShouldBe(owners.Take(61), ignoreOrder: true);
    }

    [Test]
    public void An_exclusive_key_does_not_list_its_items()
    {
        var key = new LillExclusiveKey<Item>(allowCycles: false);
        key.Attach(A).AddRange([B, C]);
        key.Attach(B);
        key.GetOwners().ShouldBe([A, B], ignoreOrder: true);
    }

    [Test]
    public async Task Listing_keeps_no_owner_alive()
    {
        var key = new LillKey<Item>();
        key.Attach(A);
        await Collector.Track(() =>
        {
            object owner = new();
            key.Attach(owner);
            key.GetOwners().Length.ShouldBe(2);
            return [owner];
        }).ShouldLeave(0);
        key.GetOwners().ShouldBe([A]);
    }
}
