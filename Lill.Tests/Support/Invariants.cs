namespace LightLinkedList.Tests;

/// <summary>Everything that must hold of a link table between two calls.</summary>
internal static class Invariants
{
    public static void Check<T>(LillList<T> list) where T : class
    {
        ref LinkTable table = ref list.Table;
        Entry[] entries = table.Entries;
        Require((table.Capacity & (table.Capacity - 1)) == 0, "the capacity is a power of two");
        Require(table.Count <= table.Used && table.Used <= table.Capacity, "count <= used <= capacity");
        Require(table.Index is null == table.Capacity <= 8, "exactly the large tables have an index");
        Require(entries[0].Item is null, "slot 0 has no item");

        int linked = 0, previous = 0;
        for (int slot = table.Head; slot != 0; previous = slot, slot = entries[slot].Next)
        {
            Require(++linked <= table.Count, "the links end");
            Require(slot <= table.Used && entries[slot].Item is not null, "links lead to items");
            Require(entries[slot].Previous == previous, "backward links mirror forward links");
            Require(table.IsShuffled || slot > previous, "slots rise unless shuffled");
            Require(table.Find(entries[slot].Item) == slot, "each item is found in its slot");
        }

        Require(linked == table.Count && previous == table.Tail, "the links span the list");
        Require(entries.Count(entry => entry.Item is not null) == table.Count, "nothing else is held");

#if !PORTABLE
        for (int slot = 1; table.Index is not null && slot <= table.Capacity; slot++)
        {
            bool marked = ((table.Index.Holes.Around(slot) >> slot) & 1) != 0;
            Require(marked == (slot <= table.Used && entries[slot].Item is null), "exactly the holes are marked");
        }
#endif
    }

    // Shouldly is too slow for a check that runs millions of times.
    public static void Require(bool holds, string rule)
    {
        if (!holds) throw new InvalidOperationException($"Broken: {rule}.");
    }
}
