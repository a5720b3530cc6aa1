using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace LightLinkedList;

/// <summary>Gives any object a linked list of any objects, with no base class, field or wrapper node.</summary>
/// <remarks>
/// This is a face over one built-in <see cref="LillKey{T}"/>, which every user of the assembly shares: a library should
/// make a key of its own. The rules of <see cref="LillList{T}"/> apply.
/// A type argument named <c>T</c> narrows a call to items of that type; <c>TOwner</c> and <c>TContext</c> do not.
/// </remarks>
public static partial class Lill
{
    private static readonly LillKey<object> Key = new();

    /// <inheritdoc cref="LillKey{T}.Attach" path="/summary|/remarks|/param|/exception"/>
    /// <typeparam name="TOwner">The owner's static type.</typeparam>
    /// <returns>The owner.</returns>
    public static TOwner Attach<TOwner>(TOwner owner) where TOwner : class
    {
        Key.Attach(owner);
        return owner;
    }

    /// <inheritdoc cref="LillKey{T}.GetOrAttach"/>
    public static LillList<object> GetOrAttach(object owner) => Key.GetOrAttach(owner);

    /// <inheritdoc cref="LillKey{T}.Detach" path="/summary"/>
    /// <inheritdoc cref="Clear" path="/typeparam|/param|/returns|/exception"/>
    public static TOwner Detach<TOwner>(TOwner owner) where TOwner : class
    {
        Key.Detach(owner);
        return owner;
    }

    /// <summary>Removes every item from an owner's list. O(n).</summary>
    /// <typeparam name="TOwner">The owner's static type.</typeparam>
    /// <returns>The owner.</returns>
    /// <inheritdoc cref="GetList" path="/param|/exception"/>
    public static TOwner Clear<TOwner>(TOwner owner) where TOwner : class
    {
        GetList(owner).Clear();
        return owner;
    }

    /// <summary>Adds an item at the end of an owner's list. A member stays where it is. Amortised O(1).</summary>
    /// <typeparam name="TOwner">The owner's static type.</typeparam>
    /// <returns>The owner.</returns>
    /// <inheritdoc cref="Has(object, object)" path="/param|/exception"/>
    public static TOwner Add<TOwner>(TOwner owner, object item) where TOwner : class
    {
        GetList(owner).Add(item);
        return owner;
    }

    /// <summary>Removes an item from an owner's list, if it is a member. O(1).</summary>
    /// <inheritdoc cref="LillList{T}.Contains" path="/remarks"/>
    /// <inheritdoc cref="Add" path="/typeparam|/param|/returns|/exception"/>
    public static TOwner Remove<TOwner>(TOwner owner, object item) where TOwner : class
    {
        if (!GetList(owner).Remove(item)) Guard.Identity(item, nameof(item));
        return owner;
    }

    /// <summary>Removes an owner's first item of a type. O(1) for each item passed.</summary>
    /// <inheritdoc cref="GetHead{T}(object)" path="/typeparam|/param|/returns|/exception"/>
    public static T? Remove<T>(object owner) where T : class => GetList(owner).Remove<T>();

    /// <inheritdoc cref="LillKey{T}.IsAttached"/>
    public static bool IsAttached([NotNullWhen(true)] object? owner) => Key.IsAttached(owner);

    /// <summary>Tells whether a value is fit to be an owner or an item, whether or not it is one now. O(1).</summary>
    /// <param name="value">Any value.</param>
    /// <returns>False for null, a string or a boxed value.</returns>
    public static bool CanBeAttached([NotNullWhen(true)] object? value) => Guard.HasIdentity(value);

    /// <summary>Tells whether an item is in an owner's list. O(1).</summary>
    /// <inheritdoc cref="LillList{T}.Contains" path="/remarks"/>
    /// <param name="owner">An attached owner.</param>
    /// <param name="item">Any object but a string or a boxed value.</param>
    /// <returns>True for a member.</returns>
    /// <exception cref="ArgumentNullException">The owner or the item is null.</exception>
    /// <exception cref="ArgumentException">The owner or the item is a string or a boxed value.</exception>
    /// <exception cref="InvalidOperationException">The owner is not attached.</exception>
    public static bool Has(object owner, object item)
    {
        if (GetList(owner).Contains(item)) return true;

        Guard.Identity(item, nameof(item));
        return false;
    }

