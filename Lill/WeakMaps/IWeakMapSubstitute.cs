namespace LightLinkedList;

/// <summary>Does a <see cref="WeakMap{TValue}"/>'s work where the runtime's weak table alone would fail.</summary>
internal interface IWeakMapSubstitute
{
    object? Find(object key);

    object GetOrAdd(object key, object value);

    /// <summary>The live entries, which other threads may add to meanwhile.</summary>
    IEnumerable<KeyValuePair<object, object>> Entries();
}
