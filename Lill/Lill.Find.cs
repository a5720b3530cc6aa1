using System.Runtime.CompilerServices;

namespace LightLinkedList;

// Each overload has its own loop for short lists, for the sake of speed, as those of Each do.
public static partial class Lill
{
    /// <inheritdoc cref="GetHead{T}(object)"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T? Find<T>(object owner) where T : class => GetHead<T>(owner);

    /// <inheritdoc cref="Find{T}(object, Func{T, bool})" path="/*[not(self::typeparam)]"/>
    public static object? Find(object owner, Func<object, bool> predicate)
    {
        Guard.NotNull(predicate, nameof(predicate));
        LillList<object> list = GetList(owner);
        if (list.Table.Long is not null) return LongLoops.Find(list, static (item, _, call) => call(item), predicate);

        for (ShortWalk walk = new(list); walk.Next(out object? item);)
        {
            if (predicate(item)) return item;
        }

        return null;
    }

    /// <inheritdoc cref="Find{T}(object, Func{T, int, bool})" path="/*[not(self::typeparam)]"/>
    public static object? Find(object owner, Func<object, int, bool> predicate)
    {
        Guard.NotNull(predicate, nameof(predicate));
        LillList<object> list = GetList(owner);
        if (list.Table.Long is not null) return LongLoops.Find(list, static (item, index, call) => call(item, index), predicate);

        int visits = 0;
        for (ShortWalk walk = new(list); walk.Next(out object? item);)
        {
            if (predicate(item, visits++)) return item;
        }

        return null;
    }

    /// <inheritdoc cref="Find{T, TContext}" path="/*[not(self::typeparam[@name='T'])]"/>
    public static object? Find<TContext>(object owner, Func<object, int, TContext, bool> predicate, TContext context)
    {
        Guard.NotNull(predicate, nameof(predicate));
        LillList<object> list = GetList(owner);
        if (list.Table.Long is not null) return LongLoops.Find(list, predicate, context);

        int visits = 0;
        for (ShortWalk walk = new(list); walk.Next(out object? item);)
        {
            if (predicate(item, visits++, context)) return item;
        }

        return null;
    }

    /// <summary>Finds the first item that a predicate accepts, under the walk rule. O(n), and no allocation.</summary>
    /// <typeparam name="T">The class or interface to narrow to.</typeparam>
    /// <param name="owner">An attached owner.</param>
    /// <param name="predicate">Returns true for a match, and may edit the list.</param>
    /// <returns>The first match, or null.</returns>
    /// <exception cref="ArgumentNullException">The owner or the predicate is null.</exception>
    /// <exception cref="ArgumentException">The owner is a string or a boxed value.</exception>
    /// <exception cref="InvalidOperationException">The owner is not attached.</exception>
    public static T? Find<T>(object owner, Func<T, bool> predicate) where T : class
    {
        Guard.NotNull(predicate, nameof(predicate));
        LillList<object> list = GetList(owner);
        if (list.Table.Long is not null) return LongLoops.FindOfType<T, Func<T, bool>>(list, static (item, _, call) => call(item), predicate);

        for (ShortWalk walk = new(list); walk.Next(out object? item);)
        {
            if (item is T match && predicate(match)) return match;
        }

        return null;
    }

    /// <summary>Finds the first match, passing each item and the visit's number from 0, under the walk rule. O(n), and no allocation.</summary>
    /// <inheritdoc cref="Find{T}(object, Func{T, bool})" path="/*[not(self::summary)]"/>
    public static T? Find<T>(object owner, Func<T, int, bool> predicate) where T : class
    {
        Guard.NotNull(predicate, nameof(predicate));
        LillList<object> list = GetList(owner);
        if (list.Table.Long is not null) return LongLoops.FindOfType<T, Func<T, int, bool>>(list, static (item, index, call) => call(item, index), predicate);

        int visits = 0;
        for (ShortWalk walk = new(list); walk.Next(out object? item);)
        {
            if (item is T match && predicate(match, visits++)) return match;
        }

        return null;
    }

    /// <summary>Finds the first match, passing each item, the visit's number from 0 and a context, under the walk rule. O(n), and no allocation.</summary>
    /// <typeparam name="T">The class or interface to narrow to.</typeparam>
    /// <typeparam name="TContext">The type of the context.</typeparam>
    /// <param name="owner">An attached owner.</param>
    /// <param name="predicate">Returns true for a match, and may edit the list.</param>
    /// <param name="context">Is passed to the predicate, so that it need not capture anything.</param>
    /// <inheritdoc cref="Find{T}(object, Func{T, bool})" path="/returns|/exception"/>
    public static T? Find<T, TContext>(object owner, Func<T, int, TContext, bool> predicate, TContext context) where T : class
    {
        Guard.NotNull(predicate, nameof(predicate));
        LillList<object> list = GetList(owner);
        if (list.Table.Long is not null) return LongLoops.FindOfType(list, predicate, context);

        int visits = 0;
        for (ShortWalk walk = new(list); walk.Next(out object? item);)
        {
            if (item is T match && predicate(match, visits++, context)) return match;
        }

        return null;
    }
}
