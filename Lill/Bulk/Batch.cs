using System.Runtime.CompilerServices;

namespace LightLinkedList;

/// <summary>Scratch space for one bulk call, on loan from its thread or from <see cref="SharedBatches{T}"/>.</summary>
/// <remarks>A call made from inside the caller's predicate, comparison or source borrows another, so any may nest.</remarks>
internal sealed class Batch<T>(bool isShared) : IDisposable where T : class
{
    [ThreadStatic]
    private static Batch<T>? t_free;

    private IComparer<T>? _comparer;
    private Comparison<T>? _byComparer;

    public Scratch<T> Items { get; } = new();

    /// <summary>Places in <see cref="Items"/>: a sort's new order, or the hash table that finds repeats.</summary>
    public Scratch<int> Indices { get; } = new();

    /// <summary>The next in a chain of batches that are not on loan.</summary>
    public Batch<T>? NextFree { get; set; }

    public int Count => Items.Count;

    public T this[int index] => Items.Elements[index];

    public static Batch<T> Borrow()
    {
        if (LoadContexts.Exist && SharedBatches<T>.AreNeeded) return SharedBatches<T>.Borrow();

        Batch<T> batch = t_free ?? new(isShared: false);
        t_free = batch.NextFree;
        return batch;
    }

    /// <summary>Keeps only the first of each item. <see cref="Contains"/> works from then on.</summary>
    public void DropRepeats()
    {
        Indices.Extend(Math.Max(1, 2 * Count));
        int kept = 0;
        for (int i = 0; i < Count; i++)
        {
            ref int cell = ref CellOf(this[i]);
            if (cell != 0) continue;

            Items.Elements[kept] = this[i];
            cell = ++kept;
        }

        Items.Truncate(kept);
    }

    public bool Contains(T item) => CellOf(item) != 0;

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
        if (isShared) SharedBatches<T>.Return(this);
        else (NextFree, t_free) = (t_free, this);
    }

    // A cell is 0, or an item's place plus 1. A few items all start at the first cell, since a scan is cheaper than hashing.
    private ref int CellOf(T item)
    {
        int[] cells = Indices.Elements;
        int length = Indices.Count;
        int at = length <= 2 * LinkTable.MaxShortCapacity ? 0 : IdentityIndex.Home(RuntimeHelpers.GetHashCode(item), length, out _);
        while (cells[at] != 0 && this[cells[at] - 1] != item) at = at + 1 < length ? at + 1 : 0;
        return ref cells[at];
    }
}
