using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace LightLinkedList;

/// <summary>The argument checks that more than one public type makes.</summary>
internal static class Guard
{
    /// <summary>Whether a value can be an owner or an item. Strings and boxes have an identity only by accident.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool HasIdentity([NotNullWhen(true)] object? value) => value is not (null or string or ValueType);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Identity([NotNull] object? value, string name)
    {
        if (!HasIdentity(value)) Throw.NoIdentity(value, name);
    }

    public static void InRange(int value, int most, string name)
    {
        if (value < 0 || value > most) Throw.OutOfRange(name, value, most);
    }

    public static void NotNull([NotNull] object? value, string name)
    {
        if (value is null) Throw.Null(name);
    }
}
