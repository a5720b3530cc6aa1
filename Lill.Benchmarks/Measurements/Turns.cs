using System.Diagnostics;
using System.Runtime.CompilerServices;

namespace LightLinkedList.Benchmarks;

/// <summary>
/// Times the peers of a case in turns of a few milliseconds. On a shared machine the speed drifts from one second to the
/// next, which skews a ratio of separate runs but slows all turns alike.
/// </summary>
internal static class Turns
{
    private const int Count = 25, TurnMilliseconds = 6, WarmUpMilliseconds = 130;

    /// <summary>The sum of all results, so that no work can be dropped as unused.</summary>
    public static int Sum { get; private set; }

    /// <summary>Prints a line for each peer: its name, Lill's time over its own, and the nanoseconds and bytes of a run of each.</summary>
    public static void Time(Case c)
    {
        Dictionary<string, Func<int>> peers = c.SetUp(out _);
        GC.Collect();

        // .NET optimises a method in steps, each after a pause and 30 more calls. The last round sets the length of a turn.
        Dictionary<string, int> runs = [];
        for (int round = 0; round < 4; round++) runs = peers.ToDictionary(peer => peer.Key, peer => WarmUp(peer.Value));

        Dictionary<string, double>[] turns =
            [.. Enumerable.Range(0, Count).Select(_ => peers.ToDictionary(peer => peer.Key, peer => Turn(peer.Value, runs[peer.Key])))];
        string Cost(string peer) => FormattableString.Invariant($"{Clock.Median(turns.Select(turn => turn[peer]))} {Garbage(peers[peer], runs[peer])}");
        foreach (string peer in peers.Keys.Where(name => name != "Lill"))
            Console.WriteLine(FormattableString.Invariant($"{peer} {Clock.Median(turns.Select(turn => turn["Lill"] / turn[peer]))} {Cost("Lill")} {Cost(peer)}"));
    }

    private static double Garbage(Func<int> run, int runs)
    {
        long before = GC.GetAllocatedBytesForCurrentThread();
        for (int i = 0; i < runs; i++) Run(run);
        return (double)(GC.GetAllocatedBytesForCurrentThread() - before) / runs;
    }

    private static int WarmUp(Func<int> run)
    {
        long runs = 0;
        var watch = Stopwatch.StartNew();
        for (; watch.ElapsedMilliseconds < WarmUpMilliseconds || runs < 35; runs++) Run(run);
        return 1 + (int)(runs * TurnMilliseconds / watch.Elapsed.TotalMilliseconds);
    }

    private static double Turn(Func<int> run, int runs)
    {
        // Otherwise a peer would pay for the cache that the last one left it.
        Run(run);
        return Clock.Nanoseconds(() =>
        {
            for (int i = 0; i < runs; i++) Run(run);
        }) / runs;
    }

    // Optimising this would let the JIT inline whichever peer it saw most, and so compile that one unlike the others.
    [MethodImpl(MethodImplOptions.NoInlining | MethodImplOptions.NoOptimization)]
    private static void Run(Func<int> run) => Sum += run();
}
