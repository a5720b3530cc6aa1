using System.Runtime.CompilerServices;

namespace LightLinkedList;

/// <summary>A comparison or a comparer. Making a delegate of the comparer would allocate at each call.</summary>
internal readonly struct Order<T> where T : class
{
    private readonly Comparison<T>? _comparison;
    private readonly IComparer<T>? _comparer;

    public Order(Comparison<T> comparison)
    {
        Guard.NotNull(comparison, nameof(comparison));
        _comparison = comparison;
    }

    public Order(IComparer<T> comparer)
    {
        Guard.NotNull(comparer, nameof(comparer));
        _comparer = comparer;
    }

    /// <summary>Whether one item may stand before another: it does not compare greater.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Allows(T earlier, T later) =>
        (_comparison is { } comparison ? comparison(earlier, later) : _comparer!.Compare(earlier, later)) <= 0;
}
