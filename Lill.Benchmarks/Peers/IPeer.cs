namespace LightLinkedList.Benchmarks;

/// <summary>A collection under test. Peers are structs, so each scenario is compiled for each peer with direct calls.</summary>
internal interface IPeer
{
    void Add(Item item);

    bool Contains(Item item);

    void Remove(Item item);

    void MoveToLast(Item item);

    /// <summary>Sums the items' values with <c>foreach</c>.</summary>
    int Walk();
}

internal interface ICachePeer : IPeer
{
    /// <summary>Makes an item the most recently used, and evicts the least if that overfills the cache. True on a hit.</summary>
    bool Touch(Item item, int capacity);
}
