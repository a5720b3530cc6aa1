using System.Diagnostics;
using System.Runtime.CompilerServices;

namespace LightLinkedList;

// Growing, compacting and emptying. Whatever may fail to allocate does so before the table changes.
internal partial struct LinkTable
{
    /// <summary>The runtime has 26 bits of identity hash, so look-ups in a longer list would stop being O(1).</summary>
    public const int MaxCount = 1 << 26;

    /// <summary>As many slots as a hex digit can number.</summary>
    public const int MaxShortCapacity = 15;

    // Twice the items, so that even the longest list compacts only now and then.
    private const int MaxCapacity = MaxCount * 2;

    /// <summary>0, 4, 8 or 15 in a short table, and a power of two from 32 in a long one.</summary>
    public readonly int Capacity => Entries.Length - 1;

    // A rebuild costs O(capacity). One that adds did not pay for first shrinks a table that is nearly all empty.
    private readonly int ProportionateCapacity => IsReserved ? Capacity : Math.Min(Capacity, CapacityFor((Count + 32L) * 32));

    /// <summary>Makes sure that so many adds, after so many removals, will not allocate or throw. One may still compact in place.</summary>
    public void Reserve(int adding, int removing)
    {
        if (adding == 0) return;

        // The removals will leave holes, which a long table cannot fill until it compacts.
        int slots = Count + adding, items = slots - removing;
        if (items > MaxCount) Throw.TooManyItems();

        if (Long is null && items > Capacity) Rebuild(CapacityFor(items <= MaxShortCapacity ? items : slots));
        else if (Long?.Used + adding > Capacity) Rebuild(WithHeadroom(items) <= Capacity ? Capacity : CapacityFor(Math.Max(slots, Capacity * 2)));
        if (IsReserved) KeepSpareIfWalked(Long!);
    }

    /// <summary>Makes sure that the table need not grow while it holds at most so many items, however they come and go.</summary>
    public void EnsureCapacity(int count)
    {
        // The one extra slot is for an add that comes just before a removal.
        long slots = Long is null && count <= MaxShortCapacity ? count : WithHeadroom(count + 1L);
        if (slots > Capacity) Rebuild(CapacityFor(slots));
        else if (Long?.Used + count - Count > Capacity) Rebuild(Capacity);
        IsReserved |= Long is not null;
    }

    public void TrimExcess()
    {
        // A short table of the right size has nothing to gain, and must not be renumbered in place.
        if (Long is not null || CapacityFor(Count) < Capacity) Rebuild(CapacityFor(Count));
        Long?.Spares = default;
        IsReserved = false;
    }

    public void Clear()
    {
        RemoveAll();

        // Taking the slots back costs O(capacity), so a few holes are left for the next compaction.
        if (Long?.Used > Capacity / 8 && !HasOpenWalks) Rebuild(Capacity);
    }

    /// <summary>Empties the table, and frees its storage if it is long.</summary>
    public void Release()
    {
        RemoveAll();
        if (Long is not null) TrimExcess();
    }

    // Compacting must free a third of the slots to pay for itself.
    private static long WithHeadroom(long slots) => ((slots * 3) + 1) / 2;

    private static int CapacityFor(long slots)
    {
        if (slots <= MaxShortCapacity) return slots switch { 0 => 0, <= 4 => 4, <= 8 => 8, _ => MaxShortCapacity };

        int capacity = 32;
        while (capacity < slots && capacity < MaxCapacity) capacity *= 2;
        return capacity;
    }

    /// <summary>A reserved table takes a spare array at its first add or move in a walk, so that no later one has to.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly void KeepSpareIfWalked(LongStorage storage)
    {
        if (!storage.Spares.HasBegun && HasOpenWalks) storage.Spares.Return(storage.Spares.Take(Entries.Length));
    }

    private void RemoveAll()
    {
        // Racing writers can leave a count below 0, and Clear must then throw too.
        for (int left = Count; left != 0; left--) Remove(Head);
    }

    /// <summary>Puts the items in slots 1 to Count, in list order, in an array that no walk is on.</summary>
    private void Rebuild(int capacity)
    {
        Entry[] old = Entries, entries = old;
        LongStorage? storage = Long;
        int count = Count;

        // A count below 0 would later hand out slot 0, and one that does not fit would be linked: both perhaps in the shared array.
        if ((uint)count > (uint)capacity) Throw.Corrupted();
        if (capacity != old.Length - 1)
        {
            entries = capacity == 0 ? NoEntries : new Entry[capacity + 1];
            storage = capacity > MaxShortCapacity ? new LongStorage(capacity) : null;
            CopyInOrder(old, entries, count);
        }
        else
        {
            Debug.Assert(storage is not null, "A short array is never renumbered, since its walks do not register.");
            if (HasOpenWalks) entries = storage!.Spares.Take(old.Length);
            if (entries != old || IsInSlotOrder) CopyInOrder(old, entries, count);
            else SwapIntoPlace(entries, count, storage!.Used);
            Array.Clear(entries, count + 1, storage!.Used - count);
            storage.Index.Clear();
        }

        (_entries.Value, _long.Value, Order, IsInSlotOrder) = (entries, storage, 0, storage is not null);
        storage?.Used = count;
        storage?.Positions.ForgetAll();
        for (int slot = count; slot > 0; slot--)
        {
            ref Entry entry = ref entries[slot];
            entry.Previous = slot - 1;
            entry.Next = slot < count ? slot + 1 : 0;
            if (storage is null) Order = OrderWord.Insert(Order, slot, before: entry.Next);
            else storage.Index.TryAdd(entries, entry.Item!, RuntimeHelpers.GetHashCode(entry.Item!), slot);
        }

        if (entries != NoEntries) (entries[0].Next, entries[0].Previous) = (Math.Min(1, count), count);
    }

    /// <summary>The two may be one array, if its slot numbers rise along the list.</summary>
    private static void CopyInOrder(Entry[] from, Entry[] to, int count)
    {
        for (int slot = from[0].Next, place = 1; place <= count; slot = from[slot].Next, place++)
        {
            to[place].Item = from[slot].Item;
            to[place].Stamp = from[slot].Stamp;
        }
    }

    private static void SwapIntoPlace(Entry[] entries, int count, int used)
    {
        // Note each item's place in its backward link, then swap every item into its place.
        for (int slot = entries[0].Next, place = 1; place <= count; slot = entries[slot].Next, place++)
            entries[slot].Previous = place;

        for (int slot = 1, swapsLeft = count; slot <= used; slot++)
        {
            ref Entry here = ref entries[slot];
            while (here.Item is not null && here.Previous != slot)
            {
                // Racing writers can leave two items that claim one place.
                if (swapsLeft-- <= 0) Throw.Corrupted();

                ref Entry there = ref entries[here.Previous];
                (here, there) = (there, here);
            }
        }
    }
}
