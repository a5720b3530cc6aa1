using System.Runtime.CompilerServices;

namespace LightLinkedList;

/// <summary>A stable sort that does little for items that are nearly in order.</summary>
/// <remarks>
/// <see cref="Array.Sort(Array)"/> is not stable. LINQ's sort allocates, and on some runtimes replaces a comparer's
/// exception with its own.
/// </remarks>
internal readonly struct MergeSort<T> where T : class
{
    private const int MostByInsertion = 16;

    private readonly Order<T> _order;
    private readonly Held[] _items;
    private readonly Held[] _spare;
    private readonly int _inOrder;

    private MergeSort(Order<T> order, Held[] items, Held[] spare, int inOrder)
    {
        _order = order;
        _items = items;
        _spare = spare;
        _inOrder = inOrder;
    }

    /// <param name="items">The items to sort. If the comparison throws, some may be missing from it.</param>
    /// <param name="inOrder">How many items at the front are known to be in order.</param>
    /// <param name="order">Orders two items.</param>
    public static void Sort(Scratch<Held> items, int inOrder, Order<T> order)
    {
        using var spare = Batch.Borrow();
        spare.Space.Extend(items.Count / 2);
        new MergeSort<T>(order, items.Items, spare.Space.Items, inOrder).Sort(0, items.Count);
    }

    private void Sort(int start, int end)
    {
        if (end <= _inOrder) return;

        if (end - start <= MostByInsertion)
        {
            Insert(start, end);
            return;
        }

        int middle = start + ((end - start) / 2);
        Sort(start, middle);
        Sort(middle, end);
        if (!Allows(_items[middle - 1], _items[middle])) Merge(start, middle, end);
    }

    private void Insert(int start, int end)
    {
        Held[] items = _items;
        for (int next = Math.Max(start + 1, _inOrder); next < end; next++)
        {
            Held item = items[next];
            int at = next;
            for (; at > start && !Allows(items[at - 1], item); at--) items[at] = items[at - 1];
            if (at != next) items[at] = item;
        }
    }

    /// <summary>Touches only the part where the two halves overlap.</summary>
    private void Merge(int start, int middle, int end)
    {
        Held[] items = _items, spare = _spare;
        for (int above = middle - 1; start < above;)
        {
            int probe = start + ((above - start) / 2);
            if (Allows(items[probe], items[middle])) start = probe + 1;
            else above = probe;
        }

        int count = middle - start, left = 0, right = middle, at = start;
        Array.Copy(items, start, spare, 0, count);
        while (left < count && right < end)
        {
            if (Allows(spare[left], items[right])) items[at++] = spare[left++];
            else items[at++] = items[right++];
        }

        Array.Copy(spare, left, items, at, count - left);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Allows(Held earlier, Held later) => _order.Allows(Portable.As<T>(earlier.Item)!, Portable.As<T>(later.Item)!);
}
