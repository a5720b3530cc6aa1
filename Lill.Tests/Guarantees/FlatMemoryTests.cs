using System.Runtime;

namespace LightLinkedList.Tests;

/// <summary>Lets owners come and go in a new process, with no forced collection, and counts the bytes of that whole process.</summary>
internal sealed class FlatMemoryTests
{
    private const int Many = 4_000_000, Few = 60_000;

    [Flags]
    public enum Way { Plain = 0, WithoutDetach = 1, Exclusive = 2, Pooled = 4, BesideAHeap = 8, LowLatency = 16 }

    [Test]
    public void Memory_stays_flat_while_owners_come_and_go([Values(Way.Plain, Way.WithoutDetach, Way.Exclusive, Way.BesideAHeap)] Way way) =>
        Measure(way, Many).BytesPerOwner.ShouldBeLessThan(10);

    [Test]
    public void These_programs_get_no_full_collection([Values(Way.Pooled, Way.LowLatency)] Way way) =>
        Measure(way, Few).FullCollections.ShouldBe(0);

    /// <summary>For the second half of a run: how much the working set grew for each owner, and the full collections.</summary>
    private static (long BytesPerOwner, long FullCollections) Measure(Way way, int owners)
    {
        // The default follows the processor's cache. A large one would take a longer run to fill, and look like growth.
        long[] figures = new ChildProcess(ComeAndGo, (int)way, owners) { Settings = [("DOTNET_GCgen0size", 8 << 20)] }.Run();
        return (figures[0], figures[1]);
    }

    private static long[] ComeAndGo(Way way, int owners)
    {
        // The runtime weighs pressure against the whole heap.
        byte[][] heap = [.. Enumerable.Range(0, way.HasFlag(Way.BesideAHeap) ? 200_000 : 0).Select(_ => new byte[1_000])];
        var ring = new object[1_000];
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

        int half = owners / 2;
        Turn(0, half);
        if (way.HasFlag(Way.LowLatency)) GCSettings.LatencyMode = GCLatencyMode.LowLatency;
        (long bytes, int collections) = (Environment.WorkingSet, GC.CollectionCount(2));
        Turn(half, owners);
        GC.KeepAlive(heap);
        return [(Environment.WorkingSet - bytes) / half, GC.CollectionCount(2) - collections];
    }
}
