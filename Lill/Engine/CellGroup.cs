using System.Runtime.CompilerServices;
#if NET
using System.Runtime.Intrinsics;
#endif

namespace LightLinkedList;

/// <summary>
/// Eight cells of an <see cref="IdentityIndex"/>, which fill from the left. Comparing them at once spares a look-up the
/// mispredicted branches of a cell-by-cell probe. Answers have one bit for each cell.
/// </summary>
internal readonly struct CellGroup(uint[] cells, int start)
{
    public const int Size = 8;

#if NET
    private readonly Vector256<uint> _cells = Vector256.Create(cells, start);

    /// <summary>Zero if the group is full. Otherwise its lowest bit is the first empty cell.</summary>
    public uint Empty => Vector256.Equals(_cells, Vector256<uint>.Zero).ExtractMostSignificantBits();

    /// <summary>The cells in use that carry the tag: those that leave a slot number when it is taken off.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public uint Tagged(uint tag, int cellCount) =>
        Vector256.LessThan(_cells - Vector256.Create(tag + 1), Vector256.Create((uint)cellCount - 1)).ExtractMostSignificantBits();
#else
    public uint Empty
    {
        get
        {
            int used = 0;
            while (used < Size && cells[start + used] != 0) used++;
            return used < Size ? 1u << used : 0;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public uint Tagged(uint tag, int cellCount)
    {
        uint matches = 0;
        for (int i = 0; i < Size && cells[start + i] != 0; i++)
        {
            if ((cells[start + i] ^ tag) < (uint)cellCount) matches |= 1u << i;
        }

        return matches;
    }
#endif
}
