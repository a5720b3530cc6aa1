using System.Runtime.CompilerServices;

namespace LightLinkedList;

/// <summary>An ordered set of references in one array of doubly linked slots. This part reads and edits the links.</summary>
/// <remarks>
/// <para>
/// A new item takes the next unused slot, and a removal leaves a hole that keeps its links. Neither disturbs a
/// walk, which ignores later slots and passes through holes. Anything else that would change an array with walks
/// open leaves that array to them, and goes on in a copy.
/// </para>
/// <para>
/// It is a mutable struct, so that a list is one object and one array. Pass it by reference.
/// </para>
/// </remarks>
internal partial struct LinkTable()
{
    // Shared by all tables without storage. No walk registers on an empty table, unless a writer races with it.
    private static readonly Entry[] NoEntries = new Entry[1];

    private Entry[] _entries = NoEntries;
    private IdentityIndex? _index;
    private Annex? _annex;
    private WalkRegistry _walks;
    private int _head;
    private int _tail;

    /// <summary>Index the array through this, and never through the field.</summary>
    public readonly Entry[] Entries => Portable.Fresh(in _entries);

    /// <summary>Null in a small table, which is searched by a scan.</summary>
    public readonly IdentityIndex? Index => Portable.Fresh(in _index);

    public int Count { get; private set; }

    /// <summary>The highest slot handed out.</summary>
    public int Used { get; private set; }

    public readonly int Head => _head;

    public readonly int Tail => _tail;

    /// <summary>If false, slot numbers rise along the list.</summary>
    public bool IsShuffled { get; private set; }

    /// <summary>The list's own note, which the table never reads. It is here because the padding has room, and the list has none.</summary>
    public ItemKinds Kinds { get; set; }

    /// <summary>Whether the items fill the slots from head to tail, in order.</summary>
    public readonly bool IsDense => !IsShuffled && Tail - Head + 1 == Count;

    /// <summary>The slot's item; null for slot 0.</summary>
    public readonly object? this[int slot] => Entries[slot].Item;

    public readonly int Next(int slot) => Entries[slot].Next;

    public readonly int Previous(int slot) => Entries[slot].Previous;

    /// <summary>The item's slot, or 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly int Find(object? item)
    {
        if (item is null) return 0;
        return Index is { } index ? index.Find(Entries, item, RuntimeHelpers.GetHashCode(item)) : Scan(item);
    }

    /// <summary>Adds a non-member after a slot, or first after slot 0. Changes nothing if it throws.</summary>
    public bool Insert(object item, int after)
    {
        if (Used == Capacity || Count == MaxCount) return InsertWhenFull(item, after);

        int slot = Used + 1;
        _annex?.History.Stamp(slot, _entries.Length);
        bool isNew = Index is { } index
            ? index.TryAdd(Entries, item, RuntimeHelpers.GetHashCode(item), slot)
            : Scan(item) == 0;
        if (!isNew) return false;

        if (after != Tail) IsShuffled = true;
        Used = slot;
        Fill(slot, item, after);
        return true;
    }

    /// <summary>Never allocates, and so never throws.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Remove(int slot)
    {
        Entry[] entries = Entries;
        ref Entry entry = ref entries[slot];
        entry.Item = null;
        Join(entries, entry.Previous, entry.Next);
#if NET
        Index?.Holes.Mark(slot);
#endif
        if (--Count == 0) IsShuffled = false;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly int Scan(object? item)
    {
        Entry[] entries = Entries;
        for (int slot = 1; slot < entries.Length; slot++)
        {
            if (entries[slot].Item == item) return slot;
        }

        return 0;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private bool InsertWhenFull(object item, int after)
    {
        if (Find(item) != 0) return false;

        if (_index is null && Count < Used && !HasOpenWalks)
        {
            // A small table would compact every few adds. With no index and no walk, nothing minds a reused hole.
            int hole = Scan(null);
            _annex?.History.Stamp(hole, _entries.Length);
            IsShuffled = true;
            Fill(hole, item, after);
            return true;
        }

        object? anchor = this[after];
        Reserve(adding: 1, removing: 0);
        return Insert(item, Find(anchor));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Fill(int slot, object item, int after)
    {
        // Racing writers could ask for slot 0, and an item in the shared empty array would show in lists of any type.
        if (slot == 0) Throw.Corrupted();
        Entry[] entries = Entries;
        entries[slot].Item = item;
        Link(entries, slot, after);
        Count++;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Link(Entry[] entries, int slot, int after)
    {
        ref int toNext = ref after == 0 ? ref _head : ref entries[after].Next;
        int before = toNext;
        toNext = slot;
        (before == 0 ? ref _tail : ref entries[before].Previous) = slot;
        entries[slot].Previous = after;
        entries[slot].Next = before;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Join(Entry[] entries, int previous, int next)
    {
        (previous == 0 ? ref _head : ref entries[previous].Next) = next;
        (next == 0 ? ref _tail : ref entries[next].Previous) = previous;
    }
}
