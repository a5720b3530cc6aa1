using System.Runtime.CompilerServices;

namespace LightLinkedList;

/// <summary>A growable buffer that keeps its storage from one use to the next, but not a huge one for ever.</summary>
internal sealed class Scratch<TElement> where TElement : struct
{
    /// <summary>Up to this length an array is kept for good. A longer one is kept on a <see cref="Lease"/>.</summary>
    public const int MostKept = 1 << 15;

    private TElement[] _items = [];
    private TElement[] _kept = [];
    private Lease? _lease;

    public TElement[] Items => Portable.Fresh(in _items);

    public int Count { get; private set; }

    /// <summary>Makes sure that so many adds will not allocate.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Reserve(int more)
    {
        if (_items.Length - Count < more) Grow(Count + more);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(TElement element)
    {
        Reserve(1);
        Items[Count++] = element;
    }

    /// <summary>Takes more elements into use, which hold the default value.</summary>
    public void Extend(int more)
    {
        Reserve(more);
        Count += more;
    }

    /// <summary>Drops the first elements, and moves the rest to the front.</summary>
    public void DropFirst(int count)
    {
        Count -= count;
        Array.Copy(Items, count, Items, 0, Count);
        Array.Clear(Items, Count, count);
    }

    /// <summary>Ends a use, and lets go of everything that the elements referred to.</summary>
    public void Clear()
    {
        Array.Clear(Items, 0, Count);
        if (Items != _kept)
        {
            RenewFor(Count);
            _items = _kept;
        }

        Count = 0;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void Grow(int needed)
    {
        TElement[] larger = ArrayFor(needed);
        Array.Copy(Items, larger, Count);
        Array.Clear(Items, 0, Count);
        _items = larger;
        RenewFor(needed);
    }

    private TElement[] ArrayFor(int needed)
    {
        int length = Math.Max(needed, Math.Max(4, Items.Length * 2));
        if (needed <= MostKept) return _kept = new TElement[Math.Min(length, MostKept)];
        if (_lease?.Value is TElement[] leased && leased.Length >= needed) return leased;

        var array = new TElement[length];
        _lease = new Lease(array);
        return array;
    }

    // Uses that would fit a much shorter array do not keep a long one.
    private void RenewFor(int used)
    {
        if (used > MostKept && used >= Items.Length / 4) _lease!.Renew();
    }
}
