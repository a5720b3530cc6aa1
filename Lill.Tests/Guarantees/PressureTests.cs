using System.Collections.Concurrent;
using System.Diagnostics.Tracing;
using System.Runtime;

namespace LightLinkedList.Tests;

/// <summary>When Lill reports memory pressure, as the runtime's events tell it. What the collector then does is not tested here.</summary>
internal sealed class PressureTests
{
    private const int Owners = 50_000;

    public enum Way { Plain, NoDeaths, SwitchedOff, LowLatency, NoGCRegion }

    [Test]
    public void Earlier_deaths_are_reported_at_later_attaches_and_then_the_pressure_stops()
    {
        long[] bytes = new ChildProcess(ReportedInTwoRounds, (int)Way.Plain).Run();
        bytes[0].ShouldBeGreaterThan(0);
        bytes[1].ShouldBe(0);
    }

    [Test]
    public void Nothing_is_reported([Values(Way.NoDeaths, Way.SwitchedOff, Way.LowLatency, Way.NoGCRegion)] Way way) =>
        new ChildProcess(ReportedInTwoRounds, (int)way).Run().ShouldBe([0, 0]);

    /// <summary>Some owners die. Then each round attaches more than that, which all stay.</summary>
    private static long[] ReportedInTwoRounds(Way way)
    {
        using var listener = new PressureListener();
        List<object> living = [];
        long Attach(int count)
        {
            for (int i = 0; i < count; i++) living.Add(Lill.Attach(new object()));
            return listener.TakeBytes();
        }

        Attach(Owners);
        if (way != Way.NoDeaths) living.Clear();
        GC.Collect();

        AppContext.SetSwitch("LightLinkedList.DisableMemoryPressure", way == Way.SwitchedOff);
        if (way == Way.LowLatency) GCSettings.LatencyMode = GCLatencyMode.LowLatency;
        if (way == Way.NoGCRegion) GC.TryStartNoGCRegion(150_000_000).ShouldBeTrue();
        return [Attach(Owners * 6 / 5), Attach(Owners * 6 / 5)];
    }

    private sealed class PressureListener : EventListener
    {
        private const EventKeywords OfTheCollector = (EventKeywords)1;
        private const long Marker = 1;

        // The runtime reports a few hundred bytes of its own now and then.
        private const long Noise = 10_000;

        private readonly BlockingCollection<long> _reports = [];

        /// <summary>The pressure since the last call. Events come late but in order, so this waits for a report of its own.</summary>
        public long TakeBytes()
        {
            GC.AddMemoryPressure(Marker);
            return _reports.GetConsumingEnumerable().TakeWhile(bytes => bytes != Marker).Where(bytes => bytes > Noise).Sum();
        }

        protected override void OnEventSourceCreated(EventSource eventSource)
        {
            if (eventSource.Name == "Microsoft-Windows-DotNETRuntime") EnableEvents(eventSource, EventLevel.Verbose, OfTheCollector);
        }

        protected override void OnEventWritten(EventWrittenEventArgs eventData)
        {
            if (eventData.EventName == "IncreaseMemoryPressure") _reports.Add((long)(ulong)eventData.Payload[0]);
        }
    }
}
