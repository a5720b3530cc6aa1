#if NET
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace LightLinkedList;

/// <summary>
/// Eight cells of an <see cref="IdentityIndex"/>, which fill from the left. Comparing them at once spares a look-up the
/// mispredicted branches of a cell-by-cell probe. Answers have one bit for each cell.
/// </summary>
internal readonly struct CellGroup(uint[] cells, int start)
{
    public const int Size = 8;

    private readonly Vector256<uint> _cells = Vector256.Create(cells, start);

    /// <summary>Two halves of 128 bits will do. Vectors in software are ten times slower than a plain probe.</summary>
    public static bool IsAccelerated => Vector128.IsHardwareAccelerated;

    /// <summary>Zero if the group is full. Otherwise its lowest bit is the first empty cell.</summary>
    public uint Empty => Vector256.Equals(_cells, Vector256<uint>.Zero).ExtractMostSignificantBits();

    /// <summary>The cells in use that carry the tag: those that leave a slot number when it is taken off.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public uint Tagged(uint tag, int cellCount) =>
        Vector256.LessThan(_cells - Vector256.Create(tag + 1), Vector256.Create((uint)cellCount - 1)).ExtractMostSignificantBits();
}
#endif
