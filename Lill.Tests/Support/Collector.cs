using System.Runtime.ExceptionServices;

namespace LightLinkedList.Tests;

internal static class Collector
{
    /// <summary>
    /// Runs code on a thread that then ends. No stale stack slot can then keep its objects alive, as one may in a Debug
    /// build or under Mono's conservative scanning.
    /// </summary>
    public static T Apart<T>(Func<T> code)
    {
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
    public static int Survivors(this WeakReference[] tracked)
    {
        // On Mono, asking leaves the target on the stack.
        int Alive() => Apart(() => tracked.Count(weak => weak.IsAlive));

        for (int round = 0; round < 10 && Alive() > 0; round++) Collect();
        return Alive();
    }

    public static long RetainedBytes()
    {
        for (int round = 0; round < 3; round++) Collect();
        return GC.GetTotalMemory(forceFullCollection: true);
    }

    private static void Collect()
    {
        GC.Collect();
        GC.WaitForPendingFinalizers();
    }
}
