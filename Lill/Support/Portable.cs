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

    /// <summary>For the runtimes that have load contexts. All of them can do this, although netstandard2.0 does not say so.</summary>
    public static IEnumerable<KeyValuePair<TKey, object>> Entries<TKey>(ConditionalWeakTable<TKey, object> table) where TKey : class =>
        (IEnumerable<KeyValuePair<TKey, object>>)(object)table;
}
