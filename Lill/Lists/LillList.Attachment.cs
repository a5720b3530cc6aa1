using System.Runtime.CompilerServices;

namespace LightLinkedList;

// What keys do to their lists. An owner keeps one list for life, which is attached and detached in turn.
public sealed partial class LillList<T>
{
    internal bool IsDetached
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Volatile.Read(ref Table.IsDetached);
    }

    internal static LillList<T> CreateDetached() => new() { Table = { IsDetached = true } };

    /// <summary>For a detached list. The key lets only one thread at a time call this.</summary>
    /// <param name="admission">An exclusive key's. A plain list keeps its own, since a handler may attach it in mid-delivery.</param>
    internal void Attach(Admission<T>? admission)
    {
        if (admission is not null) _admission = admission;
        Volatile.Write(ref Table.IsDetached, false);
    }

    internal void Detach()
    {
        LeaveAll();
        Table.Release();
        EventQueue<T>? queue = _admission?.Queue;
        if (_admission is { IsExclusive: false }) _admission.OnAdded = _admission.OnRemoved = null;
        else _admission = null;

        Volatile.Write(ref Table.IsDetached, true);
        if (queue is not null) Raise(queue, handlers: null, item: null);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void RequireAttached()
    {
        if (Table.IsDetached) Throw.Detached();
    }
}
