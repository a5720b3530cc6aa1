using System.Runtime.CompilerServices;

namespace LightLinkedList;

/// <summary>Knows a long table's first positions both ways, so that look-ups share one pass along the links.</summary>
/// <remarks>
/// <para>
/// An edit forgets the positions from its own on, which are those that a <see cref="List{T}"/> would shift. Look-ups learn
/// them again when they need them. Readers may race to do that, since they all write the same numbers.
/// </para>
/// <para>
/// A position k from the end is counted from the tail instead, in O(k). That look-up also learns about k positions at the
/// front. So the known part catches up with a loop of such look-ups, which would otherwise be quadratic.
/// </para>
/// <para>Most links lead to the slot alongside. Each loop branches on that, so that the processor guesses it and need not wait for the link.</para>
/// </remarks>
internal struct PositionCache(int capacity)
{
    // A position this close to the tail is O(1) anyway, so its look-up learns nothing.
    private const int Near = 16;

    // A search from both ends favours the front, because what it learns there is kept.
    private const int LearntPerStepToTail = 4;

    // The slot at each position, and the position of each slot plus 1. Past the known part they are stale, and never cleared.
    private readonly int[] _slots = new int[capacity], _ranks = new int[capacity + 1];

    // How many positions are known now, and how many were just after the last edit that forgot some.
    private int _known, _knownAfterEdit;

    public readonly int Known => _known;

    /// <summary>The slot at a known position.</summary>
    public readonly int this[int index] => _slots[index];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Knows(int index) => index < Volatile.Read(ref _known);

    /// <summary>Follows the links: from the tail if that is much nearer, and otherwise from the known part.</summary>
    public int SlotAt(Entry[] entries, int index, int count)
    {
        int known = Volatile.Read(ref _known), fromKnown = index + 1 - known, fromTail = count - 1 - index;
        int toLearn = fromTail < Near ? 0 : fromTail;
        if (fromTail + toLearn >= fromKnown)
        {
            Extend(entries, known, Math.Max(index + 1, NextStop(known, count)));
            return _slots[index];
        }

        if (toLearn > 0) Extend(entries, known, known + toLearn);
        int slot = entries[0].Previous;
        for (; fromTail > 0; fromTail--)
        {
            int previous = entries[slot].Previous;
            if (previous != --slot) slot = previous;
        }

        return slot;
    }

    public int PositionOf(Entry[] entries, int slot, int count)
    {
        int known = Volatile.Read(ref _known);
        return IsAmong(known, slot, out int index) ? index : Search(entries, slot, known, count);
    }

    /// <summary>Learns a few more positions, in O(1).</summary>
    public void LearnSome(Entry[] entries, int count)
    {
        int known = Volatile.Read(ref _known);
        Extend(entries, known, Math.Min(known + Near, NextStop(known, count)));
    }

    public void LearnAll(Entry[] entries, int count) => Extend(entries, _known, count);

    /// <summary>Forgets a slot's position and all later ones.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void ForgetFrom(int slot)
    {
        if (_known != 0 && IsAmong(_known, slot, out int index)) _knownAfterEdit = _known = index;
    }

    public void ForgetAll() => _knownAfterEdit = _known = 0;

    /// <summary>Gives a slot's position, if that is known, to the slot that has taken its place.</summary>
    public readonly void Replace(int slot, int newSlot)
    {
        if (IsAmong(_known, slot, out int index)) (_slots[index], _ranks[newSlot]) = (newSlot, index + 1);
    }

    // A slot that was never learnt gives -1 and fails the first test, so under churn that test is no coin toss for the processor.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly bool IsAmong(int known, int slot, out int index)
    {
        index = _ranks[slot] - 1;
        return (uint)index < (uint)known && _slots[index] == slot;
    }

    // Going as far again as look-ups have come since the last edit spares a loop a search at every step.
    private readonly int NextStop(int known, int count) => Math.Min(count, known + Math.Max(1, known - _knownAfterEdit));

    // Either end may be the nearer. So it takes turns: it learns some positions, and takes some steps towards the tail.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private int Search(Entry[] entries, int slot, int known, int count)
    {
        for (int start = known, at = slot, fromTail = 0; ;)
        {
            for (int stop = Near + ((known - start) / LearntPerStepToTail); fromTail < stop; fromTail++)
            {
                int next = entries[at].Next;
                if (next == 0) return count - 1 - fromTail;
                if (next != ++at) at = next;
            }

            // Racing writers can leave an item that no link leads to.
            if (known >= count) Throw.Corrupted();
            known = Extend(entries, known, Math.Min(known + (LearntPerStepToTail * fromTail), NextStop(known, count)));
            if (IsAmong(known, slot, out int index)) return index;
        }
    }

    private int Extend(Entry[] entries, int known, int end)
    {
        int[] slots = _slots, ranks = _ranks;
        int slot = known == 0 ? 0 : slots[known - 1];
        for (int index = known; index < end; index++)
        {
            int next = entries[slot].Next;
            if (next != ++slot) slot = next;
            slots[index] = slot;
            ranks[slot] = index + 1;
        }

        // Last, so that a reader who sees the number also sees the arrays.
        if (end > _known) Volatile.Write(ref _known, end);
        return end;
    }
}
