using System.Diagnostics.CodeAnalysis;

namespace LightLinkedList;

/// <summary>A key under which an item is in at most one list, as a child has one parent.</summary>
/// <remarks>
/// Adding an item to one of the key's lists, by any route, takes it out of the other. A member keeps its owner alive, as
/// a <c>Parent</c> field would, and so does a list that you hold. For threads, all of the key's lists count as one.
/// </remarks>
/// <typeparam name="T">The type of the items.</typeparam>
public sealed class LillExclusiveKey<T> where T : class
{
    private readonly Memberships<T> _memberships;
    private readonly OwnerTable<T> _owners;

    /// <summary>Creates a key with no owners, which allows cycles. O(1).</summary>
    public LillExclusiveKey() : this(allowCycles: true)
    {
    }

    /// <summary>Creates a key with no owners. O(1).</summary>
    /// <param name="allowCycles">
    /// If false, adding a list's owner or one of that owner's ancestors to it throws <see cref="ArgumentException"/>. The
    /// check is O(1) for an item without children, and otherwise O(depth).
    /// </param>
    public LillExclusiveKey(bool allowCycles)
    {
        _memberships = new(this, allowCycles);
        _owners = new(_memberships.AdmissionFor);
        PluginKeys<T>.Note(this, _memberships);
    }

    /// <summary>Reports each item that enters any of the key's lists, with that list's owner. Once warm, an event allocates nothing.</summary>
    /// <remarks>
    /// The rules of <see cref="LillList{T}.Added"/> apply, and for one change the key's handlers come before the list's.
    /// <see cref="Detach"/> reports its removals to them, and does not drop them. Subscribing and unsubscribing are writes
    /// to all of the key's lists.
    /// </remarks>
    public event Action<object, T>? Added
    {
        add
        {
            _memberships.RequireQueue();
            _memberships.OnAdded = Handlers.With(_memberships.OnAdded, value);
        }

        remove => _memberships.OnAdded = Handlers.Without(_memberships.OnAdded, value);
    }

    /// <summary>Reports each item that leaves any of the key's lists, with the owner that it left. Once warm, an event allocates nothing.</summary>
    /// <inheritdoc cref="Added" path="/remarks"/>
    public event Action<object, T>? Removed
    {
        add
        {
            _memberships.RequireQueue();
            _memberships.OnRemoved = Handlers.With(_memberships.OnRemoved, value);
        }

        remove => _memberships.OnRemoved = Handlers.Without(_memberships.OnRemoved, value);
    }

    /// <inheritdoc cref="LillKey{T}.Attach"/>
    public LillList<T> Attach(object owner) => _owners.Attach(owner);

    /// <inheritdoc cref="LillKey{T}.GetOrAttach"/>
    public LillList<T> GetOrAttach(object owner) => _owners.GetOrAttach(owner);

    /// <inheritdoc cref="LillKey{T}.GetList"/>
    public LillList<T> GetList(object owner) => _owners.GetList(owner);

    /// <inheritdoc cref="LillKey{T}.TryGetList"/>
    public bool TryGetList(object owner, [NotNullWhen(true)] out LillList<T>? list) => _owners.TryGetList(owner, out list);

    /// <inheritdoc cref="LillKey{T}.IsAttached"/>
    public bool IsAttached([NotNullWhen(true)] object? owner) => _owners.IsAttached(owner);

    /// <inheritdoc cref="LillKey{T}.GetOwners"/>
    public object[] GetOwners() => _owners.GetOwners();

    /// <inheritdoc cref="LillKey{T}.Detach"/>
    public void Detach(object owner) => _owners.GetList(owner).Detach();

    /// <summary>Gets the owner whose list holds an item. O(1).</summary>
    /// <param name="item">The item to look for.</param>
    /// <returns>The owner, or null if the item is in none of the key's lists.</returns>
    /// <exception cref="ArgumentNullException">The item is null.</exception>
    /// <exception cref="ArgumentException">The item is a string or a boxed value.</exception>
    public object? GetOwner(T item)
    {
        Guard.Identity(item, nameof(item));
        return _memberships.OwnerOf(item);
    }

    /// <summary>Removes an item from whichever of the key's lists holds it. O(1).</summary>
    /// <param name="item">The item to remove.</param>
    /// <returns>True if the item was in a list.</returns>
    /// <inheritdoc cref="GetOwner" path="/exception"/>
    public bool Unlink(T item) => GetOwner(item) is { } owner && TryGetList(owner, out LillList<T>? list) && list.Remove(item);
}
