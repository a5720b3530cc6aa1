#if !NET
using System.Runtime.CompilerServices;

namespace LightLinkedList;

/// <summary>A weak map for Mono, IL2CPP and .NET Framework.</summary>
/// <remarks>
/// <para>
/// Mono's weak table loses track of live keys when it rehashes after other keys died, and .NET Framework's cannot be
/// enumerated. So that table only keeps the values alive, and look-ups go through an index of weak references to them.
/// </para>
/// <para>
/// IL2CPP has only short weak references, which are cleared before a key's finalizer runs. A cleared one is therefore in
/// doubt until the table has been asked whether it still has the entry.
/// </para>
/// </remarks>
internal sealed class IndexedWeakMap : IWeakMapSubstitute
{
    private const int MinBuckets = 7;

    private readonly ConditionalWeakTable<object, Pair> _keeper = new();

    // The same table, where it can be enumerated. That reaches the entries which its look-up has lost.
    private readonly IEnumerable<KeyValuePair<object, Pair>>? _kept;

    private readonly object _gate = new();
    private Node?[] _buckets = new Node[MinBuckets];
    private int _nodeCount;
    private volatile int _census;

    public IndexedWeakMap() => _kept = (object)_keeper as IEnumerable<KeyValuePair<object, Pair>>;

    // Needs no lock: nodes never change, and a sweep fills a new array.
    public object? Find(object key)
    {
        Node?[] buckets = Volatile.Read(ref _buckets);
        int hash = RuntimeHelpers.GetHashCode(key), census = _census;
        bool inDoubt = _kept is null;
        for (Node? node = Volatile.Read(ref Bucket(buckets, hash)); node is not null; node = node.Next)
        {
            if (node.Hash != hash) continue;

            if (node.Handle.Target is not Pair pair) inDoubt |= node.Handle.LastCensus - census >= 0;
            else if (pair.Key == key) return pair.Value;
        }

        return inDoubt ? FindInKeeper(key) : null;
    }

    public object GetOrAdd(object key, object value)
    {
        lock (_gate)
        {
            if (Find(key) is { } existing) return existing;
            if (_nodeCount >= _buckets.Length) Sweep();

            var pair = new Pair(key, value, _census);
            int hash = RuntimeHelpers.GetHashCode(key);
            var node = new Node(hash, pair.Handle, Bucket(_buckets, hash));
            _keeper.Add(key, pair);
            Volatile.Write(ref Bucket(_buckets, hash), node);
            _nodeCount++;
            return value;
        }
    }

    public IEnumerable<KeyValuePair<object, object>> Entries()
    {
        foreach (Node node in Nodes())
        {
            if (node.Handle.Target is Pair pair) yield return new(pair.Key, pair.Value);
        }
    }

    // The length is odd, so that hashes with constant low bits still spread.
    private static ref Node? Bucket(Node?[] buckets, int hash) => ref buckets[(uint)hash % (uint)buckets.Length];

    private object? FindInKeeper(object key)
    {
        lock (_gate)
        {
            if (_keeper.TryGetValue(key, out Pair pair)) return pair.Value;
            if (_kept is null) return null;

            TakeCensus();
        }

        return Find(key);
    }

    /// <summary>Settles every doubt, in O(n). Only a collection can raise a new one, and that took O(n) too.</summary>
    private void TakeCensus()
    {
        if (_kept is null) return;

        int census = _census + 1;
        foreach (KeyValuePair<object, Pair> entry in _kept)
        {
            Handle handle = entry.Value.Handle;
            if (!handle.IsAlive) handle.Target = entry.Value;
            handle.LastCensus = census;
        }

        _census = census;
    }

    private List<Node> Nodes()
    {
        lock (_gate)
        {
            TakeCensus();
            var live = new List<Node>();
            foreach (Node? first in _buckets)
            {
                for (Node? node = first; node is not null; node = node.Next)
                {
                    if (_kept is null ? node.Handle.IsAlive : node.Handle.LastCensus == _census) live.Add(node);
                }
            }

            return live;
        }
    }

    private void Sweep()
    {
        List<Node> live = Nodes();
        var buckets = new Node?[MinBuckets + (live.Count * 2)];
        foreach (Node node in live) Bucket(buckets, node.Hash) = new Node(node.Hash, node.Handle, Bucket(buckets, node.Hash));
        Volatile.Write(ref _buckets, buckets);
        _nodeCount = live.Count;
    }

    private sealed class Pair
    {
        public Pair(object key, object value, int census)
        {
            Key = key;
            Value = value;
            Handle = new Handle(this) { LastCensus = census };
        }

        public object Key { get; }

        public object Value { get; }

        public Handle Handle { get; }
    }

    private sealed class Handle(Pair pair) : WeakReference(pair)
    {
        /// <summary>If a later census has not seen the pair, it is gone for good.</summary>
        public int LastCensus { get; set; }
    }

    private sealed class Node(int hash, Handle handle, Node? next)
    {
        public int Hash { get; } = hash;

        public Handle Handle { get; } = handle;

        public Node? Next { get; } = next;
    }
}
#endif
