using System.Collections;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace LightLinkedList;

public sealed partial class LillList<T>
{
    /// <summary>Begins a walk from first to last. O(1) to start, O(n) in all, and no allocation.</summary>
    /// <returns>The walk.</returns>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public LillList<T>.Enumerator GetEnumerator()
    {
#if NET
        return new(this);
#else
        Enumerator walk = default;
        walk.Begin(this, backward: false);
        return walk;
#endif
    }

    IEnumerator<T> IEnumerable<T>.GetEnumerator() => GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    // A walk stays on the array it began on. While the table does too, a slot that holds an item holds the one it held at
    // the start. Once the table has gone on in a copy the walk is displaced, and asks the table about each item.
    //
    // It takes one of the routes below, chosen at the start. Fields stay in registers only while no call
    // takes this struct's address, so every member is inlined. Mono pays for each nested struct, so there are none.

    /// <summary>One walk of a list, during which the list may be changed in any way.</summary>
    /// <remarks>
    /// It need not be disposed, but until it ends, the list's next move or compaction makes a copy for its sake. Copies
    /// of the struct are one walk: if the item that one is on is moved, the others may miss it, and once one has ended,
    /// the walk rule no longer covers the others.
    /// </remarks>
    public struct Enumerator : IEnumerator<T>
    {
        private LillList<T> _list;
        private Entry[]? _entries;
        private object? _current;

        // 0 once the walk has ended.
        private int _ticket;

        // The scan, for a table in order with few holes: the next slot, and the first beyond the list.
        private int _slot;
        private int _stop;

        // The links, for any table: the next slot, and a bound on the steps, since racing writers could leave a cycle.
        private int _link;
        private int _stepsLeft;

        // The highest slot that the walk may visit, and the table's clock at the start.
        private int _last;
        private long _began;

#if NET
        // The map of holes, for a table in order with many: the slots still to visit in a block of 64, and the block's
        // first slot. On the other routes that is the last slot, so that no block follows.
        private ulong _live;
        private int _block;

        // Copies for the finally block of a foreach. What that block reads, .NET reloads at every step of the loop.
        private LillList<T>? _listToClose;
        private Entry[]? _entriesToClose;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        internal Enumerator(LillList<T> list) => Begin(list, backward: false);
#endif

        // Mono would call a constructor out of line and copy its result. .NET 8 copies the result of anything else.
        [MemberNotNull(nameof(_list))]
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        internal void Begin(LillList<T> list, bool backward)
        {
            _list = list;
            ref LinkTable table = ref list.Table;
            if (table.Count == 0) return;

            _ticket = table.OpenWalk();
            _entries = table.Entries;
            _began = table.Clock;

            int last = table.IsShuffled ? table.Used : table.Tail;
            _last = last;
#if NET
            _block = last;
            _listToClose = list;
            _entriesToClose = _entries;
#endif

            // Through locals, because .NET 8 takes the address of a field that is assigned a conditional.
            int first = backward ? table.Tail : table.Head;
            if (table.IsNearlyDense)
            {
                int stop = backward ? table.Head - 1 : table.Tail + 1;
                _slot = first;
                _stop = stop;
            }
#if NET
            else if (!backward && !table.IsShuffled && table.Tail - first < table.Count * 16)
            {
                _block = (first & -HoleMap.BlockSize) - HoleMap.BlockSize;
            }
#endif
            else
            {
                _link = first;
                _stepsLeft = table.Capacity;
            }
        }

        /// <summary>The item that the last <see cref="MoveNext"/> reached, even if it was removed since. O(1).</summary>
        public readonly T Current => Portable.As<T>(_current)!;

        readonly object IEnumerator.Current => _current ?? Throw.NoCurrentItem();

        internal readonly LillList<T> List => _list;

        internal readonly object? Item => _current;

        /// <summary>Goes to the next item under the walk rule. Amortised O(1).</summary>
        /// <returns>False when the walk has ended.</returns>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public bool MoveNext() => Step(backward: false);

        /// <summary>Ends this walk and begins another, of the list as it is now. Amortised O(1).</summary>
        public void Reset()
        {
            Dispose();
            this = _list.GetEnumerator();
        }

        /// <summary>Ends the walk. Amortised O(1).</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Dispose()
        {
            // This is a foreach's finally block. If it grows, the JIT keeps the loop's variables in memory.
            if (_ticket == 0) return;

#if NET
            _listToClose!.Table.CloseWalkEarly(_entriesToClose!, _ticket);
            _live = 0;
            _block = _last = 0;
#else
            _list.Table.CloseWalkEarly(_entries!, _ticket);
#endif
            _stop = _slot;
            _link = 0;
            Forget();
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        internal bool Step(bool backward)
        {
            while (true)
            {
                object? item = null;
                if (_slot != _stop)
                {
                    item = _entries![_slot].Item;
                    if (item is null)
                    {
                        int step = backward ? -1 : 1;
                        _slot = LinkTable.SlotPastHole(_entries, _slot, step, _stop, _last);
                        continue;
                    }

                    if (backward) _slot--;
                    else _slot++;
                }
#if NET
                else if (_live != 0)
                {
                    item = _entries![_block + System.Numerics.BitOperations.TrailingZeroCount(_live)].Item;
                    _live &= _live - 1;
                    if (item is null) continue;
                }
#endif
                else if (_link != 0)
                {
                    int slot = _link;
                    ref Entry entry = ref _entries![slot];
                    if (backward) _link = entry.Previous;
                    else _link = entry.Next;
                    if (--_stepsLeft == 0) _link = 0;

                    item = entry.Item;
                    if (item is null || slot > _last) continue;

                    if (WalkRegistry.KeepsBookmark(_ticket)) _list.Table.Bookmark(_entries, _ticket, slot);
                }
#if NET
                else if (_last - _block >= HoleMap.BlockSize)
                {
                    _block += HoleMap.BlockSize;
                    _live = _list.Table.LiveSlots(_entries!, _block);
                    if (_last - _block < HoleMap.BlockSize) _live &= (2UL << (_last - _block)) - 1;
                    else if (_live == 0) _block = _list.Table.LastEmptyBlock(_block, _last);
                    continue;
                }
#endif
                else
                {
                    if (_ticket != 0) _list.Table.CloseWalk(_entries!, _ticket);
                    Forget();
                    return false;
                }

                if (_list.Table.IsOn(_entries) || _list.Table.FindKeptSince(item, _began) != 0)
                {
                    _current = item;
                    return true;
                }
            }
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private void Forget()
        {
            _ticket = 0;
            _entries = null;
            _current = null;
#if NET
            _entriesToClose = null;
#endif
        }
    }
}
