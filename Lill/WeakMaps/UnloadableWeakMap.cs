using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using Box = System.Runtime.CompilerServices.StrongBox<object?>;

namespace LightLinkedList;

/// <summary>A weak map for values whose type is in a collectible load context. Its three stages are under "Unloading" in docs/architecture.md.</summary>
/// <remarks>
/// A value keeps its type's context alive, and so a key of the host would keep that for ever. Once the context is unloading,
/// a sweep therefore takes such values out of their boxes, and the map holds them itself until their keys die. A key that its value
/// references then lasts as long as the map. A second weak table for each key would do the same, but throw in the key's finalizer.
/// </remarks>
internal sealed class UnloadableWeakMap : IWeakMapSubstitute
{
    // Adds take this, and so does each loop over the table, for the reason that WeakMap gives.
    private readonly object _gate = new();

    // Each key's box is in the first of these, until that is null.
    private volatile ConditionalWeakTable<object, object>? _weak = new();
    private ConcurrentDictionary<object, object>? _strong;

    // The values of the empty boxes. It is replaced and never changed, so readers need no lock.
    private volatile Dictionary<Box, object>? _held;

    // Both are set from the second stage on. The first is cleared once only finalizers can reach this map.
    private WeakReference? _self;
    private Func<object[]>? _unloadingContexts;

    private SweepSchedule _schedule;

    /// <summary>Does all of the finalizer's work once, on a throw-away map.</summary>
    /// <remarks>
    /// When the JIT first compiles a method, it asks the host's <c>Load</c> for the assemblies that the method needs. On the
    /// finalizer thread that could deadlock, or fail because the context is unloading.
    /// </remarks>
    public static void Rehearse(Func<object[]> unloadingContexts)
    {
        var map = new UnloadableWeakMap { _unloadingContexts = unloadingContexts };
        map._self = new(map);
        map.GetOrAdd(map, map);
        map.Advance();
        map.Sweep(contexts: [new()]); // No type keeps this stand-in loaded, so the value is held.
        map.HasDeadKey();
        map._self.Target = null;
        map.Advance();
    }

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
            _schedule.NoteNewEntry();
            return value;
        }
    }

    public IEnumerable<KeyValuePair<object, object>> Entries()
    {
        lock (_gate)
        {
            foreach (var entry in _weak is { } weak ? Portable.Entries(weak) : _strong!) yield return new(entry.Key, ValueIn((Box)entry.Value, entry.Key));
        }
    }

    /// <summary>Starts the second stage. The weak table would throw once it was finalized, so it has a root until the third.</summary>
    public void PrepareToUnload(Func<object[]> unloadingContexts)
    {
        (_self, _unloadingContexts) = (new(this), unloadingContexts);
        _ = new AtEachCollection(Advance, rooted: _weak!);
    }

    /// <summary>The finalizer's job. True once the map is in its third stage.</summary>
    public bool Advance()
    {
        if (_weak is not { } weak) return true;

        if (_self!.IsAlive)
        {
            object[] unloading = _unloadingContexts!();
            if (_schedule.TakeTurn(unloading.Length) || (_schedule.IsTimeToCheck && HasDeadKey())) Sweep(unloading);
            return false;
        }

        // In this order, since readers take no lock.
        lock (_gate) (_strong, _weak) = (new(concurrencyLevel: 1, Portable.Entries(weak), ByIdentity.Comparer), null);
        return true;
    }

    /// <summary>Whether a value is held for a key that has died. Unlike a sweep, this makes too little garbage to bring a collection.</summary>
    private bool HasDeadKey()
    {
        if (_held is not { Count: > 0 } held) return false;

        lock (_gate) return Portable.Entries(_weak!).Count(static entry => ((Box)entry.Value).Value is null) < held.Count;
    }

    /// <summary>Holds the values of the keys whose types do not keep these contexts loaded anyway, and lets go of those of dead keys.</summary>
    private void Sweep(object[] contexts)
    {
        Dictionary<Box, object> held = [];
        Dictionary<Type, bool> isOutside = [];
        int collections = GC.CollectionCount(GC.MaxGeneration);
        lock (_gate)
        {
            foreach (KeyValuePair<object, object> entry in Portable.Entries(_weak!))
            {
                Type type = entry.Key.GetType();
                if (!isOutside.ContainsKey(type)) isOutside[type] = !LoadContexts.KeepsAll(type, contexts);
                if (isOutside[type]) held[(Box)entry.Value] = ValueIn((Box)entry.Value, entry.Key);
            }

            // In this order, since a reader that meets an empty box looks in the dictionary.
            _held = held;
            foreach (KeyValuePair<Box, object> entry in held) Volatile.Write(ref entry.Key.Value, null);
            _schedule.NoteSweep(contexts.Length, wasOvertaken: GC.CollectionCount(GC.MaxGeneration) != collections);
        }
    }

    private object ValueIn(Box box, object key)
    {
        object value = Volatile.Read(ref box.Value) ?? _held![box];
        GC.KeepAlive(key);
        return value;
    }
}
