namespace LightLinkedList.Benchmarks;

/// <summary>Lill's own list.</summary>
internal readonly struct LillPeer() : IPeer
{
    private readonly LillList<Item> _items = [];

    public IEnumerable<Item> Items => _items;

    public void Add(Item item) => _items.Add(item);

    public bool Contains(Item item) => _items.Contains(item);

    public void Remove(Item item) => _items.Remove(item);

    public void MoveToLast(Item item) => _items.MoveToLast(item);

    public int Walk()
    {
        int sum = 0;
        foreach (Item item in _items) sum += item.Value;
        return sum;
    }

    /// <summary>Makes an item the most recently used, and evicts the least if that overfills the cache. True on a hit.</summary>
    public bool Touch(Item item, int capacity)
    {
        bool hit = !_items.Add(item);
        if (hit) _items.MoveToLast(item);
        else if (_items.Count > capacity) _items.RemoveFirst();
        return hit;
    }
}
