using System.Runtime.ExceptionServices;
using System.Runtime.InteropServices;

namespace LightLinkedList.Tests;

internal static class Collector
{
    private static int s_collectionsAtRest;

    /// <summary>WebAssembly has no threads, and runs finalizers only from its event loop.</summary>
    public static bool InBrowser { get; } = RuntimeInformation.IsOSPlatform(OSPlatform.Create("BROWSER"));

    /// <summary>
    /// Runs code on a thread that then ends. No stale stack slot can then keep its objects alive, as one may in a Debug
    /// build or under Mono's conservative scanning.
    /// </summary>
    public static T Apart<T>(Func<T> code)
    {
        if (InBrowser) return code();

        T result = default;
        ExceptionDispatchInfo error = null;
        var thread = new Thread(() =>
        {
            try { result = code(); }
            catch (Exception e) { error = ExceptionDispatchInfo.Capture(e); }
        });
        thread.Start();
        thread.Join();
        error?.Throw();
        return result;
    }

    /// <summary>Tracks the objects that some code makes and returns.</summary>
    public static WeakReference[] Track(Func<object[]> code) =>
        Apart(() => code().Select(value => new WeakReference(value, trackResurrection: true)).ToArray());

    /// <summary>A weak table frees its entries in finalizers, and an unload takes several rounds.</summary>
    public static async Task ShouldLeave(this WeakReference[] tracked, int survivors)
    {
        // On Mono, asking leaves the target on the stack.
        int Alive() => Apart(() => tracked.Count(weak => weak.IsAlive));

        for (int round = 0; round < 10 && Alive() > 0; round++) await Collect();
        Alive().ShouldBe(survivors);
    }

    public static async Task<long> RetainedBytes()
    {
        await Collect(rounds: 3);
        return GC.GetTotalMemory(forceFullCollection: true);
    }

    public static async Task Collect(int rounds = 1)
    {
        for (int round = 0; round < rounds; round++)
        {
            // Returning to the event loop also empties the stack.
            if (InBrowser) await Task.Delay(1);
            GC.Collect();
            GC.WaitForPendingFinalizers();
            if (InBrowser) await Task.Delay(1);
        }
    }

    /// <summary>The bytes that this thread allocates in some code.</summary>
    public static long AllocatedBy(Action code)
    {
        if (!InBrowser && GC.CollectionCount(0) != s_collectionsAtRest) BringRuntimeToRest();
        long before = GC.GetAllocatedBytesForCurrentThread();
        code();
        return GC.GetAllocatedBytesForCurrentThread() - before;
    }

    /// <summary>The bytes that some code allocates on state that was just set up, once the runtime has run it on other such state.</summary>
    public static long AllocatedOnceWarm(Func<Action> setUp)
    {
        setUp()();

        // WebAssembly's interpreter now and then allocates a few bytes as it warms up, so there the best of four counts.
        return Enumerable.Range(0, InBrowser ? 4 : 1).Min(_ => AllocatedBy(setUp()));
    }

    /// <summary>Ends two kinds of work that the runtime would count against this thread.</summary>
    private static void BringRuntimeToRest()
    {
        // A background collection counts the unused rest of the thread's buffer. A blocking one waits for it to end.
        GC.Collect();

        // The finalizer that unloads a context drops the runtime's cache of casts, and the next cast allocates another.
        GC.WaitForPendingFinalizers();
        _ = typeof(IEnumerable<object>).IsInstanceOfType(Array.Empty<string>());
        s_collectionsAtRest = GC.CollectionCount(0);
    }
}
