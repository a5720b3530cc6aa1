namespace LightLinkedList;

/// <summary>A stable sort that does little for items that are nearly in order.</summary>
/// <remarks>
/// <see cref="Array.Sort(Array)"/> is not stable. LINQ's sort allocates, and on some runtimes replaces a comparer's
/// exception with its own.
/// </remarks>
internal readonly struct MergeSort<T> where T : class
{
    private const int MostByInsertion = 10;

    private readonly Comparison<T> _comparison;
    private readonly T[] _items;

    // The order so far, and after it room for half as much again.
    private readonly int[] _indices;
    private readonly int _count;
    private readonly int _inOrder;

    private MergeSort(Comparison<T> comparison, Batch<T> batch, int inOrder)
    {
        _comparison = comparison;
        _items = batch.Items.Elements;
        _indices = batch.Indices.Elements;
        _count = batch.Count;
        _inOrder = inOrder;
    }

    /// <summary>Fills the batch's indices with its items' order. Moving numbers spares each step the collector's write barrier.</summary>
    /// <param name="batch">The items, which stay as they are.</param>
    /// <param name="inOrder">How many items at the front are known to be in order.</param>
    /// <param name="comparison">Orders two items.</param>
    public static void Sort(Batch<T> batch, int inOrder, Comparison<T> comparison)
    {
        int count = batch.Count;
        batch.Indices.Extend(count + (count / 2));
        int[] indices = batch.Indices.Elements;
        for (int i = 0; i < count; i++) indices[i] = i;
        new MergeSort<T>(comparison, batch, inOrder).Sort(0, count);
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
        if (_comparison(_items[_indices[middle - 1]], _items[_indices[middle]]) > 0) Merge(start, middle, end);
    }

    private void Insert(int start, int end)
    {
        int[] indices = _indices;
        for (int next = Math.Max(start + 1, _inOrder); next < end; next++)
        {
            T item = _items[next];
            int at = next;
            for (; at > start && _comparison(_items[indices[at - 1]], item) > 0; at--) indices[at] = indices[at - 1];
            indices[at] = next;
        }
    }

    /// <summary>Touches only the part where the two halves overlap.</summary>
    private void Merge(int start, int middle, int end)
    {
        int[] indices = _indices;
        T fromRight = _items[indices[middle]];
        for (int above = middle - 1; start < above;)
        {
            int probe = start + ((above - start) / 2);
            if (_comparison(_items[indices[probe]], fromRight) <= 0) start = probe + 1;
            else above = probe;
        }

        int left = _count, leftEnd = left + middle - start, right = middle, at = start;
        Array.Copy(indices, start, indices, left, leftEnd - left);
        for (T fromLeft = _items[indices[left]]; ;)
        {
            if (_comparison(fromLeft, fromRight) <= 0)
            {
                indices[at++] = indices[left++];
                if (left == leftEnd) return;
                fromLeft = _items[indices[left]];
            }
            else
            {
                indices[at++] = indices[right++];
                if (right == end) break;
                fromRight = _items[indices[right]];
            }
        }

        Array.Copy(indices, left, indices, at, leftEnd - left);
    }
}
