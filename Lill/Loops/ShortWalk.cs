using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace LightLinkedList;

/// <summary>The enumerator's route for a short list, on its own. It has nothing to close, so a loop over it needs no finally block.</summary>
internal struct ShortWalk
{
    private readonly LillList<object> _list;
    private readonly Entry[] _entries;
    private readonly long _began;
    private ulong _order;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ShortWalk(LillList<object> list)
    {
        _list = list;
        _entries = list.Table.Entries;
        _began = list.Table.Clock;
        _order = list.Table.Order;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Next([NotNullWhen(true)] out object? item)
    {
        while (_order != 0)
        {
            item = _entries[(int)_order & OrderWord.DigitMask].Item!;
            _order >>= OrderWord.DigitBits;
            if (_list.Table.Clock == _began || _list.Table.HasKept(item, _entries, _began)) return true;
        }

        item = null;
        return false;
    }
}
