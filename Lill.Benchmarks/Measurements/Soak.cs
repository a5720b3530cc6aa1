using System.Diagnostics;
using System.Runtime;

namespace LightLinkedList.Benchmarks;

/// <summary>Runs one peer of <see cref="Turnover"/> for twelve million owners. It never forces a collection, which would hide a leak.</summary>
/// <param name="liveMegabytes">The size of the program's other objects, which stay alive.</param>
internal sealed class Soak(string name, string peer, int liveMegabytes, (string Name, string Value)? setting = null, bool hasPressure = true)
{
    private const int Frames = 12_000;

    private static readonly (string, string) NoBackground = ("DOTNET_gcConcurrent", "0"), Server = ("DOTNET_gcServer", "1");

    public static IReadOnlyList<Soak> All { get; } =
    [
        new("empty", nameof(Turnover.Lill), 0),
        new("empty-no-pressure", nameof(Turnover.Lill), 0, hasPressure: false),
        new("200MB", nameof(Turnover.Lill), 200),
        new("1GB", nameof(Turnover.Lill), 1_000),
        new("server", nameof(Turnover.Lill), 1_000, Server),
        new("no-background", nameof(Turnover.Lill), 200, NoBackground),
        new("200MB-no-pressure", nameof(Turnover.Lill), 200, hasPressure: false),
        new("exclusive", nameof(Turnover.Exclusive), 200),
        new("pooled", nameof(Turnover.Pooled), 200),
        new("field", nameof(Turnover.Field), 200),
    ];

    public string Name => name;

    /// <summary>An environment variable for the collector, which the process must be started with.</summary>
    public (string Name, string Value)? Setting => setting;

    // Mono, which has two generations, takes neither setting. Native AOT is built without the server collector.
    private bool SuitsThisRuntime => GC.MaxGeneration < 2 ? Setting is null : GCSettings.IsServerGC == (Setting == Server);

    /// <summary>
    /// Prints the peak growth of memory in MB, the longest frame in ms, the frames over 16 ms, the full collections and the
    /// seconds in all. It prints nothing on a runtime that the run does not suit.
    /// </summary>
    public async Task Run()
    {
        if (!SuitsThisRuntime) return;

        AppContext.SetSwitch("LightLinkedList.DisableMemoryPressure", !hasPressure);
        List<Item[]> live = LiveHeap();
        Func<int> run = Case.All.Single(c => c.Title == nameof(Turnover)).SetUp(out _)[peer];
        Action frame = () => run();
        double[] times = new double[Frames];
        double start = Megabytes(), peak = start;
        int collections = GC.CollectionCount(GC.MaxGeneration);
        for (int i = 1; i <= Frames; i++)
        {
            times[i - 1] = Clock.Nanoseconds(frame) / 1e6;
            if (i % 100 == 0) peak = Math.Max(peak, Megabytes());
            await EndFrame();
        }

        collections = GC.CollectionCount(GC.MaxGeneration) - collections;
        Console.WriteLine(FormattableString.Invariant($"{peak - start} {times.Max()} {times.Count(time => time > 16)} {collections} {times.Sum() / 1e3}"));
        GC.KeepAlive(live);
    }

    // Small objects, which a full collection must mark one by one.
    private List<Item[]> LiveHeap()
    {
        List<Item[]> live = [];
        long end = GC.GetAllocatedBytesForCurrentThread() + (liveMegabytes * 1_000_000L);
        while (GC.GetAllocatedBytesForCurrentThread() < end)
        {
            var items = new Item[500];
            for (int i = 0; i < items.Length; i++) items[i] = new(i);
            live.Add(items);
        }

        return live;
    }

#if WASM
    // A browser runs finalizers from its event loop.
    private static Task EndFrame() => Task.Delay(1);

    // The whole of WebAssembly's memory, which grows in steps and never shrinks.
    private static double Megabytes() => !OperatingSystem.IsBrowser() ? throw new PlatformNotSupportedException()
        : System.Runtime.InteropServices.JavaScript.JSHost.DotnetInstance.GetPropertyAsJSObject("Module")!.GetPropertyAsJSObject("HEAPU8")!.GetPropertyAsDouble("length") / 1e6;
#else
    private static Task EndFrame() => Task.CompletedTask;

    // The working set. Environment.WorkingSet is 0 on Mono.
    private static double Megabytes()
    {
        using var self = Process.GetCurrentProcess();
        return self.WorkingSet64 / 1e6;
    }
#endif
}
