using System.Runtime.CompilerServices;

namespace LightLinkedList;

/// <summary>A thread-safe map by identity, in which a value lives as long as its key and never keeps it alive.</summary>
/// <remarks>
/// It has no removal, because removing a key and adding it again costs O(table) in the runtime's table. Adds and listings take
/// turns, because that table keeps its dead entries, and doubles for good, if it fills up while it is being enumerated.
/// </remarks>
internal readonly struct WeakMap<TValue> where TValue : class
{
    private static readonly UnloadWatcher? Watcher = LoadContexts.IsCollectible(typeof(TValue)) ? new(typeof(TValue)) : null;

    // Exactly one of the two is set.
    private readonly ConditionalWeakTable<object, object>? _table;
#pragma warning disable CA1859 // The netstandard2.0 build has a second substitute.
    private readonly IWeakMapSubstitute? _substitute;
#pragma warning restore CA1859

    public WeakMap()
    {
        _substitute = Watcher?.NewMap();
#if !NET
        // Unity's collector has one generation and no long weak references.
        if (!LoadContexts.Exist) _substitute = new IndexedWeakMap(hasLongWeakReferences: GC.MaxGeneration > 0);
#endif
        _table = _substitute is null ? new() : null;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TValue? Find(object key)
    {
        if (_table is not { } table) return Portable.As<TValue>(_substitute!.Find(key));

        table.TryGetValue(key, out object? value);
        return Portable.As<TValue>(value);
    }

    /// <summary>Racing calls all return the same value.</summary>
    public TValue GetOrAdd(object key, TValue value)
    {
        // Mono 6 stays flat without it. The Mono inside .NET, as on WebAssembly, has load contexts and needs it.
        if (LoadContexts.Exist) HandlePressure.NoteNewEntry(value);
        if (_table is not { } table) return (TValue)_substitute!.GetOrAdd(key, value);

        // GetValue would need a closure, which is allocated on entry to this method, whichever branch then runs.
        lock (table)
        {
            if (!table.TryGetValue(key, out object? held)) table.Add(key, held = value);
            return (TValue)held;
        }
    }

    /// <summary>The live keys whose values pass a test.</summary>
    public object[] Keys(Func<TValue, bool> test)
    {
        if (_table is not { } table) return KeysIn(_substitute!.Entries(), test);

        lock (table) return KeysIn(Portable.Entries(table), test);
    }

    private static object[] KeysIn(IEnumerable<KeyValuePair<object, object>> entries, Func<TValue, bool> test)
    {
        var keys = new List<object>();
        foreach (KeyValuePair<object, object> entry in entries)
        {
            if (test((TValue)entry.Value)) keys.Add(entry.Key);
        }

        return [.. keys];
    }
}
