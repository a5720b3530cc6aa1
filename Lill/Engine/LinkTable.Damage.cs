using System.Runtime.CompilerServices;

namespace LightLinkedList;

// Racing writers can cut items off and leave the count as it was. A call that then finds no item must throw, or a loop
// such as "while (list.Count > 0) list.RemoveFirst();" would never end.
internal partial struct LinkTable
{
    /// <summary>Returns a slot in which the count promises an item, or throws if it has none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly int Promised(int slot)
    {
        if (this[slot] is null) Throw.Corrupted();
        return slot;
    }

    /// <summary>For a call that found no item at an end or a position. Gives null if the list is empty, and otherwise throws.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly object? NoItem()
    {
        if (Count != 0) Throw.Corrupted();
        return null;
    }

    /// <summary>For a removal that missed. The item may be an end that the index has lost, or a null that the indexer gave.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly void CheckAbsent(object? item)
    {
        if (item is null) CheckEnds();
        else if (Long is not null && (item == this[Head] || item == this[Tail])) Throw.Corrupted();
    }

    /// <summary>Throws unless the list is empty or has a first and a last item, by its links and by its order word.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public readonly void CheckEnds()
    {
        if (Count == 0) return;

        Promised(Head);
        Promised(Tail);
        if (Long is not null) return;

        Promised(OrderWord.SlotAt(Order, 0));
        Promised(OrderWord.SlotAt(Order, Count - 1));
    }
}
