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

    // Fields stay in registers only while no call takes this struct's address, so every member is inlined.

    /// <summary>One walk of a list, during which the list may be changed in any way.</summary>
    /// <remarks>
    /// It need not be disposed, but a list that has needed room for more than 15 items may then make one copy for its sake.
    /// Copies of the struct are one walk. If the item that one is on is moved, the others may miss it, and once one has
    /// ended, the others may give wrong results. No other walk is affected.
    /// </remarks>
    public struct Enumerator : IEnumerator<T>
    {
        private LillList<T> _list;
        private object? _current;

        // The table's array and clock when the walk began. The walk stays on that array, even if the table leaves it.
        private Entry[]? _entries;
        private long _began;

        // A short list: the slots still to visit.
        private ulong _order;

        // A long list: where the walk is registered, until it ends.
        private WalkRegistry? _registry;
        private long _ticket;

        // The slot that it is on, and the highest in use when it began.
        private int _slot;
        private int _lastUsed;

        // Up to this slot, list order is slot order. 0 if the walk only follows links.
        private int _scanEnd;

        // Racing writers could leave a cycle.
        private int _linksLeft;

#if NET
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        internal Enumerator(LillList<T> list) => Begin(list, backward: false);
#endif

        /// <summary>The item that the last <see cref="MoveNext"/> reached, even if it was removed since. O(1).</summary>
        public readonly T Current => Portable.As<T>(_current)!;

        readonly object IEnumerator.Current => _current ?? Throw.NoCurrentItem();

        internal readonly LillList<T> List => _list;

        internal object? Item { readonly get => _current; set => _current = value; }

        /// <summary>Goes to the next item under the walk rule. Amortised O(1).</summary>
        /// <returns>False when the walk has ended.</returns>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public bool MoveNext() => Step(backward: false, out _current);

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
            _registry?.Close(_ticket);
            _registry = null;
            _entries = null;
            _current = null;
            _order = 0;
            _scanEnd = 0;
        }

        // Mono would call a constructor out of line and copy its result. .NET 8 copies the result of anything else.
        [MemberNotNull(nameof(_list))]
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        internal void Begin(LillList<T> list, bool backward)
        {
            ref LinkTable table = ref list.Table;
            _list = list;
            _entries = table.Entries;
            _began = table.Clock;
            _order = table.Order;
            if (backward) _order = OrderWord.Reverse(_order);
            if (table.Long is not { } storage) return;

            if (table.IsNearlyDense) _scanEnd = storage.Used;
            _lastUsed = storage.Used;
            _linksLeft = _entries.Length;
            _registry = storage.Walks;
            _ticket = _registry.Open(wantsBookmark: _scanEnd == 0);
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        internal bool Step(bool backward, out object? item)
        {
            while (true)
            {
                if (_order != 0)
                {
                    item = _entries![(int)_order & OrderWord.DigitMask].Item;
                    _order >>= OrderWord.DigitBits;
                }
                else if ((uint)(backward ? _slot - 1 : _slot) < (uint)_scanEnd && (item = _entries![backward ? _slot - 1 : _slot + 1].Item) is not null)
                {
                    if (backward) _slot--;
                    else _slot++;
                }
                else if (_registry is not null && FollowLink(backward))
                {
                    item = _entries![_slot].Item;
                    if (item is null || _slot > _lastUsed) continue;

                    _registry.Bookmark(_ticket, _slot);
                }
                else
                {
                    Dispose();
                    item = null;
                    return false;
                }

                if (_list.Table.Clock == _began || _list.Table.HasKept(item, _entries, _began)) return true;
            }
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private bool FollowLink(bool backward)
        {
            if (backward) _slot = _entries![_slot].Previous;
            else _slot = _entries![_slot].Next;
            return _slot != 0 && --_linksLeft > 0;
        }
    }
}
