using System.Runtime.CompilerServices;

namespace LightLinkedList.Benchmarks;

/// <summary>Every peer holds the same items. Only <see cref="IntrusivePeer"/> uses their links.</summary>
internal sealed class Item
{
    public int Value { get; } = 1;

    /// <summary>What the sorts order by.</summary>
    public int Depth { get; set; }

    public bool IsLinked { get; set; }

    public Item? Next { get; set; }

    public Item? Previous { get; set; }

    public static Item[] Many(int count) => [.. Enumerable.Range(0, count).Select(_ => new Item())];
}

/// <summary>Typed for <see cref="Item"/>, which spares the peers the variant call to ReferenceEqualityComparer.</summary>
internal sealed class Identity : IEqualityComparer<Item>
{
    public static readonly Identity Comparer = new();

    public bool Equals(Item? x, Item? y) => x == y;

    public int GetHashCode(Item obj) => RuntimeHelpers.GetHashCode(obj);
}
