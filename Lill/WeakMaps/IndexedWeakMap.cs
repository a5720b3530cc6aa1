#if !NET
using System.Runtime.CompilerServices;

namespace LightLinkedList;

/// <summary>A weak map for Mono, IL2CPP and .NET Framework.</summary>
/// <remarks>
/// Mono's weak table loses track of live keys when it rehashes after other keys died, and .NET Framework's cannot be
/// enumerated. So that table only keeps the values alive, and look-ups go through an index of weak references to them.
/// </remarks>
/// <param name="hasLongWeakReferences">Only a long weak reference lets a key's finalizer still find its value.</param>
internal sealed class IndexedWeakMap(bool hasLongWeakReferences) : IWeakMapSubstitute
{
    private const int MinBuckets = 7;

    private readonly ConditionalWeakTable<object, Pair> _keeper = new();
    private readonly object _gate = new();
    private Node?[] _buckets = new Node[MinBuckets];
    private int _nodeCount;

    // Needs no lock: nodes never change, and a sweep fills a new array.
    public object? Find(object key)
    {
        int hash = RuntimeHelpers.GetHashCode(key);
        for (Node? node = Volatile.Read(ref Bucket(Volatile.Read(ref _buckets), hash)); node is not null; node = node.Next)
        {
            if (node.Hash == hash && node.Handle.Target is Pair pair && pair.Key == key) return pair.Value;
        }

        // At exit the runtime finalizes the weak references too, in no set order, while other finalizers still look keys up.
        return Environment.HasShutdownStarted && _keeper.TryGetValue(key, out Pair? kept) ? kept.Value : null;
    }

    public object GetOrAdd(object key, object value)
    {
        lock (_gate)
        {
            if (Find(key) is { } existing) return existing;
            if (_nodeCount >= _buckets.Length) Sweep();

            // The keeper may still have the key, if the runtime cleared its weak reference early.
            if (!_keeper.TryGetValue(key, out Pair? pair)) _keeper.Add(key, pair = new Pair(key, value));
            int hash = RuntimeHelpers.GetHashCode(key);
            ref Node? bucket = ref Bucket(_buckets, hash);
            Volatile.Write(ref bucket, new Node(hash, new WeakReference(pair, hasLongWeakReferences), bucket));
            _nodeCount++;
            return pair.Value;
        }
    }

    public IEnumerable<KeyValuePair<object, object>> Entries()
    {
        foreach (Node node in LiveNodes())
        {
            if (node.Handle.Target is Pair pair) yield return new(pair.Key, pair.Value);
        }
    }

    // The length is odd, so that hashes with constant low bits still spread.
    private static ref Node? Bucket(Node?[] buckets, int hash) => ref buckets[(uint)hash % (uint)buckets.Length];

    private List<Node> LiveNodes()
    {
        var live = new List<Node>();
        lock (_gate)
        {
            foreach (Node? first in _buckets)
            {
                for (Node? node = first; node is not null; node = node.Next)
                {
                    if (node.Handle.IsAlive) live.Add(node);
                }
            }
        }

        return live;
    }

    private void Sweep()
    {
        List<Node> live = LiveNodes();
        var buckets = new Node?[MinBuckets + (live.Count * 2)];
        foreach (Node node in live) Bucket(buckets, node.Hash) = new Node(node.Hash, node.Handle, Bucket(buckets, node.Hash));
        Volatile.Write(ref _buckets, buckets);
        _nodeCount = live.Count;
    }

    private sealed class Pair(object key, object value)
    {
        public object Key { get; } = key;

        public object Value { get; } = value;
    }

    private sealed class Node(int hash, WeakReference handle, Node? next)
    {
        public int Hash { get; } = hash;

        public WeakReference Handle { get; } = handle;

        public Node? Next { get; } = next;
    }
}
#endif
