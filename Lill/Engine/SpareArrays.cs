namespace LightLinkedList;

/// <summary>Keeps a few cleared entry arrays, so that compacting inside walks makes no garbage once warm.</summary>
internal struct SpareArrays
{
    // One is in use for each level of nested walks that edit.
    private const int Most = 4;

    private Entry[]?[]? _arrays;

    /// <summary>Whether the table has ever had a spare. That may be in use now.</summary>
    public readonly bool HasBegun => _arrays is not null;

    /// <summary>An array of that length, with no items and no walks.</summary>
    public Entry[] Take(int length)
    {
        _arrays ??= new Entry[Most][];
        for (int i = 0; i < Most; i++)
        {
            Entry[]? spare = _arrays[i];
            _arrays[i] = null;
            if (spare?.Length == length && !WalkRegistry.AnyOpen(spare)) return spare;
        }

        return new Entry[length];
    }

    /// <summary>Readers call this as their walks end. If two race, one array is lost to the collector, which is harmless.</summary>
    public readonly void Return(Entry[] entries)
    {
        Entry[]?[]? arrays = _arrays;
        if (arrays is null) return;

        for (int i = 0; i < Most; i++)
        {
            if (arrays[i] is not null) continue;

            Array.Clear(entries, 0, entries.Length);
            arrays[i] = entries;
            return;
        }
    }
}
