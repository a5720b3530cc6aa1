using System.Runtime.CompilerServices;

namespace LightLinkedList;

/// <summary>One pass over a <see cref="LinkTable"/> under the walk rule. The default value is a walk that has ended.</summary>
/// <remarks>
/// <para>
/// A walk stays on the array it began on. While the table does too, a slot that holds an item holds the one it held at
/// the start. Once the table has gone on in a copy the walk is displaced, and asks the table about each item.
/// </para>
/// <para>
/// It takes one of three routes, chosen at the start: a run of slots in a dense table; the slots that are not holes, in
/// blocks of 64, in an ordered one; and otherwise the links.
/// </para>
/// <para>
/// The fields stay in registers only while they are few and no call takes this struct's address. So the routes share
/// fields, every member is inlined, and the enumerator keeps the table, the direction and the loop.
/// </para>
/// </remarks>
internal struct Walk
{
    // Beyond this many slots per item, the links are faster than the map of holes, and only they are O(items).
    private const int MaxSlotsPerItem = 16;

    private Entry[]? _entries;

    // The same array, for the finally block of a foreach. What that block reads, the loop has to reload at every step.
    private Entry[]? _entriesToClose;

    private readonly long _clock;

    // Along the links, the highest slot in use at the start. Otherwise 0.
    private readonly int _highest;

    // 0 once the walk has ended.
    private int _ticket;

    // In a run, the next slot and the one after the last. Otherwise both are the block's first slot, or the next link.
    private int _slot;
    private int _stop;

    // The slots still to visit in the current block.
    private ulong _live;

    // The slots after the current block. Along the links, the most steps left, since racing writers could leave a cycle.
    private int _left;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Walk(ref LinkTable table, bool backward)
    {
        if (table.Count == 0) return;

        _ticket = table.OpenWalk();
        _entries = _entriesToClose = table.Entries;
        _clock = table.Clock;
        int first = backward ? table.Tail : table.Head;
        if (table.IsDense)
        {
            _slot = first;
            _stop = backward ? table.Head - 1 : table.Tail + 1;
        }
        else if (!backward && !table.IsShuffled && table.Index is not null && table.Tail - first < table.Count * MaxSlotsPerItem)
        {
            _slot = _stop = (first & ~63) - 64;
            _left = table.Tail + 1 - (first & ~63);
        }
        else
        {
            _slot = _stop = first;
            _left = table.Capacity;
            _highest = table.Used;
        }
    }

    public object? Current { get; private set; }

    public readonly bool IsOpen => _ticket != 0;

    /// <summary>Whether the last step reached an item that has been in the list since the walk began.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly bool IsOnItem(ref LinkTable table) =>
        Current is not null && (_entries == table.Entries || table.FindKeptSince(Current, _clock) != 0);

    /// <summary>Tells the table that an open walk stops before its end. <see cref="Forget"/> must follow.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly void CloseEarly(ref LinkTable table) => Close(ref table, _entriesToClose!, _ticket);

    /// <summary>Makes this a walk that has ended.</summary>
    /// <remarks>This is in a <c>foreach</c>'s finally block. If that grows, the JIT keeps the loop's variables in memory.</remarks>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Forget()
    {
        _ticket = 0;
        _stop = _slot;
        _live = 0;
        _left = 0;
        _entries = _entriesToClose = null;
        Current = null;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void Close(ref LinkTable table, Entry[] entries, int ticket) => table.CloseWalk(entries, ticket);

    /// <summary>Takes one step along the route. If there is none to take, ends the walk and returns false.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryStep(ref LinkTable table, bool backward)
    {
        if (_slot != _stop)
        {
            Current = _entries![_slot].Item;
            _slot += backward ? -1 : 1;
        }
        else if (_live != 0)
        {
            Current = _entries![_slot + Portable.LowestBit(_live)].Item;
            _live &= _live - 1;
        }
        else if (_left <= 0)
        {
            if (_ticket != 0) table.CloseWalk(_entries!, _ticket);
            _ticket = 0;
            _entries = _entriesToClose = null;
            Current = null;
            return false;
        }
        else if (_highest != 0)
        {
            ref Entry entry = ref _entries![_slot];
            Current = _slot <= _highest ? entry.Item : null;
            _slot = _stop = backward ? entry.Previous : entry.Next;
            _left = _slot == 0 ? 0 : _left - 1;
        }
        else
        {
            // The map of holes belongs to the table's array, so a displaced walk looks at every slot.
            _slot = _stop += 64;
            _live = _entries == table.Entries ? ~table.Index!.Holes(_slot) : ulong.MaxValue;
            if (_left < 64) _live &= (1UL << _left) - 1;
            _left -= 64;
            Current = null;
        }

        return true;
    }
}
