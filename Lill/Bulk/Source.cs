namespace LightLinkedList;

/// <summary>Reads the sequence given to a bulk call. Arrays and lists need no enumerator on the heap.</summary>
internal static class Source
{
    /// <summary>Throws if the sequence is longer than a list can be, and before reading it if it says so.</summary>
    public static void Read<T>(IEnumerable<T> items, Batch<T> into) where T : class
    {
        Guard.NotNull(items, nameof(items));
        int known = (items as ICollection<T>)?.Count ?? (items as IReadOnlyCollection<T>)?.Count ?? 0;
        if (known > LinkTable.MaxCount) Throw.TooManyItems();

        into.Items.Reserve(known);
        switch (items)
        {
            case T[] array:
                foreach (T item in array) into.Items.Add(item);
                break;
            case LillList<T> list:
                foreach (T item in list) into.Items.Add(item);
                break;

            // Not List<T>, which would miss a list of a derived type.
            case IReadOnlyList<T> list:
                for (int i = 0; i < list.Count; i++) Add(list[i], into);
                break;
            default:
                foreach (T item in items)
                {
                    // The list checks every item later, but this source may be endless.
                    Guard.Identity(item, nameof(items));
                    Add(item, into);
                }

                break;
        }
    }

    private static void Add<T>(T item, Batch<T> into) where T : class
    {
        if (into.Count == LinkTable.MaxCount) Throw.TooManyItems();
        into.Items.Add(item);
    }
}
