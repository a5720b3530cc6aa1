using System.Runtime.CompilerServices;

namespace LightLinkedList;

/// <summary>A thread-safe map by identity, in which a value lives as long as its key and never keeps it alive.</summary>
/// <remarks>It has no removal, because removing a key and adding it again costs O(table) in the runtime's table.</remarks>
internal readonly struct WeakMap<TValue>() where TValue : class
{
    private readonly ConditionalWeakTable<object, object> _table = new();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TValue? Find(object key) => _table.TryGetValue(key, out object? value) ? Portable.As<TValue>(value) : null;

    /// <summary>Racing calls all return the same value.</summary>
    public TValue GetOrAdd(object key, Func<TValue> create) => Find(key) ?? Add(key, create());

    private TValue Add(object key, TValue value) => (TValue)_table.GetValue(key, _ => value);
}
