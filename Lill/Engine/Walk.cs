using System.Runtime.CompilerServices;

namespace LightLinkedList;

/// <summary>One pass over a <see cref="LinkTable"/> under the walk rule.</summary>
/// <remarks>
/// <para>
/// A walk stays on the array it began on. While the table does too, a slot that holds an item holds the one it held at
/// the start. Once the table has gone on in a copy the walk is displaced, and asks the table about each item.
/// </para>
/// <para>
/// It takes one of three routes, chosen at the start: a run of slots in a dense table; the slots that are not holes, 64
/// at a time, in an ordered one; and otherwise the links. Every member is inlined, so that the fields stay in registers.
/// </para>
/// </remarks>
internal struct Walk
{
    // Beyond this many slots per item, the links are faster than the map of holes, and only they are O(items).
    private const int MaxSlotsPerItem = 16;

    private readonly long _clock;
    private readonly int _ticket;
    private readonly int _step;

    // Null once the walk has ended.
    private Entry[]? _entries;

    // A run: the next slot, and the one after the last.
    private int _slot;
    private int _stop;

    // Between holes: the slots to come in a block of 64, the block's first slot, and the slots after that block.
    private ulong _live;
    private int _block;
    private int _slotsLeft;

    // Along the links: the next slot, and the highest in use at the start. The budget stops a cycle left by racing writers.
    private int _link;
    private readonly int _highest;
    private int _budget;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Walk(ref LinkTable table, bool backward)
    {
        _step = backward ? -1 : 1;
        if (table.Count == 0) return;

        _ticket = table.OpenWalk();
        _entries = table.Entries;
        _clock = table.Clock;
        int first = backward ? table.Tail : table.Head;
        if (table.IsDense)
        {
            _slot = first;
            _stop = first + (table.Count * _step);
        }
        else if (!backward && !table.IsShuffled && table.Index is not null && table.Tail - first < table.Count * MaxSlotsPerItem)
        {
            _block = (first & ~63) - 64;
            _slotsLeft = table.Tail + 1 - (first & ~63);
        }
        else
        {
            _link = first;
            _highest = table.Used;
            _budget = table.Capacity;
        }
    }

    public readonly bool IsBackward => _step < 0;

    /// <summary>The next item, or null, which also ends the walk.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public object? Next(ref LinkTable table)
    {
        while (true)
        {
            int slot;
            if (_slot != _stop)
            {
                slot = _slot;
                _slot += _step;
            }
            else if (_live != 0)
            {
                slot = _block + Portable.LowestBit(_live);
                _live &= _live - 1;
            }
            else if (_link != 0)
            {
                if (--_budget < 0) Throw.Corrupted();

                slot = _link;
                _link = IsBackward ? _entries![slot].Previous : _entries![slot].Next;
                if (slot > _highest) continue;
            }
            else if (_slotsLeft > 0)
            {
                // The map of holes belongs to the table's array, so a displaced walk looks at every slot.
                _block += 64;
                _live = _entries == table.Entries ? ~table.Index!.Holes(_block) : ulong.MaxValue;
                if (_slotsLeft < 64) _live &= (1UL << _slotsLeft) - 1;
                _slotsLeft -= 64;
                continue;
            }
            else
            {
                End(ref table);
                return null;
            }

            Entry[] entries = _entries!;
            object? item = entries[slot].Item;
            if (item is not null && (entries == table.Entries || table.FindKeptSince(item, _clock) != 0)) return item;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void End(ref LinkTable table)
    {
        if (_entries is null) return;

        table.CloseWalk(_entries, _ticket);
        _entries = null;
        _slot = _stop = _link = _slotsLeft = 0;
        _live = 0;
    }
}
