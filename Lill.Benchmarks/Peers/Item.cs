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
    public static readonly Identity Comparer = new();

    public bool Equals(Item? x, Item? y) => x == y;

    public int GetHashCode(Item obj) => RuntimeHelpers.GetHashCode(obj);
}
