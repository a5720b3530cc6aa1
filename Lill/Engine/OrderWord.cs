using System.Runtime.CompilerServices;

namespace LightLinkedList;

/// <summary>The order of a short table as one number: a hex digit for each slot, lowest first. 0x312 is slots 2, 1, 3.</summary>
internal static class OrderWord
{
    public const int DigitBits = 4, DigitMask = 0xF;

    private const ulong Ones = 0x1111_1111_1111_1111;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int SlotAt(ulong order, int index) => (int)(order >> (index * DigitBits)) & DigitMask;

    public static int PositionOf(ulong order, int slot)
    {
        int index = 0;
        for (; order != 0 && ((int)order & DigitMask) != slot; order >>= DigitBits) index++;
        return index;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Append(ulong order, int slot, int count) => order | ((ulong)(uint)slot << (count * DigitBits));

    /// <summary>Puts a slot before another, or last before slot 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Insert(ulong order, int slot, int before)
    {
        ulong place = PlaceOf(order, before), earlier = order & (place - 1);
        return earlier | ((uint)slot * place) | ((order - earlier) << DigitBits);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Remove(ulong order, int slot)
    {
        ulong earlier = PlaceOf(order, slot) - 1;
        return (order & earlier) | ((order >> DigitBits) & ~earlier);
    }

    public static ulong Reverse(ulong order)
    {
        ulong reversed = 0;
        for (; order != 0; order >>= DigitBits) reversed = (reversed << DigitBits) | (order & DigitMask);
        return reversed;
    }

    /// <summary>The place value of the lowest digit that equals a slot: 0x1, 0x10, 0x100 and so on.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong PlaceOf(ulong order, int slot)
    {
        // Matching digits become 0. Subtracting 1 from every digit then sets the top bit of the lowest such digit.
        ulong differences = order ^ ((uint)slot * Ones), zeros = (differences - Ones) & ~differences & (Ones << 3);
        return (zeros & (~zeros + 1)) >> 3;
    }
}
