using System.Diagnostics;

namespace LightLinkedList.Benchmarks;

/// <summary>
/// Times the peers of a case in turns of a few milliseconds. On a shared machine the speed drifts from one second to the
/// next, which skews a ratio of separate runs but slows all turns alike.
/// </summary>
internal static class Interleaved
{
    private const int Turns = 25, TurnMilliseconds = 8;

    /// <summary>Prints a <see cref="Result"/> for each peer. The first is Lill.</summary>
    public static void Time(IEnumerable<Case> peers)
    {
        Case[] cases = [.. peers];
        Scenario[] scenarios = [.. cases.Select(c => c.SetUp())];
        GC.Collect();

        // .NET optimises a method in two steps, each after a pause and 30 more calls, which slow cases take long to make.
        for (int round = 0; round < 3; round++)
        {
            foreach (Scenario scenario in scenarios) WarmUp(scenario, leastRuns: 35);
        }

        int[] runsPerTurn = [.. scenarios.Select(scenario => WarmUp(scenario, leastRuns: 1))];
        (double Time, double Bytes)[][] turns =
        [
            .. from turn in Enumerable.Range(0, Turns)
               select scenarios.Select((scenario, i) => Turn(scenario, runsPerTurn[i], cases[i].Operations)).ToArray(),
        ];

        for (int i = 0; i < cases.Length; i++)
        {
            double time = Clock.Median(turns.Select(turn => turn[i].Time)), bytes = Clock.Median(turns.Select(turn => turn[i].Bytes));
            double ratio = Clock.Median(turns.Select(turn => turn[0].Time / turn[i].Time));
            Console.WriteLine(new Result(cases[i].Work, cases[i].Peer, cases[i].Size, time, bytes, ratio));
        }
    }

    /// <summary>Returns how many runs fill a turn. It passes through every phase, so that the JIT's profile does too.</summary>
    private static int WarmUp(Scenario scenario, int leastRuns)
    {
        long runs = 0;
        Stopwatch all = Stopwatch.StartNew(), running = new();
        while (all.ElapsedMilliseconds < 150 || runs < leastRuns)
        {
            scenario.NextPhase();
            long until = all.ElapsedMilliseconds + (scenario.NeedsFreshPhase ? 0 : 4);
            running.Start();
            do
            {
                scenario.Run();
                runs++;
            }
            while (all.ElapsedMilliseconds < until);
            running.Stop();
        }

        return (int)(runs * TurnMilliseconds / running.Elapsed.TotalMilliseconds);
    }

    private static (double Time, double Bytes) Turn(Scenario scenario, int runs, int operations)
    {
        int phases = scenario.NeedsFreshPhase ? Math.Max(1, runs) : scenario.Phases, runsPerPhase = Math.Max(1, runs / phases);
        Action work = () =>
        {
            for (int i = 0; i < runsPerPhase; i++) scenario.Run();
        };

        double time = 0, bytes = 0, total = (double)runsPerPhase * phases * operations;
        for (int phase = 0; phase < phases; phase++)
        {
            scenario.NextPhase();

            // Otherwise a peer would pay for the cache that the last phase or the last peer left it.
            if (!scenario.NeedsFreshPhase) scenario.Run();
            long before = GC.GetAllocatedBytesForCurrentThread();
            time += Clock.Nanoseconds(work);
            bytes += GC.GetAllocatedBytesForCurrentThread() - before;
        }

        return (time / total, bytes / total);
    }
}
