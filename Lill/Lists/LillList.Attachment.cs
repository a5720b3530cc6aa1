namespace LightLinkedList;

// What keys do to their lists. An owner keeps one list for life, which is attached and detached in turn.
public sealed partial class LillList<T>
{
    internal bool IsDetached => Volatile.Read(ref _admission) is { IsDetached: true };

    internal static LillList<T> CreateDetached() => new() { _admission = Admission<T>.Detached };

    /// <summary>Of several racing calls, exactly one returns true.</summary>
    internal bool TryAttach(Admission<T>? admission) =>
        Interlocked.CompareExchange(ref _admission, admission, Admission<T>.Detached) == Admission<T>.Detached;

    internal void Detach()
    {
        if (_admission is not null) Clear();
        Table.Release();
        Volatile.Write(ref _admission, Admission<T>.Detached);
    }

    private void RequireAttached()
    {
        if (IsDetached) Throw.Detached();
    }
}
