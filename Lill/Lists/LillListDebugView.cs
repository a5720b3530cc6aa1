using System.Diagnostics;

namespace LightLinkedList;

/// <summary>Makes a debugger show a list's items in order, instead of its slots.</summary>
internal sealed class LillListDebugView<T>(LillList<T> list) where T : class
{
    [DebuggerBrowsable(DebuggerBrowsableState.RootHidden)]
    public T[] Items => list.ToArray();
}
