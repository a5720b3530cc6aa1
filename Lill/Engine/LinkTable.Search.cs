using System.Runtime.CompilerServices;

namespace LightLinkedList;

// Searches by position and by type. They call no user code, so they need not open a walk.
// Each loop is bounded by Count, so that links broken by racing writers cannot make it spin.
internal partial struct LinkTable
{
    public readonly int SlotAt(int index)
    {
        if (IsDense) return _head + index;

        bool forward = index < Count / 2;
        int slot = forward ? _head : _tail;
        for (int steps = forward ? index : Count - 1 - index; steps > 0; steps--)
            slot = forward ? Next(slot) : Previous(slot);
        return slot;
    }

    public readonly int PositionOf(int slot)
    {
        if (IsDense) return slot - _head;

        int index = 0;
        for (; slot != _head; slot = Previous(slot))
        {
            if (++index >= Count) Throw.Corrupted();
        }

        return index;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly TItem? SeekFirst<TItem>() where TItem : class
    {
        Entry[] entries = _entries;
        if (IsShuffled || _index is not null) return Seek<TItem>(_head, backward: false);

        // Finding a component is the commonest call, and a scan of a few slots beats following their links.
        for (int slot = 1; slot < entries.Length; slot++)
        {
            if (entries[slot].Item is TItem match) return match;
        }

        return null;
    }

    /// <summary>The first item of a type from a slot on, that slot included.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly TItem? Seek<TItem>(int slot, bool backward) where TItem : class
    {
        Entry[] entries = _entries;
        for (int left = Count; slot != 0; left--)
        {
            if (left <= 0) Throw.Corrupted();

            ref Entry entry = ref entries[slot];
            if (entry.Item is TItem match) return match;
            slot = backward ? entry.Previous : entry.Next;
        }

        return null;
    }
}
