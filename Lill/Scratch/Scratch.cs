using System.Runtime.CompilerServices;

namespace LightLinkedList;

/// <summary>A growable buffer that keeps its storage from one use to the next, but not a huge one for ever.</summary>
internal sealed class Scratch<TElement>
{
    /// <summary>Up to this length an array is kept for good. A longer one is kept on a <see cref="Lease"/>.</summary>
    /// <remarks>That is enough for 32,768 items, since no use takes more than two elements for each.</remarks>
    public const int MostKept = 1 << 16;

    private RacyField<TElement[]> _elements = new() { Value = [] };
    private TElement[] _kept = [];
    private Lease? _lease;

    public TElement[] Elements => _elements.Value;

    public int Count { get; private set; }

    /// <summary>Makes sure that so many adds will not allocate.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Reserve(int more)
    {
        if (Elements.Length - Count < more) Grow(Count + more);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(TElement element)
    {
        Reserve(1);
        Elements[Count++] = element;
    }

    /// <summary>Takes more elements into use.</summary>
    public void Extend(int more)
    {
        Reserve(more);
        Count += more;
    }

    /// <summary>Keeps only the first elements.</summary>
    public void Truncate(int count)
    {
        Array.Clear(Elements, count, Count - count);
        Count = count;
    }

    /// <summary>Drops the first elements, and moves the rest to the front.</summary>
    public void DropFirst(int count)
    {
        Count -= count;
        Array.Copy(Elements, count, Elements, 0, Count);
        Array.Clear(Elements, Count, count);
    }

    /// <summary>Ends a use, and lets go of everything that the elements referred to.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Clear()
    {
        if (Count != 0 || Elements != _kept) ClearUsed();
    }

    /// <summary>Frees the storage when its present use ends, unless it is no more than short lists need.</summary>
    public void Trim()
    {
        _lease = null;
        if (_kept.Length > 128) _kept = [];
        if (Count == 0) Clear();
    }

    private void ClearUsed()
    {
        // Racing writers can leave any count, and this must still mend it.
        TElement[] elements = Elements;
        Array.Clear(elements, 0, (int)Math.Min((uint)Count, (uint)elements.Length));
        RenewFor(Count);
        _elements.Value = _kept;
        Count = 0;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void Grow(int needed)
    {
        TElement[] larger = ArrayFor(needed);
        Array.Copy(Elements, larger, Count);
        Array.Clear(Elements, 0, Count);
        _elements.Value = larger;
        RenewFor(needed);
    }

    private TElement[] ArrayFor(int needed)
    {
        int length = Math.Max(needed, Math.Max(4, Elements.Length * 2));
        if (needed <= MostKept) return _kept = new TElement[Math.Min(length, MostKept)];
        if (_lease?.Value is TElement[] leased && leased.Length >= needed) return leased;

        var array = new TElement[length];
        _lease = new Lease(array);
        return array;
    }

    // Uses that would fit a much shorter array do not keep a long one.
    private void RenewFor(int used)
    {
        if (used > MostKept && used >= Elements.Length / 4) _lease?.Renew();
    }
}
