namespace LightLinkedList.Benchmarks;

/// <summary>A hash set, which keeps no order and so cannot move an item.</summary>
internal readonly struct HashSetPeer() : IPeer
{
    private readonly HashSet<Item> _items = new(Identity.Comparer);

    public IEnumerable<Item> Items => _items;

    public void Add(Item item) => _items.Add(item);

    public bool Contains(Item item) => _items.Contains(item);

    public void Remove(Item item) => _items.Remove(item);

    public void MoveToLast(Item item) => throw new NotSupportedException();

    public int Walk()
    {
        int sum = 0;
        foreach (Item item in _items) sum += item.Value;
        return sum;
    }
}
