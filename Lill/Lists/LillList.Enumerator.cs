using System.Collections;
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
        walk.Begin(this, step: 1);
        return walk;
#endif
    }

    IEnumerator<T> IEnumerable<T>.GetEnumerator() => GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    // Fields stay in registers only while no call takes this struct's address, so every member is inlined.
    // Mono clears a struct of more than 64 bytes by a call, and this one has no room to spare there.
    // After touching it, time Walk, WalkField and Iterate on every runtime. ShortWalk repeats its short route, so change both.

    /// <summary>One walk of a list, during which the list may be changed in any way.</summary>
    /// <remarks>
    /// It need not be disposed, but a list that has needed room for more than 15 items may then make one copy for its sake.
    /// Copies of the struct are one walk. If the item that one is on is moved, the others may miss it, and once one has
    /// ended, the others may give wrong results. No other walk is affected. A default enumerator has ended, and
    /// <c>Reset</c> leaves it so.
    /// </remarks>
    public struct Enumerator : IEnumerator<T>
    {
        private LillList<T>? _list;
        private object? _current;

        // The table's array and clock when the walk began. The walk stays on that array, even if the table leaves it.
        private Entry[]? _entries;
        private long _began;

        // A short list: the slots still to visit.
        private ulong _order;

        // A long list: its ticket in the registry until it ends, and the slot that it is on.
        private long _ticket;
        private int _slot;

        // Any higher slot of a long list was handed out after the walk began. In a short list no slot is higher.
        private int _lastUsed;

        // A long list: the most links that the walk may still follow, so that it ends whatever they are.
        private int _linksLeft;

        // 1, or -1 for a backward walk.
        private sbyte _step;

        // Whether the next slot, if it holds an item, was the next in the list when the walk began.
        private bool _scans;

#if NET
        // Copies for the finally block of a foreach. What that block reads, .NET reloads at every step of the loop.
        private LillList<T>? _listToClose;
        private Entry[]? _entriesToClose;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        internal Enumerator(LillList<T> list) => Begin(list, step: 1);
#endif

        /// <summary>The item that the last <see cref="MoveNext"/> reached, even if it was removed since. O(1).</summary>
        public readonly T Current => Portable.As<T>(_current)!;

        readonly object IEnumerator.Current => _current ?? Throw.NoCurrentItem();

        internal readonly LillList<T>? List => _list;

        internal readonly sbyte Step => _step;

        internal readonly object? Item => _current;

        /// <summary>Goes to the next item under the walk rule. Amortised O(1).</summary>
        /// <returns>False when the walk has ended.</returns>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public bool MoveNext()
        {
            Entry[] entries = _entries!;
            while (true)
            {
                object? item;
                int next;
                if (_order != 0)
                {
                    // A short list: take the next slot from the copy of the order.
                    item = entries[(int)_order & OrderWord.DigitMask].Item;
                    _order >>= OrderWord.DigitBits;
                }
                else if (_scans && _list!.Table.Clock == _began
                    && (uint)(next = _slot + _step) < (uint)entries.Length && (item = entries[next].Item) is not null)
                {
                    // A long list that is in slot order and unchanged: step to the slot alongside.
                    _slot = next;
                    _current = item;
                    return true;
                }
                else if (_linksLeft != 0 && (_step > 0 ? (next = entries[_slot].Next) != 0 : (next = entries[_slot].Previous) != 0))
                {
                    // Any long list: follow the link, which a slot keeps even if its item is removed.
                    _linksLeft--;
                    _slot = next;
                    if ((_ticket & WalkRegistry.KeepsBookmark) != 0) _list!.Table.Long?.Walks.Bookmark(_ticket, next);
                    item = entries[next].Item;
                }
                else
                {
                    Dispose();
                    return false;
                }

                // If the list has changed, the slot may be empty or hold a newer item.
                if (_list!.Table.Clock == _began || (_slot <= _lastUsed && _list.Table.HasKept(item, entries, _began)))
                {
                    _current = item;
                    return true;
                }
            }
        }

        /// <summary>Ends this walk and begins another, of the list as it is now. Amortised O(1).</summary>
        public void Reset()
        {
            Dispose();
            if (_list is not null) this = _list.GetEnumerator();
        }

        /// <summary>Ends the walk. Amortised O(1).</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Dispose()
        {
#if NET
            if (_ticket != 0) _listToClose!.Table.CloseWalk(_entriesToClose!, _ticket);
            _entriesToClose = null;
#else
            if (_ticket != 0) _list!.Table.CloseWalk(_entries!, _ticket);
#endif
            _ticket = 0;
            _entries = null;
            _current = null;
            _order = 0;
            _scans = false;
            _linksLeft = 0;
        }

        // Mono would call a constructor out of line and copy its result. .NET 8 copies the result of anything else.
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        internal void Begin(LillList<T>? list, sbyte step)
        {
            // .NET 8 copies the whole struct through memory if a field that a short walk reads is not also set on its path.
            _lastUsed = LinkTable.MaxShortCapacity;
            _step = step;
#if NET
            // A default view has no list, and its walk has ended. Asking any earlier slows .NET 8's loops, and asking here slows Mono's.
            if (list is null) return;
#endif
            ref LinkTable table = ref list!.Table;
            _list = list;
            _entries = table.Entries;
            _began = table.Clock;
            _order = table.Order;
#if NET
            _listToClose = list;
            _entriesToClose = _entries;
#endif
            if (step < 0) _order = OrderWord.Reverse(_order);
            if (table.Long is not { } storage) return;

            _scans = table.SuitsAScan;
            _lastUsed = storage.Used;
            _linksLeft = _entries.Length;
            _ticket = storage.Walks.Open(_entries, wantsBookmark: !_scans);
        }
    }
}
