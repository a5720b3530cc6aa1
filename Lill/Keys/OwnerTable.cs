using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace LightLinkedList;

/// <summary>The map from owner to list behind both kinds of key.</summary>
/// <param name="admissionFor">Gives each list that is attached its rules, if the key has any.</param>
internal readonly struct OwnerTable<T>(Func<object, LillList<T>, Admission<T>>? admissionFor) where T : class
{
    private readonly WeakMap<LillList<T>> _lists = new();
    private readonly object _gate = new();

    public bool IsAttached(object? owner) => Find(owner) is not null;

    public object[] GetOwners() => _lists.Keys(static list => !list.IsDetached);

    public bool TryGetList(object owner, [NotNullWhen(true)] out LillList<T>? list)
    {
        list = Find(owner);
        if (list is null) Guard.Identity(owner, nameof(owner));
        return list is not null;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public LillList<T> GetList(object owner)
    {
        LillList<T>? list = Find(owner);
        if (list is null)
        {
            Guard.Identity(owner, nameof(owner));
            Throw.NotAttached();
        }

        return list;
    }

    public LillList<T> Attach(object owner)
    {
        if (!TryAttach(owner, out LillList<T> list)) Throw.AlreadyAttached();
        return list;
    }

    public LillList<T> GetOrAttach(object owner)
    {
        LillList<T>? list = Find(owner);
        if (list is null) TryAttach(owner, out list);
        return list;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private LillList<T>? Find(object? owner) =>
        owner is not null && _lists.Find(owner) is { IsDetached: false } list ? list : null;

    private bool TryAttach(object owner, out LillList<T> list)
    {
        Guard.Identity(owner, nameof(owner));
        list = _lists.Find(owner) ?? _lists.GetOrAdd(owner, LillList<T>.CreateDetached());
        lock (_gate)
        {
            if (!list.IsDetached) return false;

            list.Attach(admissionFor?.Invoke(owner, list));
            return true;
        }
    }
}
