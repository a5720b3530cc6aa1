using System.Runtime.CompilerServices;

namespace LightLinkedList;

/// <summary>A weak map for values whose type is in a collectible load context.</summary>
/// <remarks>
/// A value keeps its type's context alive, and the context keeps the static field that holds the map. With one weak
/// table, a key that the host holds would therefore keep them all for ever. Here a key leads only to a second table, of
/// the runtime's own types, which holds the value for as long as something else holds this map.
/// </remarks>
internal sealed class UnloadableWeakMap : IWeakMapSubstitute
{
    private readonly ConditionalWeakTable<object, ConditionalWeakTable<object, object>> _holders = new();

    public object? Find(object key) =>
        _holders.TryGetValue(key, out var holder) && holder.TryGetValue(this, out object? value) ? value : null;

    public object GetOrAdd(object key, object value) => _holders.GetValue(key, static _ => new()).GetValue(this, _ => value);
}
