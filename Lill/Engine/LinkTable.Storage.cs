using System.Runtime.CompilerServices;

namespace LightLinkedList;

// Growing, compacting and emptying. Whatever may fail to allocate does so before the table changes.
internal partial struct LinkTable
{
    /// <summary>The runtime has 26 bits of identity hash, so look-ups in a longer list would stop being O(1).</summary>
    public const int MaxCount = 1 << 26;

    private const int MinCapacity = 4;
    private const int MaxScannedCapacity = 8;

    // Twice the items, so that even the longest list compacts only now and then.
    private const int MaxCapacity = MaxCount * 2;

    /// <summary>Zero or a power of two.</summary>
    public readonly int Capacity => _entries.Length - 1;

    // A rebuild costs O(capacity). One that adds did not pay for first shrinks a table that is nearly all empty.
    private readonly int ProportionateCapacity => Math.Min(Capacity, CapacityFor((Count + 32L) * 32));

    /// <summary>Makes sure that so many adds, after so many removals, will not throw.</summary>
    public void Reserve(int adding, int removing)
    {
        if (adding == 0) return;
        if (Count - removing + adding > MaxCount) Throw.TooManyItems();

        if (Used + adding > Capacity)
        {
            // Compacting must free a third of the slots to pay for itself. Otherwise, grow.
            long needed = Count + adding;
            Rebuild(needed * 3 <= Capacity * 2L ? Capacity : CapacityFor(Math.Max(needed, Capacity * 2L)));
        }

        _annex?.History.Prepare(_entries.Length);
    }

    public void EnsureCapacity(int count)
    {
        if (Used + count - Count > Capacity) Rebuild(Math.Max(Capacity, CapacityFor(count)));
    }

    public void TrimExcess()
    {
        if (Count == 0)
        {
            Release();
            return;
        }

        Rebuild(CapacityFor(Count));
        _annex?.Spares = default;
    }

    public void Clear()
    {
        for (int left = Count; left > 0; left--) Remove(_head);

        // Taking the slots back costs O(capacity), so a few holes are left for the next compaction.
        if (Used > Capacity / 8 && !HasOpenWalks) Rebuild(Capacity);
    }

    /// <summary>Empties the table and frees its storage.</summary>
    public void Release()
    {
        if (HasOpenWalks)
        {
            // The walks find only holes from here on, so they need no history.
            Clear();
            _walks.Unseat(_entries);
        }

        _entries = NoEntries;
        _index = null;
        _annex?.History.Release();
        _annex?.Spares = default;
        Count = 0;
        LinkInSlotOrder();
    }

    private static int CapacityFor(long count)
    {
        int capacity = MinCapacity;
        while (capacity < count && capacity < MaxCapacity) capacity *= 2;
        return capacity;
    }

    /// <summary>Puts the items in slots 1 to Count, in list order, in an array with no walks open.</summary>
    private void Rebuild(int capacity)
    {
        if (capacity != Capacity) Resize(capacity);
        else if (HasOpenWalks) CompactInCopy();
        else CompactInPlace();

        _walks.StopSharingSeat();
        LinkInSlotOrder();
        IdentityIndex? index = Index;
        if (index is null) return;

        Entry[] entries = Entries;
        for (int slot = 1; slot <= Count; slot++)
        {
            object item = entries[slot].Item!;
            index.TryAdd(entries, item, RuntimeHelpers.GetHashCode(item), slot);
        }
    }

    private void Resize(int capacity)
    {
        Entry[] old = Entries;
        var entries = new Entry[capacity + 1];
        IdentityIndex? index = capacity > MaxScannedCapacity ? new IdentityIndex(capacity) : null;
        if (HasOpenWalks) KeepHistory();
        _annex?.History.Resize(old, _head, Count, entries.Length);

        for (int from = _head, to = 1; to <= Count; from = old[from].Next, to++) entries[to].Item = old[from].Item;
        _walks.Unseat(old);
        _annex?.Spares = default;
        _entries = entries;
        _index = index;
    }

    private void CompactInCopy()
    {
        Entry[] copy = KeepHistory().Spares.Take(_entries.Length);
        Array.Copy(Entries, 1, copy, 1, Used);
        _walks.Unseat(_entries);
        _entries = copy;
        CompactInPlace();
    }

    private readonly void CompactInPlace()
    {
        if (IsShuffled) SwapIntoPlace();
        else SlideDown();
        Index?.Clear();
    }

    private readonly void SlideDown()
    {
        Entry[] entries = Entries;
        for (int from = _head, to = 1; to <= Count; from = entries[from].Next, to++)
        {
            entries[to].Item = entries[from].Item;
            _annex?.History.Swap(from, to);
        }

        Array.Clear(entries, Count + 1, Used - Count);
    }

    private readonly void SwapIntoPlace()
    {
        // Note each item's place in its backward link, then swap every item into its place.
        Entry[] entries = Entries;
        for (int slot = _head, place = 1; place <= Count; slot = entries[slot].Next, place++)
            entries[slot].Previous = place;

        int swapsLeft = Count;
        for (int slot = 1; slot <= Used; slot++)
        {
            ref Entry here = ref entries[slot];
            while (here.Item is not null && here.Previous != slot)
            {
                if (swapsLeft-- <= 0) Throw.Corrupted();

                int place = here.Previous;
                Entry displaced = entries[place];
                entries[place] = here;
                here = displaced;
                _annex?.History.Swap(slot, place);
            }
        }
    }

    private void LinkInSlotOrder()
    {
        Entry[] entries = Entries;
        int count = Count;
        for (int slot = 1; slot <= count; slot++)
        {
            entries[slot].Previous = slot - 1;
            entries[slot].Next = slot < count ? slot + 1 : 0;
        }

        _head = Math.Min(1, count);
        _tail = Used = count;
        IsShuffled = false;
    }
}
