using System.Globalization;
using System.Runtime;

namespace LightLinkedList.Tests;

/// <summary>Lets owners come and go in a new process, with the default collector and no forced collection.</summary>
internal static class Turnover
{
    [Flags]
    public enum Way { Plain = 0, WithoutDetach = 1, Exclusive = 2, Pooled = 4, AllStay = 8, SwitchedOff = 16, LowLatency = 32 }

    /// <summary>For the second half of a run: how much the working set grew for each owner, and the full collections.</summary>
    public static (long BytesPerOwner, long FullCollections) Measure(Way way, int owners)
    {
        // The default follows the processor's cache. A large one would take a longer run to fill, and look like growth.
        string output = ChildProcess.OutputOf("DOTNET_GCgen0size", megabytes: 8, FormattableString.Invariant($"{nameof(Turnover)} {(int)way} {owners}"));
        long[] figures = [.. output.Split(' ').Select(figure => long.Parse(figure, CultureInfo.InvariantCulture))];
        return (figures[0], figures[1]);
    }

    /// <summary>Does the run, if <see cref="Measure"/> started this process.</summary>
    public static bool TryRun(string[] args)
    {
        if (args is not [string argument] || argument.Split(' ') is not [nameof(Turnover), string name, string number]) return false;

        Way way = Enum.Parse<Way>(name);
        int owners = int.Parse(number, CultureInfo.InvariantCulture), half = owners / 2;
        AppContext.SetSwitch("LightLinkedList.DisableMemoryPressure", way.HasFlag(Way.SwitchedOff));
        var ring = new object[way.HasFlag(Way.AllStay) ? owners : 1_000];
        var exclusive = new LillExclusiveKey<object>();
        void Turn(int from, int to)
        {
            for (int i = from; i < to; i++)
            {
                ref object owner = ref ring[i % ring.Length];
                if (owner is not null && !way.HasFlag(Way.WithoutDetach) && !way.HasFlag(Way.Exclusive)) Lill.Detach(owner);
                if (owner is null || !way.HasFlag(Way.Pooled)) owner = new object();
                if (way.HasFlag(Way.Exclusive)) exclusive.Attach(owner).Add(new object());
                else Lill.Add(Lill.Attach(owner), new object());
            }
        }

        Turn(0, half);
        if (way.HasFlag(Way.LowLatency)) GCSettings.LatencyMode = GCLatencyMode.LowLatency;
        (long bytes, int collections) = (Environment.WorkingSet, GC.CollectionCount(2));
        Turn(half, owners);
        Console.Write(FormattableString.Invariant($"{(Environment.WorkingSet - bytes) / half} {GC.CollectionCount(2) - collections}"));
        return true;
    }
}
