using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using Box = System.Runtime.CompilerServices.StrongBox<object?>;

namespace LightLinkedList;

/// <summary>A weak map for values whose type is in a collectible load context. It goes through three stages.</summary>
/// <remarks>
/// <para>At first, a weak table gives each key a box with its value.</para>
/// <para>
/// A value keeps its type's context alive, and so a key of the host would keep that for ever. Once the context is unloading,
/// the map therefore takes such values out of their boxes, and holds them itself until their keys die. A key that its value
/// references then lasts as long as the map. A second weak table for each key would do the same, but throw in the key's finalizer.
/// </para>
/// <para>When only finalizers can reach the map, its boxes move to a plain dictionary, where the context's last code finds them.</para>
/// </remarks>
internal sealed class UnloadableWeakMap : IWeakMapSubstitute
{
    private readonly object _gate = new();

    // Each key's box is in the first of these, until that is null.
    private volatile ConditionalWeakTable<object, object>? _weak = new();
    private ConcurrentDictionary<object, object>? _strong;

    // The values of the empty boxes. It is replaced and never changed, so readers need no lock.
    private volatile Dictionary<Box, object>? _held;

    // Cleared once only finalizers can reach this map.
    private WeakReference? _self;

    public object? Find(object key)
    {
        object? box;
        if (_weak is { } weak) weak.TryGetValue(key, out box);
        else _strong!.TryGetValue(key, out box);
        return box is null ? null : ValueIn((Box)box, key);
    }

    public object GetOrAdd(object key, object value)
    {
        lock (_gate)
        {
            if (Find(key) is { } existing) return existing;

            if (_weak is { } weak) weak.Add(key, new Box(value));
            else _strong![key] = new Box(value);
            return value;
        }
    }

    public IEnumerable<KeyValuePair<object, object>> Entries() =>
        (_weak is { } weak ? Portable.Entries(weak) : _strong!).Select(entry => new KeyValuePair<object, object>(entry.Key, ValueIn((Box)entry.Value, entry.Key)));

    /// <summary>Starts the second stage. The weak table would throw once it was finalized, so it has a root until the third.</summary>
    public UnloadableWeakMap PrepareToUnload(Type valueType)
    {
        _self = new(this);
        _ = new AtEachCollection(Advance, valueType, rooted: _weak!);
        return this;
    }

    /// <summary>For the finalizer thread. True once the map is in its third stage.</summary>
    public bool Advance(Type valueType)
    {
        if (_weak is not { } weak) return true;

        if (_self!.IsAlive)
        {
            HoldValuesOfKeysOutside(LoadContexts.UnloadingOf(valueType));
            return false;
        }

        // In this order, since readers take no lock.
        lock (_gate) (_strong, _weak) = (new(concurrencyLevel: 1, Portable.Entries(weak), new ByIdentity()), null);
        return true;
    }

    /// <summary>Holds the values of the keys whose types do not keep these contexts loaded anyway, and lets go of those of dead keys.</summary>
    private void HoldValuesOfKeysOutside(object[] contexts)
    {
        if (contexts.Length == 0) return;

        Dictionary<Box, object> held = [];
        Dictionary<Type, bool> isOutside = [];
        foreach (KeyValuePair<object, object> entry in Portable.Entries(_weak!))
        {
            Type type = entry.Key.GetType();
            if (!isOutside.ContainsKey(type)) isOutside[type] = contexts.Except(LoadContexts.Of(type)).Any();
            if (isOutside[type]) held[(Box)entry.Value] = ValueIn((Box)entry.Value, entry.Key);
        }

        _held = held;
        foreach (KeyValuePair<Box, object> entry in held) Volatile.Write(ref entry.Key.Value, null);
    }

    private object ValueIn(Box box, object key)
    {
        object value = Volatile.Read(ref box.Value) ?? _held![box];
        GC.KeepAlive(key);
        return value;
    }

    private sealed class ByIdentity : IEqualityComparer<object>
    {
        public new bool Equals(object? x, object? y) => x == y;

        public int GetHashCode(object obj) => RuntimeHelpers.GetHashCode(obj);
    }
}
