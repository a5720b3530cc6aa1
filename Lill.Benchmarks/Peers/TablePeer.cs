using System.Runtime.CompilerServices;

namespace LightLinkedList.Benchmarks;

/// <summary>What one would write by hand in place of the static class: helpers with <c>for</c> loops, over a weak table of lists.</summary>
internal static class TablePeer
{
    private static readonly ConditionalWeakTable<object, List<object>> Table = new();

    public static List<object> Attach(object owner)
    {
        List<object> list = [];
        Table.Add(owner, list);
        return list;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static List<object> ListOf(object owner) =>
        Table.TryGetValue(owner, out List<object>? list) ? list : throw new InvalidOperationException();

    /// <summary>It does not check for a repeat.</summary>
    public static void Add(object owner, object item) => ListOf(owner).Add(item);

    public static void Remove(object owner, object item)
    {
        List<object> list = ListOf(owner);
        int at = IndexOf(list, item);
        if (at >= 0) list.RemoveAt(at);
    }

    public static void Each(object owner, Action<object> callback)
    {
        List<object> list = ListOf(owner);
        for (int i = 0; i < list.Count; i++) callback(list[i]);
    }

    public static void Each<TContext>(object owner, Action<object, int, TContext> callback, TContext context)
    {
        List<object> list = ListOf(owner);
        for (int i = 0; i < list.Count; i++) callback(list[i], i, context);
    }

    public static void Each<T>(object owner, Action<T> callback) where T : class
    {
        List<object> list = ListOf(owner);
        for (int i = 0; i < list.Count; i++)
        {
            if (list[i] is T match) callback(match);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T? Find<T>(object owner) where T : class
    {
        List<object> list = ListOf(owner);
        for (int i = 0; i < list.Count; i++)
        {
            if (list[i] is T match) return match;
        }

        return null;
    }

    public static T? Find<T>(object owner, Func<T, bool> predicate) where T : class
    {
        List<object> list = ListOf(owner);
        for (int i = 0; i < list.Count; i++)
        {
            if (list[i] is T match && predicate(match)) return match;
        }

        return null;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int IndexOf(List<object> list, object item)
    {
        for (int i = 0; i < list.Count; i++)
        {
            if (list[i] == item) return i;
        }

        return -1;
    }
}
