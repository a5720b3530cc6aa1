using System.Runtime.CompilerServices;

namespace LightLinkedList;

/// <summary>Finds an item's slot by reference, in an open-addressed table.</summary>
/// <remarks>
/// A cell is 0, or a slot number under a tag of spare hash bits. Removing an item leaves its cell behind. That is safe
/// because each slot is handed out once between two calls of <see cref="Clear"/>, so at least half of the cells stay empty.
/// </remarks>
internal readonly partial struct IdentityIndex(int capacity)
{
    private readonly uint[] _cells = new uint[capacity * 2];

    /// <summary>The item's slot, or 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Find(Entry[] entries, object item, int hash)
    {
#if NET
        if (CellGroup.IsAccelerated) return ProbeByGroups(entries, item, hash, out _, out _);
#endif
        return FindByCells(entries, item, hash);
    }

    /// <summary>Records that the item is about to take a slot, unless it has one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryAdd(Entry[] entries, object item, int hash, int newSlot)
    {
        if (Probe(entries, item, hash, out int cell, out uint tag) != 0) return false;

        _cells[cell] = tag | (uint)newSlot;
        return true;
    }

    /// <summary>Records that the items of two slots are about to change places.</summary>
    public void Swap(Entry[] entries, int a, int b)
    {
        object one = entries[a].Item!, other = entries[b].Item!;
        Probe(entries, one, RuntimeHelpers.GetHashCode(one), out int cellOfA, out uint tagOfA);
        Probe(entries, other, RuntimeHelpers.GetHashCode(other), out int cellOfB, out uint tagOfB);
        _cells[cellOfA] = tagOfA | (uint)b;
        _cells[cellOfB] = tagOfB | (uint)a;
    }

    public void Clear() => Array.Clear(_cells, 0, _cells.Length);

    /// <summary>Splits a hash into the first cell to probe, and a tag whose low bits are free for a slot number.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Home(int hash, int cellCount, out uint tag)
    {
        // A hash made from an address has constant low bits, so the cell comes from the top bits of a product. Mono and
        // IL2CPP have already multiplied by the same number, and without the shift their neighbours would cluster.
        ulong scaled = (ulong)((uint)(hash ^ (hash >>> 15)) * 0x9E3779B1) * (uint)cellCount;
        tag = (uint)scaled;
        return (int)(scaled >> 32);
    }

    // Probe would do, but Mono does not drop the work for results that go unused.
    private int FindByCells(Entry[] entries, object item, int hash)
    {
        uint[] cells = _cells;
        int at = Home(hash, cells.Length, out uint tag);
        for (int left = cells.Length; left > 0; left--, at = (at + 1) & (cells.Length - 1))
        {
            uint found = cells[at], slot = found ^ tag;
            if (found == 0) return 0;
            if (slot < (uint)cells.Length && entries[slot].Item == item) return (int)slot;
        }

        Throw.Corrupted();
        return 0;
    }

    /// <summary>Returns the item's slot and its cell, or else 0 and the cell that it should take.</summary>
    /// <remarks>An item that comes back takes its old cell. Otherwise each return would lengthen its probe.</remarks>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Probe(Entry[] entries, object item, int hash, out int cell, out uint tag)
    {
#if NET
        if (CellGroup.IsAccelerated) return ProbeByGroups(entries, item, hash, out cell, out tag);
#endif
        uint[] cells = _cells;
        int home = Home(hash, cells.Length, out tag), at = home, stale = -1;
        for (uint found = cells[at]; found != 0; found = cells[at])
        {
            uint slot = found ^ tag;
            if (slot < (uint)cells.Length)
            {
                object? other = entries[slot].Item;
                if (other == item)
                {
                    cell = at;
                    return (int)slot;
                }

                if (other is null) stale = at;
            }

            at = (at + 1) & (cells.Length - 1);

            // Only racing writers can fill every cell.
            if (at == home) Throw.Corrupted();
        }

        cell = stale >= 0 ? stale : at;
        return 0;
    }
}
