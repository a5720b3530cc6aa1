#if NET9_0_OR_GREATER
namespace LightLinkedList.Benchmarks;

/// <summary>An ordered dictionary, whose removal is O(n).</summary>
internal readonly struct OrderedDictionaryPeer() : IPeer
{
    private readonly OrderedDictionary<Item, byte> _items = new(Identity.Comparer);

    public void Add(Item item) => _items.TryAdd(item, 0);

    public bool Contains(Item item) => _items.ContainsKey(item);

    public void Remove(Item item) => _items.Remove(item);

    public void MoveToLast(Item item)
    {
        Remove(item);
        Add(item);
    }

    public int Walk()
    {
        int sum = 0;
        foreach (KeyValuePair<Item, byte> pair in _items) sum += pair.Key.Value;
        return sum;
    }
}
#endif