    /// <summary>Tells whether an owner has an item of a type. O(1) for each item passed.</summary>
    /// <returns>True if it has one.</returns>
    /// <inheritdoc cref="GetHead{T}(object)" path="/typeparam|/param|/exception"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Has<T>(object owner) where T : class => GetList(owner).Find<T>() is not null;

    /// <summary>Counts the items in an owner's list. O(1).</summary>
    /// <returns>The number of items.</returns>
    /// <inheritdoc cref="GetList" path="/param|/exception"/>
    public static int GetSize(object owner) => GetList(owner).Count;

    /// <summary>Gets an owner's list, for the whole toolkit with no further owner look-up. O(1).</summary>
    /// <inheritdoc cref="LillKey{T}.GetList" path="/param|/returns|/exception"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static LillList<object> GetList(object owner) => Key.GetList(owner);

    /// <inheritdoc cref="LillKey{T}.TryGetList"/>
    public static bool TryGetList(object owner, [NotNullWhen(true)] out LillList<object>? list) => Key.TryGetList(owner, out list);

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

    /// <summary>Gets an owner's first item. O(1).</summary>
    /// <returns>The item, or null if there is none.</returns>
    /// <inheritdoc cref="GetList" path="/param|/exception"/>
    public static object? GetHead(object owner) => GetList(owner).First;

    /// <summary>Gets an owner's first item of a type. O(1) for each item passed.</summary>
    /// <typeparam name="T">The class or interface to narrow to.</typeparam>
    /// <inheritdoc cref="GetHead(object)" path="/param|/returns|/exception"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T? GetHead<T>(object owner) where T : class => GetList(owner).Find<T>();

    /// <summary>Gets an owner's last item. O(1).</summary>
    /// <inheritdoc cref="GetHead(object)" path="/param|/returns|/exception"/>
    public static object? GetTail(object owner) => GetList(owner).Last;

    /// <summary>Gets an owner's last item of a type. O(1) for each item passed.</summary>
    /// <inheritdoc cref="GetHead{T}(object)" path="/typeparam|/param|/returns|/exception"/>
    public static T? GetTail<T>(object owner) where T : class
    {
        LillList<object> list = GetList(owner);
        return list.Table.Seek<T>(list.Table.Tail, backward: true);
    }

    /// <summary>Gets the item after an item, of any type. O(1).</summary>
    /// <returns>The neighbour; null at the end of the list or for a non-member.</returns>
    /// <inheritdoc cref="Has(object, object)" path="/param|/exception"/>
    public static object? GetNext(object owner, object item) => GetList(owner).GetNext(item);

    /// <summary>Gets the nearest item of a type after an item. O(1) for each item passed.</summary>
    /// <typeparam name="T">The class or interface to narrow to.</typeparam>
    /// <inheritdoc cref="GetNext(object, object)" path="/param|/returns|/exception"/>
    public static T? GetNext<T>(object owner, object item) where T : class
    {
        LillList<object> list = GetList(owner);
        return list.Table.Seek<T>(list.SlotAfter(item), backward: false);
    }

    /// <summary>Gets the item before an item, of any type. O(1).</summary>
    /// <inheritdoc cref="GetNext(object, object)" path="/param|/returns|/exception"/>
    public static object? GetPrevious(object owner, object item) => GetList(owner).GetPrevious(item);

    /// <summary>Gets the nearest item of a type before an item. O(1) for each item passed.</summary>
    /// <inheritdoc cref="GetNext{T}(object, object)" path="/typeparam|/param|/returns|/exception"/>
    public static T? GetPrevious<T>(object owner, object item) where T : class
    {
        LillList<object> list = GetList(owner);
        return list.Table.Seek<T>(list.SlotBefore(item), backward: true);
    }
}
