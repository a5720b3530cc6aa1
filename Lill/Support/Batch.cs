namespace LightLinkedList;

/// <summary>Scratch space for one bulk call, on loan from its thread.</summary>
/// <remarks>A call made from inside the caller's predicate, comparison or source borrows another, so any may nest.</remarks>
internal sealed class Batch<T> : IDisposable where T : class
{
    [ThreadStatic]
    private static Batch<T>? t_free;

    private Batch<T>? _nextFree;
    private IComparer<T>? _comparer;
    private Comparison<T>? _byComparer;

    public Scratch<T> Items { get; } = new();

    /// <summary>For a sort: the places of the items, in their new order.</summary>
    public Scratch<int> Indices { get; } = new();

    public int Count => Items.Count;

    public T this[int index] => Items.Elements[index];

    public static Batch<T> Borrow()
    {
        Batch<T> batch = t_free ?? new();
        t_free = batch._nextFree;
        return batch;
    }

    /// <summary>Stands for a comparer until the loan ends. <c>comparer.Compare</c> would allocate a delegate at each call.</summary>
    public Comparison<T> ComparisonFor(IComparer<T> comparer)
    {
        Guard.NotNull(comparer, nameof(comparer));
        _comparer = comparer;
        return _byComparer ??= (a, b) => _comparer.Compare(a, b);
    }

    public void Dispose()
    {
        Items.Clear();
        Indices.Clear();
        _comparer = null;
        _nextFree = t_free;
        t_free = this;
    }
}
