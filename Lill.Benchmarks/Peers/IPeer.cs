namespace LightLinkedList.Benchmarks;

/// <summary>A collection under test. Peers are structs, so each piece of work is compiled for each peer with direct calls.</summary>
internal interface IPeer
{
    IEnumerable<Item> Items { get; }

    void Add(Item item);

    bool Contains(Item item);

    void Remove(Item item);

    void MoveToLast(Item item);

    /// <summary>Sums the items' values.</summary>
    int Walk();
}
