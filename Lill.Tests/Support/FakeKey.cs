namespace LightLinkedList.Tests;

/// <summary>An admission like an exclusive key's, for tests to hook into.</summary>
internal abstract class FakeKey() : Admission<Item>(isExclusive: true)
{
    public override EventQueue<Item> Queue { get; } = new();

    public override EventQueue<Item> RequireQueue() => Queue;

    public override int EventsFor(int adding, int removing) => (2 * adding) + removing;

    public override void Added(Item item) => Queue.Post(null, null, OnAdded, item);

    public override void Removed(Item item) => Queue.Post(null, null, OnRemoved, item);
}
