namespace LightLinkedList;

/// <summary>
/// A stable sort. <see cref="Array.Sort(Array)"/> is not stable, and LINQ's sort replaces a comparer's exception with
/// its own on some runtimes.
/// </summary>
internal static class MergeSort
{
    /// <summary>Returns the items in order, in <paramref name="items"/> or in a new array.</summary>
    public static T[] Sorted<T>(T[] items, Comparison<T> comparison)
    {
        T[] from = items;
        var to = new T[items.Length];
        for (int width = 1; width < items.Length; width *= 2)
        {
            for (int start = 0; start < items.Length; start += 2 * width)
            {
                int middle = Math.Min(start + width, items.Length);
                int end = Math.Min(middle + width, items.Length);
                for (int left = start, right = middle, at = start; at < end; at++)
                {
                    bool takeLeft = right == end || (left < middle && comparison(from[left], from[right]) <= 0);
                    to[at] = from[takeLeft ? left++ : right++];
                }
            }

            (from, to) = (to, from);
        }

        return from;
    }
}
