using System.Runtime.CompilerServices;

namespace LightLinkedList.Benchmarks;

/// <summary>Makes a loop over a <see cref="List{T}"/> safe to edit without garbage: copy the items, and skip those that have left.</summary>
internal static class Snapshot
{
    /// <summary>Copies the items to a buffer that the caller reuses, and returns their number.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Take(List<object> list, object[] buffer)
    {
        for (int i = 0; i < list.Count; i++) buffer[i] = list[i];
        return list.Count;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int IndexOf(List<object> list, object item)
    {
        for (int i = 0; i < list.Count; i++)
        {
            if (list[i] == item) return i;
        }

        return -1;
    }
}
