using static LightLinkedList.Tests.Invariants;

namespace LightLinkedList.Tests;

/// <summary>The tests that need a process of their own start this one.</summary>
internal static class Program
{
    private static int Main(string[] args) => ChildProcess.TryServe(args) ? 0 : 2;

    /// <summary><see cref="LimitTests"/> sets the heap limit.</summary>
    public static void GrowUntilMemoryRunsOut()
    {
        object[] items = [.. Enumerable.Range(0, 600_000).Select(_ => new object())];
        var list = new LillList<object> { items[0], items[1] };
        var walk = list.GetEnumerator();
        int added = 2;
        RunsOut(() =>
        {
            for (; added < items.Length; added++) list.Add(items[added]);
        });
        RunsOut(() => list.AddRange(items));
        RunsOut(() => list.Splice(0, 2, items));
        RunsOut(() => list.EnsureCapacity(10_000_000));

        Check(list);
        Require(list.SequenceEqual(items.Take(added)), "nothing was lost or added");
        Require(walk.MoveNext() && walk.Current == items[0] && walk.MoveNext() && !walk.MoveNext(), "the walk rule");
        Require(list.RemoveFirst() == items[0] && list.Last == items[added - 1], "the list still works");
    }

    private static void RunsOut(Action grow)
    {
        try { grow(); }
        catch (OutOfMemoryException) { return; }
        Require(false, "memory runs out");
    }
}
