#if NET
using System.Runtime.CompilerServices;

namespace LightLinkedList;

/// <summary>A bit for each slot, set for a hole. With it a walk passes many holes without a mispredicted branch for each.</summary>
internal readonly struct HoleMap(int capacity)
{
    public const int BlockSize = 64;

    private readonly ulong[] _blocks = new ulong[(capacity / BlockSize) + 1];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Mark(int slot) => _blocks[slot >> 6] |= 1UL << slot;

    /// <summary>The bits of the block that a slot is in.</summary>
    public ulong Around(int slot) => _blocks[slot >> 6];

    public void Clear() => Array.Clear(_blocks);
}
#endif
