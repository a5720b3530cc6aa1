namespace LightLinkedList.Benchmarks;

/// <summary>A list searched by reference in O(n). It adds without checking for a repeat.</summary>
internal readonly struct ListPeer() : IPeer
{
    private readonly List<Item> _items = [];

    public IEnumerable<Item> Items => _items;

    public void Add(Item item) => _items.Add(item);

    public bool Contains(Item item) => IndexOf(item) >= 0;

    public void Remove(Item item) => _items.RemoveAt(IndexOf(item));

    public void MoveToLast(Item item)
    {
        Remove(item);
        Add(item);
    }

    public int Walk()
    {
        List<Item> items = _items;
        int sum = 0;
        for (int i = 0; i < items.Count; i++) sum += items[i].Value;
        return sum;
    }

    public int WalkByForeach()
    {
        int sum = 0;
        foreach (Item item in _items) sum += item.Value;
        return sum;
    }

    private int IndexOf(Item item)
    {
        List<Item> items = _items;
        for (int i = 0; i < items.Count; i++)
        {
            if (items[i] == item) return i;
        }

        return -1;
    }
}
