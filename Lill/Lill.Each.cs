namespace LightLinkedList;

// Each overload has its own loop for short lists. Sharing one, through a lambda or a view, is several times slower on all but .NET 10.
public static partial class Lill
{
    /// <inheritdoc cref="Each{T}(object, Action{T})" path="/*[not(self::typeparam)]"/>
    public static int Each(object owner, Action<object> callback)
    {
        Guard.NotNull(callback, nameof(callback));
        LillList<object> list = GetList(owner);
        if (list.Table.Long is not null) return LongLoops.Each(list, static (item, _, call) => call(item), callback);

        int visits = 0;
        for (ShortWalk walk = new(list); walk.Next(out object? item); visits++) callback(item);
        return visits;
    }

    /// <inheritdoc cref="Each{T}(object, Action{T, int})" path="/*[not(self::typeparam)]"/>
    public static int Each(object owner, Action<object, int> callback)
    {
        Guard.NotNull(callback, nameof(callback));
        LillList<object> list = GetList(owner);
        if (list.Table.Long is not null) return LongLoops.Each(list, static (item, index, call) => call(item, index), callback);

        int visits = 0;
        for (ShortWalk walk = new(list); walk.Next(out object? item);) callback(item, visits++);
        return visits;
    }

    /// <inheritdoc cref="Each{T, TContext}" path="/*[not(self::typeparam[@name='T'])]"/>
    public static int Each<TContext>(object owner, Action<object, int, TContext> callback, TContext context)
    {
        Guard.NotNull(callback, nameof(callback));
        LillList<object> list = GetList(owner);
        if (list.Table.Long is not null) return LongLoops.Each(list, callback, context);

        int visits = 0;
        for (ShortWalk walk = new(list); walk.Next(out object? item);) callback(item, visits++, context);
        return visits;
    }

    /// <summary>Calls back for each item, under the walk rule. O(n), and no allocation.</summary>
    /// <typeparam name="T">The class or interface to narrow to.</typeparam>
    /// <param name="owner">An attached owner.</param>
    /// <param name="callback">Is called for each item, and may edit the list.</param>
    /// <returns>How many items were visited.</returns>
    /// <exception cref="ArgumentNullException">The owner or the callback is null.</exception>
    /// <exception cref="ArgumentException">The owner is a string or a boxed value.</exception>
    /// <exception cref="InvalidOperationException">The owner is not attached.</exception>
    public static int Each<T>(object owner, Action<T> callback) where T : class
    {
        Guard.NotNull(callback, nameof(callback));
        LillList<object> list = GetList(owner);
        if (list.Table.Long is not null) return LongLoops.EachOfType<T, Action<T>>(list, static (item, _, call) => call(item), callback);

        int visits = 0;
        for (ShortWalk walk = new(list); walk.Next(out object? item);)
        {
            if (item is not T match) continue;

            callback(match);
            visits++;
        }

        return visits;
    }

    /// <summary>Calls back with each item and the visit's number from 0, under the walk rule. O(n), and no allocation.</summary>
    /// <inheritdoc cref="Each{T}(object, Action{T})" path="/*[not(self::summary)]"/>
    public static int Each<T>(object owner, Action<T, int> callback) where T : class
    {
        Guard.NotNull(callback, nameof(callback));
        LillList<object> list = GetList(owner);
        if (list.Table.Long is not null) return LongLoops.EachOfType<T, Action<T, int>>(list, static (item, index, call) => call(item, index), callback);

        int visits = 0;
        for (ShortWalk walk = new(list); walk.Next(out object? item);)
        {
            if (item is T match) callback(match, visits++);
        }

        return visits;
    }

    /// <summary>Calls back with each item, the visit's number from 0 and a context, under the walk rule. O(n), and no allocation.</summary>
    /// <typeparam name="T">The class or interface to narrow to.</typeparam>
    /// <typeparam name="TContext">The type of the context.</typeparam>
    /// <param name="owner">An attached owner.</param>
    /// <param name="callback">Is called for each item, and may edit the list.</param>
    /// <param name="context">Is passed to the callback, so that it need not capture anything.</param>
    /// <inheritdoc cref="Each{T}(object, Action{T})" path="/returns|/exception"/>
    public static int Each<T, TContext>(object owner, Action<T, int, TContext> callback, TContext context) where T : class
    {
        Guard.NotNull(callback, nameof(callback));
        LillList<object> list = GetList(owner);
        if (list.Table.Long is not null) return LongLoops.EachOfType(list, callback, context);

        int visits = 0;
        for (ShortWalk walk = new(list); walk.Next(out object? item);)
        {
            if (item is T match) callback(match, visits++, context);
        }

        return visits;
    }
}
