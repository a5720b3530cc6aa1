using System.Diagnostics;

namespace LightLinkedList.Benchmarks;

/// <summary>
/// .NET profiles an enumerator once for the whole process, and lays out every loop for the route that it saw. So these loops
/// are timed in a process that first met another kind of list, as a real program may.
/// </summary>
internal static class Mixed
{
    /// <summary>Runs other work for a second, in Lill and in its peers alike.</summary>
    public static void FirstRun<TWork>(int size) where TWork : Work
    {
        Dictionary<string, Func<int>> peers = new Case(typeof(TWork), size).SetUp(out _);
        for (var watch = Stopwatch.StartNew(); watch.ElapsedMilliseconds < 1_000;)
        {
            foreach (Func<int> run in peers.Values) run();
        }
    }
}

public class MixedShortAfterLong : WalkField
{
    public override void SetUp()
    {
        Mixed.FirstRun<Walk>(5_000);
        base.SetUp();
    }
}

public class MixedLongAfterShort : Walk
{
    [Params(5_000)]
    public override int Size { get; set; }

    public override void SetUp()
    {
        Mixed.FirstRun<WalkField>(2_000);
        base.SetUp();
    }
}

public class MixedChurnedAfterShort : WalkAfterChurn
{
    [Params(5_000)]
    public override int Size { get; set; }

    public override void SetUp()
    {
        Mixed.FirstRun<WalkField>(2_000);
        base.SetUp();
    }
}
