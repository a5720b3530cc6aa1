using System.Collections.Concurrent;
using System.Runtime.CompilerServices;

namespace LightLinkedList;

/// <summary>A weak map for values whose type is in a collectible load context.</summary>
/// <remarks>
/// <para>
/// A value keeps its type's context alive, and the context keeps the static field that holds the map. In a weak table, a
/// key that the host holds would therefore keep them all for ever. So when the context starts to unload, the entries move
/// to a plain dictionary. The context's last code still finds them there, and they go when it does.
/// </para>
/// <para>
/// A second weak table for each key would unload too, but it leaks a key that its value references.
/// </para>
/// </remarks>
internal sealed class UnloadableWeakMap : IWeakMapSubstitute
{
    private readonly object _gate = new();
    private readonly ConcurrentDictionary<object, object> _strong = new(new ByIdentity());
    private volatile ConditionalWeakTable<object, object>? _weak = new();

    public object? Find(object key)
    {
        object? value;
        if (_weak is { } weak) weak.TryGetValue(key, out value);
        else _strong.TryGetValue(key, out value);
        return value;
    }

    public object GetOrAdd(object key, object value)
    {
        lock (_gate)
        {
            if (_weak is not { } weak) return _strong.GetOrAdd(key, value);
            if (!weak.TryGetValue(key, out object? held)) weak.Add(key, held = value);
            return held;
        }
    }

    public IEnumerable<KeyValuePair<object, object>> Entries() => _weak is { } weak ? Portable.Entries(weak) : _strong;

    public void BecomeStrong()
    {
        lock (_gate)
        {
            if (_weak is not { } weak) return;

            foreach (KeyValuePair<object, object> entry in Portable.Entries(weak)) _strong[entry.Key] = entry.Value;
            _weak = null;
        }
    }

    private sealed class ByIdentity : IEqualityComparer<object>
    {
        public new bool Equals(object? x, object? y) => x == y;

        public int GetHashCode(object obj) => RuntimeHelpers.GetHashCode(obj);
    }
}
