using System.Runtime.CompilerServices;

namespace LightLinkedList;

public static partial class Lill
{
    /// <summary>Gets an owner's items for a <c>foreach</c>, which is O(n), does not allocate and may edit the list.</summary>
    /// <returns>The items, from first to last.</returns>
    /// <inheritdoc cref="GetList" path="/param|/exception"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static LillList<object>.View<object> Iterate(object owner) => Iterate<object>(owner);

    /// <summary>Gets an owner's items of a type for a <c>foreach</c>, which is O(n), does not allocate and may edit the list.</summary>
    /// <typeparam name="T">The class or interface to narrow to.</typeparam>
    /// <inheritdoc cref="Iterate(object)" path="/param|/returns|/exception"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static LillList<object>.View<T> Iterate<T>(object owner) where T : class => GetList(owner).OfType<T>();

    /// <inheritdoc cref="Each{T}(object, Action{T})" path="/*[not(self::typeparam)]"/>
    public static int Each(object owner, Action<object> callback) => Each<object>(owner, callback);

    /// <inheritdoc cref="Each{T}(object, Action{T, int})" path="/*[not(self::typeparam)]"/>
    public static int Each(object owner, Action<object, int> callback) => Each<object>(owner, callback);

    /// <inheritdoc cref="Each{T, TContext}" path="/*[not(self::typeparam[@name='T'])]"/>
    public static int Each<TContext>(object owner, Action<object, int, TContext> callback, TContext context) =>
        Each<object, TContext>(owner, callback, context);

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
        return Each<T, Action<T>>(owner, static (item, _, call) => call(item), callback);
    }

    /// <summary>Calls back with each item and the visit's number from 0, under the walk rule. O(n), and no allocation.</summary>
    /// <inheritdoc cref="Each{T}(object, Action{T})" path="/*[not(self::summary)]"/>
    public static int Each<T>(object owner, Action<T, int> callback) where T : class
    {
        Guard.NotNull(callback, nameof(callback));
        return Each<T, Action<T, int>>(owner, static (item, index, call) => call(item, index), callback);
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
        int visits = 0;
        foreach (T item in Iterate<T>(owner)) callback(item, visits++, context);
        return visits;
    }

    /// <inheritdoc cref="GetHead{T}(object)"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T? Find<T>(object owner) where T : class => GetHead<T>(owner);

    /// <inheritdoc cref="Find{T}(object, Func{T, bool})" path="/*[not(self::typeparam)]"/>
    public static object? Find(object owner, Func<object, bool> predicate) => Find<object>(owner, predicate);

    /// <inheritdoc cref="Find{T}(object, Func{T, int, bool})" path="/*[not(self::typeparam)]"/>
    public static object? Find(object owner, Func<object, int, bool> predicate) => Find<object>(owner, predicate);

    /// <inheritdoc cref="Find{T, TContext}" path="/*[not(self::typeparam[@name='T'])]"/>
    public static object? Find<TContext>(object owner, Func<object, int, TContext, bool> predicate, TContext context) =>
        Find<object, TContext>(owner, predicate, context);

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
        return Find<T, Func<T, bool>>(owner, static (item, _, test) => test(item), predicate);
    }

    /// <summary>Finds the first match, passing each item and the visit's number from 0, under the walk rule. O(n), and no allocation.</summary>
    /// <inheritdoc cref="Find{T}(object, Func{T, bool})" path="/*[not(self::summary)]"/>
    public static T? Find<T>(object owner, Func<T, int, bool> predicate) where T : class
    {
        Guard.NotNull(predicate, nameof(predicate));
        return Find<T, Func<T, int, bool>>(owner, static (item, index, test) => test(item, index), predicate);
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
        int visits = 0;
        foreach (T item in Iterate<T>(owner))
        {
            if (predicate(item, visits++, context)) return item;
        }

        return null;
    }
}
