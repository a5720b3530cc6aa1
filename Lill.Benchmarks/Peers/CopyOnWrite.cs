using System.Runtime.CompilerServices;

namespace LightLinkedList.Benchmarks;

/// <summary>An array that is replaced at every edit, so that a loop over it is safe and needs no copy.</summary>
/// <remarks>To skip what has left, a loop asks whether the field still holds its array, and calls <see cref="Keeps"/> only if not.</remarks>
internal static class CopyOnWrite
{
    private static readonly ConditionalWeakTable<object, StrongBox<object[]>> Table = new();

    public static void Attach(object owner, object[] items) => Table.Add(owner, new(items));

    /// <summary>The field of an owner whose class has none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static StrongBox<object[]> FieldOf(object owner) =>
        Table.TryGetValue(owner, out StrongBox<object[]>? field) ? field : throw new InvalidOperationException();

    /// <summary>It does not check for a repeat.</summary>
    public static T[] With<T>(T[] items, T item) where T : class
    {
        var copy = new T[items.Length + 1];
        Array.Copy(items, copy, items.Length);
        copy[items.Length] = item;
        return copy;
    }

    public static T[] Without<T>(T[] items, T item) where T : class
    {
        int at = 0;
        while (at < items.Length && items[at] != item) at++;
        if (at == items.Length) return items;

        var copy = new T[items.Length - 1];
        Array.Copy(items, copy, at);
        Array.Copy(items, at + 1, copy, at, copy.Length - at);
        return copy;
    }

    /// <summary>Whether an item that was at a position is still there. Edits only shift it towards the front, so the search starts there.</summary>
    public static bool Keeps(object[] items, object item, int wasAt)
    {
        for (int i = Math.Min(wasAt, items.Length - 1); i >= 0; i--)
        {
            if (items[i] == item) return true;
        }

        return false;
    }
}
