namespace LightLinkedList.Tests;

/// <summary>Everything that must hold of a link table between two calls.</summary>
internal static class Invariants
{
    public static void Check<T>(LillList<T> list) where T : class
    {
        ref LinkTable table = ref list.Table;
        Entry[] entries = table.Entries;
        bool isLong = table.Long is not null;
        int used = table.Long?.Used ?? table.Capacity;
        Require(isLong ? table.Capacity >= 32 && (table.Capacity & (table.Capacity - 1)) == 0 : table.Capacity is 0 or 4 or 8 or 15, "the capacity suits the kind");
        Require(table.Count <= used && used <= table.Capacity, "count <= used <= capacity");
        Require(isLong || (!table.IsInSlotOrder && !table.IsReserved && entries[0].Stamp == 0), "only a long table has walks and flags");
        Require(entries[0].Item is null, "slot 0 has no item");

        int linked = 0, previous = 0, known = table.Long?.Positions.Known ?? 0;
        ulong order = 0;
        for (int slot = table.Head; slot != 0; previous = slot, slot = entries[slot].Next)
        {
            if (!isLong) order |= (ulong)slot << (4 * linked);
            else Require(linked >= known || (table.Long.Positions[linked] == slot && table.PositionOf(slot) == linked), "known positions follow the links");
            Require(++linked <= table.Count, "the links end");
            Require(slot <= used && entries[slot].Item is not null, "links lead to items");
            Require(entries[slot].Previous == previous, "backward links mirror forward links");
            Require(!table.IsInSlotOrder || slot > previous, "slots rise if the table says so");
            Require(table.Find(entries[slot].Item) == slot, "each item is found in its slot");
            Require(entries[slot].Stamp > 0 && entries[slot].Stamp <= table.Clock, "each item has a stamp from the past");
        }

        Require(linked == table.Count && previous == table.Tail, "the links span the list");
        Require(known <= table.Count, "no position is known past the end");
        Require(order == table.Order, "the order word follows the links");
        Require(entries.Count(entry => entry.Item is not null) == table.Count, "nothing else is held");
    }

    // Shouldly is too slow for a check that runs millions of times.
    public static void Require(bool holds, string rule)
    {
        if (!holds) throw new InvalidOperationException($"Broken: {rule}.");
    }
}
