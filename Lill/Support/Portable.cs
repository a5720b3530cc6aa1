using System.Runtime.CompilerServices;

namespace LightLinkedList;

/// <summary>Operations that cost little or nothing on .NET, with their netstandard2.0 stand-ins.</summary>
internal static class Portable
{
    /// <summary>Casts a value that only a <typeparamref name="T"/> can have been stored as.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T? As<T>(object? value) where T : class =>
#if NET
        Unsafe.As<T>(value);
#else
        (T?)value;
#endif

    public static bool IsCollectible(Type type) =>
#if NET
        type.IsCollectible;
#else
        typeof(Type).GetProperty("IsCollectible")?.GetValue(type) is true;
#endif

    /// <summary>The position of the lowest set bit. <paramref name="bits"/> must not be zero.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int LowestBit(ulong bits)
    {
#if NET
        return System.Numerics.BitOperations.TrailingZeroCount(bits);
#else
        int position = 0;
        for (; (bits & 1) == 0; bits >>= 1) position++;
        return position;
#endif
    }
}
