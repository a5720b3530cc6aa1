namespace LightLinkedList;

/// <summary>Does a <see cref="WeakMap{TValue}"/>'s work where the runtime's weak table alone would fail.</summary>
internal interface IWeakMapSubstitute
{
    object? Find(object key);

    object GetOrAdd(object key, object value);

    /// <summary>The live entries. Adds on other threads may have to wait until the loop over them has ended.</summary>
    IEnumerable<KeyValuePair<object, object>> Entries();
}
