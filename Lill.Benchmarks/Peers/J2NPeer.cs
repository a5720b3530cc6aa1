namespace LightLinkedList.Benchmarks;

/// <summary>J2N's linked hash set, whose removal is O(n).</summary>
internal readonly struct J2NPeer() : IPeer
{
    private readonly J2N.Collections.Generic.LinkedHashSet<Item> _items = new(Identity.Comparer);

    public void Add(Item item) => _items.Add(item);

    public bool Contains(Item item) => _items.Contains(item);

    public void Remove(Item item) => _items.Remove(item);

    public void MoveToLast(Item item)
    {
        Remove(item);
        Add(item);
    }

    public int Walk()
    {
        int sum = 0;
        foreach (Item item in _items) sum += item.Value;
        return sum;
    }
}
