using System.Diagnostics;

namespace LightLinkedList.Benchmarks;

/// <summary>Runs one peer of <see cref="Turnover"/> for six million owners. It never forces a collection, which would hide a leak.</summary>
internal static class Soak
{
    public const string SwitchedOff = "SwitchedOff";

    private const int Frames = 6_000;

    /// <summary>Prints the working set in MB after an eighth of the run and at its end, the frames over 16 ms, the longest in ms, and the seconds in all.</summary>
    public static void Run(string peer)
    {
        AppContext.SetSwitch("LightLinkedList.DisableMemoryPressure", peer == SwitchedOff);
        Func<int> run = Case.All.Single(c => c.Title == nameof(Turnover)).SetUp(out _)[peer == SwitchedOff ? nameof(Turnover.Lill) : peer];
        Action frame = () => run();
        double[] times = new double[Frames];
        double early = 0;
        for (int i = 0; i < Frames; i++)
        {
            times[i] = Clock.Nanoseconds(frame) / 1e6;
            if (i == Frames / 8) early = WorkingSet();
        }

        Console.WriteLine(FormattableString.Invariant($"{early} {WorkingSet()} {times.Count(time => time > 16)} {times.Max()} {times.Sum() / 1e3}"));
    }

    // Environment.WorkingSet is 0 on Mono.
    private static double WorkingSet()
    {
        using var self = Process.GetCurrentProcess();
        return self.WorkingSet64 / 1e6;
    }
}
