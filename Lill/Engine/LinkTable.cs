using System.Diagnostics;
using System.Runtime.CompilerServices;

namespace LightLinkedList;

/// <summary>An ordered set of references in one array of doubly linked slots. This part reads, adds, removes and replaces.</summary>
/// <remarks>
/// <code>
/// Slot     Item   Links                                   Takes a new item
/// 0        null   Next is the head, Previous the tail     never
/// unused   null   none                                    yes
/// member   set    its neighbours, or 0 at an end          no
/// hole     null   those that it had when its item left    short table: yes; long table: after a rebuild
/// </code>
/// <para>
/// A short table has at most 15 slots, and keeps its order in an <see cref="OrderWord"/> too. A walk copies that word, so
/// the table may reuse and relink slots under it. A short array is never renumbered.
/// </para>
/// <para>
/// A long table has a <see cref="LongStorage"/>. Its walks read the links, and register. Adds and removals do not disturb
/// them. For anything else the table leaves the array to them, and goes on in a copy.
/// </para>
/// <para>Racing writers can damage a table. So every loop has a bound, and <see cref="Remove"/> lowers the count or throws.</para>
/// <para>It is a mutable struct, so that a short list is one object and one array. Pass it by reference.</para>
/// </remarks>
internal partial struct LinkTable()
{
    // Shared by all tables without storage, so even a damaged one must not write to it. Racing writers can leave it in a long table.
    private static readonly Entry[] NoEntries = new Entry[1];

    private RacyField<Entry[]> _entries = new() { Value = NoEntries };
    private RacyField<LongStorage?> _long;

    public readonly Entry[] Entries => _entries.Value;

    /// <summary>Null in a short table.</summary>
    public readonly LongStorage? Long => _long.Value;

    /// <summary>0 in a long table.</summary>
    public ulong Order { get; private set; }

    /// <summary>Ticks at every add, removal and move. At 64 bits it would take centuries to wrap.</summary>
    public long Clock { get; private set; }

    public int Count { get; private set; }

    /// <summary>Whether this is a long table whose slot numbers rise along the list.</summary>
    public bool IsInSlotOrder { get; private set; }

    /// <summary>Set by <see cref="EnsureCapacity"/>, until <see cref="TrimExcess"/>. A reserved table does not shrink.</summary>
    public bool IsReserved { get; private set; }

    // The list's own two notes, which the table never reads. They fill its padding, and must come last for that on Mono.
    public ItemKinds Kinds;
    public bool IsDetached;

    public readonly int Head => Next(0);

    public readonly int Tail => Previous(0);

    /// <summary>The slot's item; null for slot 0.</summary>
    public readonly object? this[int slot] => Entries[slot].Item;

    public readonly int Next(int slot) => Entries[slot].Next;

    public readonly int Previous(int slot) => Entries[slot].Previous;

    /// <summary>The item's slot, or 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly int Find(object? item)
    {
        if (item is null) return 0;
        return Long is { } storage ? storage.Index.Find(Entries, item, RuntimeHelpers.GetHashCode(item)) : Scan(item);
    }

    /// <summary>Adds an item after a slot, or first after slot 0. Returns its slot, or 0 for a member. Changes nothing if it throws.</summary>
    public int Insert(object item, int after)
    {
        Entry[] entries = Entries;
        int slot, before = entries[after].Next;
        if (Long is { } storage)
        {
            slot = storage.Used + 1;
            if (slot >= entries.Length || Count == MaxCount) return InsertWhenFull(item, after);
            if (IsReserved) KeepSpareIfWalked(storage);
            if (!storage.Index.TryAdd(entries, item, RuntimeHelpers.GetHashCode(item), slot)) return 0;

            storage.Used = slot;
            if (before != 0)
            {
                storage.Positions.ForgetFrom(before);
                IsInSlotOrder = false;
            }
        }
        else
        {
            if (Count == entries.Length - 1) return InsertWhenFull(item, after);

            slot = 0;
            for (int i = 1; i < entries.Length; i++)
            {
                object? held = entries[i].Item;
                if (held == item) return 0;
                if (held is null && slot == 0) slot = i;
            }

            // Only racing writers can leave no free slot, and an item in the shared empty array would show in every list.
            if (slot == 0) Throw.Corrupted();
            Order = before == 0 ? OrderWord.Append(Order, slot, Count) : OrderWord.Insert(Order, slot, before);
        }

        ref Entry entry = ref entries[slot];
        Debug.Assert(entry.Item is null, "A new item takes an empty slot.");
        entry.Item = item;
        entry.Stamp = ++Clock;
        Link(entries, slot, after, before);
        Count++;
        return slot;
    }

    /// <summary>Removes and returns a slot's item; null if the table is empty. It never allocates, and so throws only in a damaged table.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public object? Remove(int slot)
    {
        Entry[] entries = Entries;
        ref Entry entry = ref entries[slot];
        if (entry.Item is not { } item)
        {
            if (Count != 0) Throw.Corrupted();
            return null;
        }

        entry.Item = null;
        Unlink(entries, ref entry);
        Clock++;
        Count--;
        if (Long is not { } storage)
        {
            Order = OrderWord.Remove(Order, slot);
            return item;
        }

        storage.Positions.ForgetFrom(slot);
        if (Count == 0) IsInSlotOrder = true;
        return item;
    }

    /// <summary>Puts a non-member in a member's place. Changes nothing if it throws.</summary>
    public void Replace(object member, object item)
    {
        Reserve(adding: 1, removing: 1);
        int slot = Find(member), after = Previous(slot);
        if (Long is not { } storage)
        {
            Remove(slot);
            Insert(item, after);
            return;
        }

        // The item takes a new slot, or open walks would visit it. So a dense table will need the cache from now on.
        // Only a rebuild or emptying brings slot order back, and so pays for this pass.
        if (IsDense)
        {
            storage.Positions.LearnAll(Entries, Count);
            IsInSlotOrder = false;
        }

        // The two edits forget positions, but between them they change none.
        PositionCache positions = storage.Positions;
        Remove(slot);
        positions.Replace(slot, Insert(item, after));
        storage.Positions = positions;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Link(Entry[] entries, int slot, int after, int before)
    {
        ref Entry entry = ref entries[slot];
        entry.Previous = after;
        entry.Next = before;
        entries[after].Next = slot;
        entries[before].Previous = slot;
    }

    /// <summary>The entry keeps its own links, for a long walk that is on it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Unlink(Entry[] entries, ref Entry entry)
    {
        int previous = entry.Previous, next = entry.Next;
        entries[previous].Next = next;
        entries[next].Previous = previous;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly int Scan(object item)
    {
        Entry[] entries = Entries;
        for (int slot = 1; slot < entries.Length; slot++)
        {
            if (entries[slot].Item == item) return slot;
        }

        return 0;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private int InsertWhenFull(object item, int after)
    {
        if (Find(item) != 0) return 0;

        object? anchor = this[after];
        Reserve(adding: 1, removing: 0);
        return Insert(item, Find(anchor));
    }
}
