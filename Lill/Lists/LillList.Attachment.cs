using System.Runtime.CompilerServices;

namespace LightLinkedList;

// What keys do to their lists. An owner keeps one list for life, which is attached and detached in turn.
public sealed partial class LillList<T>
{
    internal bool IsDetached
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Volatile.Read(ref _admission) is { IsDetached: true };
    }

    internal static LillList<T> CreateDetached() => new() { _admission = Admission<T>.Detached };

    /// <summary>Of several racing calls, exactly one returns true.</summary>
    internal bool TryAttach(Admission<T>? admission)
    {
        // A detached list keeps its events until the last removal is delivered, and a handler may attach it meanwhile.
        if (_admission?.Events is { } events)
        {
            lock (events)
            {
                if (_admission == events) return events.TryAttach(admission);
            }
        }

        return Interlocked.CompareExchange(ref _admission, admission, Admission<T>.Detached) == Admission<T>.Detached;
    }

    internal void Detach()
    {
        LeaveAll();
        Table.Release();
        if (_admission?.Events is { } events)
        {
            events.Detach();
            RaiseEvents();
        }
        else
        {
            Volatile.Write(ref _admission, Admission<T>.Detached);
        }
    }

    private void RequireAttached()
    {
        if (IsDetached) Throw.Detached();
    }
}
