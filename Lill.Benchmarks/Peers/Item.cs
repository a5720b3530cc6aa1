using System.Runtime.CompilerServices;

namespace LightLinkedList.Benchmarks;

internal sealed class Item(int value)
{
    public int Value { get; set; } = value;

    public static Item[] Many(int count) => [.. Enumerable.Range(0, count).Select(i => new Item(i))];
}

/// <summary>Typed for <see cref="Item"/>, which spares the peers the variant call to ReferenceEqualityComparer.</summary>
internal sealed class Identity : IEqualityComparer<Item>
{
    /// <summary>Null on Mono, where the default comparer is faster.</summary>
    public static readonly Identity? Comparer = Type.GetType("Mono.Runtime") is null ? new() : null;

    public bool Equals(Item? x, Item? y) => x == y;

    public int GetHashCode(Item obj) => RuntimeHelpers.GetHashCode(obj);
}
