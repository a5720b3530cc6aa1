using System.Diagnostics;
using System.Text.Json;

namespace LightLinkedList.Benchmarks;

/// <summary>
/// Times the peers of a case in turns of a few milliseconds. On a shared machine the speed drifts from one second to the
/// next, which skews a ratio of separate runs but slows all turns alike.
/// </summary>
internal static class Interleaved
{
    public const string ChildCommand = "turns";

    private const int Launches = 3, Turns = 40;

    public static int Run(IEnumerable<Case> cases)
    {
        // A process for each piece of work keeps one's profile and heap from shaping another's code.
        Result[] results =
        [
            .. from peers in cases.GroupBy(c => (c.Work, c.Size))
               from turns in Enumerable.Range(0, Launches).SelectMany(_ => Launch(peers)).GroupBy(turn => turn.Peer)
               select turns.OrderBy(turn => turn.Nanoseconds).ElementAt(turns.Count() / 2),
        ];
        Results.Save(results);
        Results.Print(results);
        return 0;
    }

    public static int RunChild(string[] names)
    {
        Case[] cases = [.. names.Select(Catalog.Named)];
        Scenario[] scenarios = [.. cases.Select(c => c.SetUp())];
        GC.Collect();
        int[] runsPerTurn = [.. scenarios.Select(scenario => Math.Max(1, WarmUp(scenario) / Turns))];
        var turns = new List<Result>();
        for (int turn = 0; turn < Turns; turn++)
        {
            for (int i = 0; i < cases.Length; i++) turns.Add(Turn(cases[i], scenarios[i], runsPerTurn[i]));
        }

        Console.WriteLine(JsonSerializer.Serialize(turns));
        return 0;
    }

    private static Result[] Launch(IEnumerable<Case> peers)
    {
        string[] arguments = [typeof(Interleaved).Assembly.Location, ChildCommand, .. peers.Select(c => c.Name)];
        using Process child = Process.Start(new ProcessStartInfo("dotnet", arguments) { RedirectStandardOutput = true })!;
        return JsonSerializer.Deserialize<Result[]>(child.StandardOutput.ReadToEnd())!;
    }

    private static int WarmUp(Scenario scenario)
    {
        int runs = 0;
        for (var watch = Stopwatch.StartNew(); watch.ElapsedMilliseconds < 700; runs++) scenario.Run();
        return runs;
    }

    private static Result Turn(Case c, Scenario scenario, int runs)
    {
        long bytes = GC.GetAllocatedBytesForCurrentThread(), start = Stopwatch.GetTimestamp();
        for (int i = 0; i < runs; i++) scenario.Run();
        double time = Stopwatch.GetElapsedTime(start).TotalNanoseconds, operations = (double)runs * c.Operations;
        return new Result(c.Work, c.Peer, c.Size, time / operations, (GC.GetAllocatedBytesForCurrentThread() - bytes) / operations);
    }
}
