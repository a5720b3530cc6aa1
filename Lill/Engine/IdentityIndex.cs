using System.Runtime.CompilerServices;

namespace LightLinkedList;

/// <summary>Finds an item's slot by reference, and knows which slots are holes.</summary>
/// <remarks>
/// A cell is 0, or a slot number under a tag of spare hash bits. Cells are probed a <see cref="CellGroup"/> at a time,
/// until a group has an empty one. Removing an item leaves its cell behind. That is safe because each slot is handed out
/// once between two calls of <see cref="Clear"/>, so at least half of the cells stay empty.
/// </remarks>
internal sealed class IdentityIndex(int capacity)
{
    private readonly uint[] _cells = new uint[capacity * 2];
    private readonly ulong[] _holes = new ulong[(capacity / 64) + 1];

    /// <summary>The item's slot, or 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Find(Entry[] entries, object item, int hash)
    {
        uint[] cells = _cells;
        int home = Home(hash, cells.Length, out uint tag);
        for (int at = home; ; at = After(at, home, cells.Length))
        {
            var group = new CellGroup(cells, at);
            for (uint matches = group.Tagged(tag, cells.Length); matches != 0; matches &= matches - 1)
            {
                int slot = (int)(cells[at + Portable.LowestBit(matches)] ^ tag);
                if (entries[slot].Item == item) return slot;
            }

            if (group.Empty != 0) return 0;
        }
    }

    /// <summary>Records that the item is about to take a slot, unless it has one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryAdd(Entry[] entries, object item, int hash, int newSlot)
    {
        uint[] cells = _cells;
        int home = Home(hash, cells.Length, out uint tag);
        int stale = -1;
        for (int at = home; ; at = After(at, home, cells.Length))
        {
            var group = new CellGroup(cells, at);
            for (uint matches = group.Tagged(tag, cells.Length); matches != 0; matches &= matches - 1)
            {
                int cell = at + Portable.LowestBit(matches);
                object? other = entries[cells[cell] ^ tag].Item;
                if (other == item) return false;

                // An item that comes back takes its old cell. Otherwise each return would lengthen its probe.
                if (other is null) stale = cell;
            }

            uint empty = group.Empty;
            if (empty == 0) continue;

            cells[stale >= 0 ? stale : at + Portable.LowestBit(empty)] = tag | (uint)newSlot;
            return true;
        }
    }

    public void MarkHole(int slot) => _holes[slot >> 6] |= 1UL << slot;

    /// <summary>A bit for each of the 64 slots from <paramref name="first"/>, a multiple of 64, set for a hole.</summary>
    public ulong Holes(int first) => _holes[first >> 6];

    public void Clear()
    {
        Array.Clear(_cells, 0, _cells.Length);
        Array.Clear(_holes, 0, _holes.Length);
    }

    /// <summary>Splits a hash into the first cell of the first group to probe, and a tag.</summary>
    /// <remarks>
    /// The group comes from the top bits of a product, because some runtimes derive the hash from the address,
    /// which leaves its low bits constant.
    /// </remarks>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Home(int hash, int cellCount, out uint tag)
    {
        ulong scaled = (ulong)((uint)hash * 0x9E3779B1) * (uint)cellCount;
        tag = (uint)scaled;
        return (int)(scaled >> 32) & -CellGroup.Size;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int After(int at, int home, int cellCount)
    {
        at = (at + CellGroup.Size) & (cellCount - 1);

        // Only racing writers can fill every cell.
        if (at == home) Throw.Corrupted();
        return at;
    }
}
