namespace LightLinkedList;

/// <summary>
/// The loops of <c>Each</c> and <c>Find</c> over a long list. They are kept apart from those over a short one, which take up to
/// twice as long on .NET 8 in a method that has a <c>foreach</c>. The untyped ones spare Mono a slow test for <c>object</c>.
/// </summary>
internal static class LongLoops
{
    public static int Each<TContext>(LillList<object> list, Action<object, int, TContext> callback, TContext context)
    {
        int visits = 0;
        foreach (object item in list) callback(item, visits++, context);
        return visits;
    }

    public static int EachOfType<T, TContext>(LillList<object> list, Action<T, int, TContext> callback, TContext context) where T : class
    {
        int visits = 0;
        foreach (object item in list)
        {
            if (item is T match) callback(match, visits++, context);
        }

        return visits;
    }

    public static object? Find<TContext>(LillList<object> list, Func<object, int, TContext, bool> predicate, TContext context)
    {
        int visits = 0;
        foreach (object item in list)
        {
            if (predicate(item, visits++, context)) return item;
        }

        return null;
    }

    public static T? FindOfType<T, TContext>(LillList<object> list, Func<T, int, TContext, bool> predicate, TContext context) where T : class
    {
        int visits = 0;
        foreach (object item in list)
        {
            if (item is T match && predicate(match, visits++, context)) return match;
        }

        return null;
    }
}
