#if !NET
using System.Runtime.CompilerServices;

namespace LightLinkedList;

/// <summary>A weak map for Mono, whose weak table loses track of live keys when it rehashes after other keys died.</summary>
/// <remarks>
/// A lost entry stays in the table and still keeps its value alive. So the table is used for that alone, and look-ups go
/// through an index of weak references to its entries.
/// </remarks>
internal sealed class MonoWeakMap : IWeakMapSubstitute
{
    private const int MinBuckets = 7;

    private readonly ConditionalWeakTable<object, Pair> _keeper = new();
    private readonly object _gate = new();
    private Node?[] _buckets = new Node[MinBuckets];
    private int _nodeCount;

    // Needs no lock: nodes never change, and a sweep fills a new array.
    public object? Find(object key)
    {
        Node?[] buckets = Volatile.Read(ref _buckets);
        int hash = RuntimeHelpers.GetHashCode(key);
        for (Node? node = Volatile.Read(ref Bucket(buckets, hash)); node is not null; node = node.Next)
        {
            if (node.Hash == hash && node.Pair.TryGetTarget(out Pair pair) && pair.Key == key) return pair.Value;
        }

        return null;
    }

    public object GetOrAdd(object key, object value)
    {
        lock (_gate)
        {
            if (Find(key) is { } existing) return existing;
            if (_nodeCount >= _buckets.Length) Sweep();

            // Tracking resurrection lets a key's finalizer find its value, as it can in the runtime's table.
            var pair = new Pair(key, value);
            int hash = RuntimeHelpers.GetHashCode(key);
            var node = new Node(hash, new(pair, trackResurrection: true), Bucket(_buckets, hash));
            _keeper.Add(key, pair);
            Volatile.Write(ref Bucket(_buckets, hash), node);
            _nodeCount++;
            return value;
        }
    }

    // The length is odd, so that hashes with constant low bits still spread.
    private static ref Node? Bucket(Node?[] buckets, int hash) => ref buckets[(uint)hash % (uint)buckets.Length];

    private void Sweep()
    {
        var live = new List<Node>();
        foreach (Node? first in _buckets)
        {
            for (Node? node = first; node is not null; node = node.Next)
            {
                if (node.Pair.TryGetTarget(out _)) live.Add(node);
            }
        }

        var buckets = new Node?[MinBuckets + (live.Count * 2)];
        foreach (Node node in live) Bucket(buckets, node.Hash) = new Node(node.Hash, node.Pair, Bucket(buckets, node.Hash));
        Volatile.Write(ref _buckets, buckets);
        _nodeCount = live.Count;
    }

    private sealed class Pair(object key, object value)
    {
        public object Key { get; } = key;

        public object Value { get; } = value;
    }

    private sealed class Node(int hash, WeakReference<Pair> pair, Node? next)
    {
        public int Hash { get; } = hash;

        public WeakReference<Pair> Pair { get; } = pair;

        public Node? Next { get; } = next;
    }
}
#endif
