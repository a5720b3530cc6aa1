using System.Runtime.CompilerServices;

namespace LightLinkedList;

/// <summary>Knows the slots of a long table's first positions, so that look-ups by position share one pass along the links.</summary>
/// <remarks>
/// A look-up past the known part extends it. Readers may race to do that, since they all write the same slots. An edit
/// keeps the part before it if its position is at hand: at the end, or where the last look-up was. Any other forgets it all.
/// </remarks>
internal struct PositionCache(int capacity)
{
    // A position this close to the tail never pays for extending the known part.
    private const int Near = 16;

    private readonly int[] _slots = new int[capacity];

    // How many positions are known, and how many were left by the last edit in the middle.
    private int _known, _kept;

    // The position of the last look-up. Its slot is in the array, even beyond the known part.
    private int _asked;

    // Steps taken from the tail. It outlasts edits, or a backward loop that edits would never extend the known part.
    private int _walked;

    public readonly int Known => _known;

    /// <summary>The slot at a known position.</summary>
    public readonly int this[int index] => _slots[index];

    /// <summary>Begins a look-up. If the position is not known, <see cref="Note"/> or <see cref="Search"/> must complete it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Knows(int index)
    {
        _asked = index;
        return index < Volatile.Read(ref _known);
    }

    /// <summary>Takes an answer that the table has worked out.</summary>
    public readonly int Note(int index, int slot) => _slots[index] = slot;

    /// <summary>Follows the links. It starts from the tail if that is nearer, until such walks have cost as much as extending would.</summary>
    public int Search(Entry[] entries, int index, int count)
    {
        int known = Volatile.Read(ref _known), fromKnown = index + 1 - known, fromTail = count - 1 - index;
        if (fromTail + (fromTail < Near ? 0 : _walked) < fromKnown)
        {
            if (fromTail >= Near) _walked += fromTail;
            int slot = entries[0].Previous;
            for (; fromTail > 0; fromTail--) slot = entries[slot].Previous;
            return Note(index, slot);
        }

        // Going as far again as look-ups have come since the last edit spares a loop a search at every step.
        int end = Math.Max(index + 1, Math.Min(count, known + (known - _kept)));
        _walked = Math.Max(0, _walked - (end - known));
        Extend(entries, known, end);
        return _slots[index];
    }

    /// <summary>For a table whose items are now in slots 1 to <paramref name="count"/>.</summary>
    public void Reset(int count)
    {
        for (int index = 0; index < count; index++) _slots[index] = index + 1;
        (_known, _kept, _asked) = (count, count, 0);
    }

    /// <summary>For a new slot between two others, in a list of so many items.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Inserting(int slot, int after, int before, int count)
    {
        if (before != 0) KeepBefore(before, after);
        else if (count == _known) _slots[_known++] = slot;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Removing(int slot, ref Entry entry)
    {
        if (_known == 0) return;

        if (entry.Next != 0) KeepBefore(slot, entry.Previous);
        else if (_slots[_known - 1] == slot) _known--;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Moving(int slot, ref Entry entry, int after, int before)
    {
        if (_known == 0) return;

        Removing(slot, ref entry);
        if (before != 0) KeepBefore(before, after);
    }

    // Forgets the positions from a slot on. Which those are is known only if it or the previous one was last asked for.
    private void KeepBefore(int slot, int previous)
    {
        int asked = _slots[_asked];
        _kept = _known = asked == slot || asked == previous ? Math.Min(_known, _asked) : 0;
    }

    private void Extend(Entry[] entries, int known, int end)
    {
        int[] slots = _slots;
        int slot = known == 0 ? 0 : slots[known - 1];
        for (int index = known; index < end; index++)
        {
            // Most links lead to the slot alongside. A branch lets the processor guess that, and not wait for each link.
            int next = entries[slot].Next;
            if (next != ++slot) slot = next;
            slots[index] = slot;
        }

        // Last, so that a reader who sees the number also sees the slots.
        if (end > _known) Volatile.Write(ref _known, end);
    }
}
