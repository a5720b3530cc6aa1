using static LightLinkedList.Tests.Collector;

namespace LightLinkedList.Tests;

/// <summary>Large plug-ins, whose sweeps take long enough for a collection to come meanwhile, or allocate enough to bring one.</summary>
internal sealed class BusyHostUnloadTests
{
    // A run that has not ended after so many full collections never will.
    private const int TooMany = 200;

    private static readonly (string, int)[] Thrifty = [("DOTNET_gcConcurrent", 0), ("DOTNET_GCConserveMemory", 7)];

    public enum Owner { OfThePlugin, OfTheHost }

    [TestCase(Owner.OfTheHost, 3, 100_000)]
    [TestCase(Owner.OfTheHost, 12, 50_000)]
    [TestCase(Owner.OfThePlugin, 12, 50_000)]
    public void A_plugin_unloads_in_ten_rounds_while_another_thread_collects(Owner owner, int keys, int owners) =>
        new ChildProcess(Unload, (int)owner, keys, owners, 1).Run().ShouldBe([1]);

    [Test]
    public void A_plugin_unloads_in_ten_rounds_under_a_thrifty_collector([Values(8, 16)] int keys) =>
        new ChildProcess(Unload, (int)Owner.OfTheHost, keys, 50_000, 0) { Settings = Thrifty }.Run().ShouldBe([1]);

    [Test]
    public void A_plugin_that_goes_on_attaching_does_not_keep_its_host_waiting_for_finalizers() =>
        new ChildProcess(WaitBesideARunningPlugin).Run().ShouldBe([1]);

    [TestCase(9, 1, 50_000)]
    [TestCase(1, 2_000, 1)]
    public void Contexts_that_fail_to_unload_bring_no_collections_and_little_garbage(int contexts, int keys, int owners)
    {
        long[] figures = new ChildProcess(RestBesideStuckPlugins, contexts, keys, owners) { Settings = Thrifty }.Run();
        (bool hasEnded, long collections, long bytes) = (figures[0] == 1, figures[1], figures[2]);
        hasEnded.ShouldBeTrue();
        collections.ShouldBe(0);
        bytes.ShouldBeLessThan(100_000);
    }

    private static long[] Unload(Owner owner, int keys, int count, int collects)
    {
        object[] hosts = Hosts(owner, count);
        WeakReference[] tracked = Track(() => [StartUnloading(keys, hosts).Context]);
        bool hasEnded = Ends(() => tracked.ShouldLeave(0).Wait(), whileCollecting: collects == 1);
        GC.KeepAlive(hosts);
        return [hasEnded ? 1 : 0];
    }

    private static long[] WaitBesideARunningPlugin()
    {
        object[] hosts = Hosts(Owner.OfTheHost, 200_000);
        Action attach = StartUnloading(keys: 4, hosts).Attach;
        new Thread(() =>
        {
            for (; ; Thread.Sleep(1)) attach();
        })
        { IsBackground = true }.Start();
        bool hasEnded = Ends(() => Collect(rounds: 5).Wait(), whileCollecting: true);
        GC.KeepAlive(hosts);
        return [hasEnded ? 1 : 0];
    }

    /// <summary>Whether the rounds ended, the collections that nobody asked for in the last ones, and the garbage of each.</summary>
    private static long[] RestBesideStuckPlugins(int contexts, int keys, int owners)
    {
        const int LastRounds = 16;
        object[] hosts = Hosts(Owner.OfTheHost, owners);
        List<Action> stuck = [];
        long collections = 0, bytes = 0;
        bool hasEnded = Ends(() =>
        {
            // Each starts a collection after the one before, so that they do not all rest at the same time.
            for (int i = 0; i < contexts; i++)
            {
                stuck.Add(StartUnloading(keys, hosts).Attach);
                Collect().Wait();
            }

            (collections, bytes) = (-GC.CollectionCount(2), -GC.GetTotalAllocatedBytes(precise: true));
            Collect(LastRounds).Wait();
            (collections, bytes) = (collections + GC.CollectionCount(2), bytes + GC.GetTotalAllocatedBytes(precise: true));
        }, whileCollecting: false);
        GC.KeepAlive((hosts, stuck));
        return [hasEnded ? 1 : 0, collections - LastRounds, bytes / LastRounds];
    }

    // The plug-in fills the empty places with objects of its own.
    private static object[] Hosts(Owner owner, int count) => [.. Enumerable.Range(0, count).Select(_ => owner == Owner.OfTheHost ? new object() : null)];

    private static (PluginContext Context, Action Attach) StartUnloading(int keys, object[] hosts)
    {
        var context = new PluginContext(LillIn.Plugin);
        var attach = (Action)context.Call(Large.Attach, keys, hosts);
        context.Unload();
        return (context, attach);
    }

    private static bool Ends(Action work, bool whileCollecting)
    {
        int limit = GC.CollectionCount(2) + TooMany;
        Task running = Task.Run(work);
        while (!running.Wait(20))
        {
            if (GC.CollectionCount(2) > limit) return false;
            if (whileCollecting) GC.Collect();
        }

        return true;
    }

    private sealed class Large
    {
        private static LillKey<Large>[] s_keys;
        private static object[] s_owners;

        /// <summary>Returns a call that attaches one more owner under each key.</summary>
        public static Action Attach(int keys, object[] hosts)
        {
            s_keys = [.. Enumerable.Range(0, keys).Select(_ => new LillKey<Large>())];
            s_owners = [.. hosts.Select(host => host ?? new Large())];
            Array.ForEach(s_owners, AttachOne);
            return () => AttachOne(new());
        }

        private static void AttachOne(object owner)
        {
            foreach (LillKey<Large> key in s_keys) key.Attach(owner);
        }
    }
}
