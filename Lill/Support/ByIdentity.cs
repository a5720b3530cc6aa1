using System.Runtime.CompilerServices;

namespace LightLinkedList;

/// <summary>Compares by reference, and so calls none of the host's code. netstandard2.0 has no such comparer.</summary>
internal sealed class ByIdentity : IEqualityComparer<object>
{
    public static readonly ByIdentity Comparer = new();

    public new bool Equals(object? x, object? y) => x == y;

    public int GetHashCode(object obj) => RuntimeHelpers.GetHashCode(obj);
}
