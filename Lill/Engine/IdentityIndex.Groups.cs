#if NET
using System.Numerics;
using System.Runtime.CompilerServices;

namespace LightLinkedList;

// What only the .NET builds have, since it needs vector and bit-scan instructions.
internal readonly partial struct IdentityIndex
{
    /// <summary>Does <see cref="Probe"/>'s work a <see cref="CellGroup"/> at a time, until a group has an empty cell.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int ProbeByGroups(Entry[] entries, object item, int hash, out int cell, out uint tag)
    {
        uint[] cells = _cells;
        int home = Home(hash, cells.Length, out tag) & -CellGroup.Size, at = home, stale = -1;
        while (true)
        {
            var group = new CellGroup(cells, at);
            for (uint matches = group.Tagged(tag, cells.Length); matches != 0; matches &= matches - 1)
            {
                cell = at + BitOperations.TrailingZeroCount(matches);
                int slot = (int)(cells[cell] ^ tag);
                object? other = entries[slot].Item;
                if (other == item) return slot;
                if (other is null) stale = cell;
            }

            uint empty = group.Empty;
            if (empty != 0)
            {
                cell = stale >= 0 ? stale : at + BitOperations.TrailingZeroCount(empty);
                return 0;
            }

            at = (at + CellGroup.Size) & (cells.Length - 1);
            if (at == home) Throw.Corrupted();
        }
    }
}
#endif
