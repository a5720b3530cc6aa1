using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace LightLinkedList;

/// <summary>Gives any object a list of its own, apart from its lists under other keys.</summary>
/// <remarks>
/// An owner keeps its list and items alive, and the key never keeps an owner alive. Attaching and looking up owners is
/// thread-safe; <see cref="Detach"/> is a write to the owner's list.
/// </remarks>
/// <typeparam name="T">The type of the items.</typeparam>
public sealed class LillKey<T> where T : class
{
    private readonly OwnerTable<T> _owners = new(admissionFor: null);

    /// <summary>Creates a key with no owners. O(1).</summary>
    public LillKey()
    {
    }

    /// <summary>Gives an owner an empty list. Of several racing calls, exactly one succeeds. Amortised O(1).</summary>
    /// <remarks>
    /// Something must keep the owner. If its host can drop it and make it again, as with a member from reflection, a syntax
    /// node or a proxy of a native object, a collection can take its list.
    /// </remarks>
    /// <param name="owner">Any object but a string or a boxed value.</param>
    /// <returns>The owner's list.</returns>
    /// <exception cref="ArgumentNullException">The owner is null.</exception>
    /// <exception cref="ArgumentException">The owner is a string or a boxed value.</exception>
    /// <exception cref="InvalidOperationException">The owner is already attached.</exception>
    public LillList<T> Attach(object owner) => _owners.Attach(owner);

    /// <summary>Gets an owner's list, attaching the owner if need be. Racing calls get the same list. Amortised O(1).</summary>
    /// <inheritdoc cref="Attach" path="/remarks"/>
    /// <param name="owner">Any object but a string or a boxed value.</param>
    /// <returns>The owner's list.</returns>
    /// <exception cref="ArgumentNullException">The owner is null.</exception>
    /// <exception cref="ArgumentException">The owner is a string or a boxed value.</exception>
    public LillList<T> GetOrAttach(object owner) => _owners.GetOrAttach(owner);

    /// <summary>Gets an attached owner's list. O(1).</summary>
    /// <param name="owner">An attached owner.</param>
    /// <returns>The owner's list.</returns>
    /// <exception cref="ArgumentNullException">The owner is null.</exception>
    /// <exception cref="ArgumentException">The owner is a string or a boxed value.</exception>
    /// <exception cref="InvalidOperationException">The owner is not attached.</exception>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public LillList<T> GetList(object owner) => _owners.GetList(owner);

    /// <summary>Gets an owner's list, if it has one. O(1).</summary>
    /// <param name="owner">Any object but a string or a boxed value.</param>
    /// <param name="list">The owner's list, or null.</param>
    /// <returns>True if the owner is attached.</returns>
    /// <exception cref="ArgumentNullException">The owner is null.</exception>
    /// <exception cref="ArgumentException">The owner is a string or a boxed value.</exception>
    public bool TryGetList(object owner, [NotNullWhen(true)] out LillList<T>? list) => _owners.TryGetList(owner, out list);

    /// <summary>Tells whether an owner has a list. O(1).</summary>
    /// <param name="owner">Any value, null included.</param>
    /// <returns>True if the owner is attached.</returns>
    public bool IsAttached([NotNullWhen(true)] object? owner) => _owners.IsAttached(owner);

    /// <summary>Lists the attached owners that are not yet collected, in no set order. O(owners), detached and dead ones included.</summary>
    /// <remarks>
    /// An owner that nothing refers to any more is listed until a collection frees it, even after its finalizer has run.
    /// Another thread that attaches a new owner waits for this call.
    /// </remarks>
    /// <returns>A new array.</returns>
    public object[] GetOwners() => _owners.GetOwners();

    /// <summary>
    /// Empties an owner's list and drops its handlers. The list refuses items until the owner is attached again. Storage for
    /// up to 15 items is kept for then, and any larger is freed. O(n).
    /// </summary>
    /// <inheritdoc cref="GetList" path="/param|/exception"/>
    public void Detach(object owner) => _owners.GetList(owner).Detach();
}
