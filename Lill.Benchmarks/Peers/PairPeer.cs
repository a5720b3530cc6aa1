#if NET
using System.Runtime.InteropServices;
#endif

namespace LightLinkedList.Benchmarks;

/// <summary>A linked list and a dictionary from item to node: one look-up per operation, and nodes reused on a move.</summary>
internal readonly struct PairPeer() : IPeer
{
    private readonly LinkedList<Item> _items = [];
    private readonly Dictionary<Item, LinkedListNode<Item>> _nodes = new(Identity.Comparer);

    public IEnumerable<Item> Items => _items;

#if NET
    public void Add(Item item) => CollectionsMarshal.GetValueRefOrAddDefault(_nodes, item, out _) ??= _items.AddLast(item);
#else
    public void Add(Item item)
    {
        var node = new LinkedListNode<Item>(item);
        if (_nodes.TryAdd(item, node)) _items.AddLast(node);
    }
#endif

    public bool Contains(Item item) => _nodes.ContainsKey(item);

    public void Remove(Item item)
    {
        if (_nodes.Remove(item, out LinkedListNode<Item>? node))
            _items.Remove(node);
    }

    public void MoveToLast(Item item)
    {
        LinkedListNode<Item> node = _nodes[item];
        _items.Remove(node);
        _items.AddLast(node);
    }

    public int Walk()
    {
        int sum = 0;
        for (LinkedListNode<Item>? node = _items.First; node is not null; node = node.Next) sum += node.Value.Value;
        return sum;
    }

    public int WalkByForeach()
    {
        int sum = 0;
        foreach (Item item in _items) sum += item.Value;
        return sum;
    }

    /// <summary>Makes an item the most recently used, and evicts the least if that overfills the cache. True on a hit.</summary>
    public bool Touch(Item item, int capacity)
    {
#if NET
        ref LinkedListNode<Item>? node = ref CollectionsMarshal.GetValueRefOrAddDefault(_nodes, item, out bool hit);
#else
        bool hit = _nodes.TryGetValue(item, out LinkedListNode<Item>? node);
#endif
        if (hit)
        {
            _items.Remove(node!);
            _items.AddLast(node!);
        }
        else if (_items.Count < capacity)
        {
            node = _items.AddLast(item);
        }
        else
        {
            LinkedListNode<Item> oldest = node = _items.First!;
            _nodes.Remove(oldest.Value);
            _items.Remove(oldest);
            oldest.Value = item;
            _items.AddLast(oldest);
        }

#if !NET
        if (!hit) _nodes.Add(item, node!);
#endif
        return hit;
    }
}
