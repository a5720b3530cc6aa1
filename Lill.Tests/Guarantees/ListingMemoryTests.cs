namespace LightLinkedList.Tests;

/// <summary>The runtime's weak table keeps its dead entries, and doubles, if it fills up while something enumerates it.</summary>
internal sealed class ListingMemoryTests
{
    private const int Owners = 3_000_000, Alive = 10_000;

    public enum Place { Host, Plugin, UnloadingPlugin }

    [Test]
    public void A_key_stays_small_while_another_thread_lists_its_owners([Values] Place place) => MegabytesHeld(place, listings: 4).ShouldBeLessThan(12);

    [Test]
    public void A_key_stays_small_while_it_is_swept() => MegabytesHeld(Place.UnloadingPlugin, listings: 0).ShouldBeLessThan(12);

    // The table grows until it has a dead entry, so the size of generation 0 sets its level.
    private static long MegabytesHeld(Place place, int listings) =>
        new ChildProcess(Run, (int)place, listings) { Settings = [("DOTNET_GCgen0size", 4 << 20)] }.Run()[0] >> 20;

    private static long[] Run(Place place, int listings)
    {
        var context = new PluginContext(LillIn.Plugin);
        var (attach, list) = place == Place.Host ? NewKey() : ((Action<object>, Action))context.Call(NewKey);
        if (place == Place.UnloadingPlugin) context.Unload();
        long before = Collector.RetainedBytes().Result;

        Task attaching = Task.Run(() =>
        {
            var ring = new object[Alive];
            for (int i = 0; i < Owners; i++) attach(ring[i % Alive] = new());
        });
        while (!attaching.Wait(5))
        {
            for (int i = 0; i < listings; i++) list();

            // A listing's array keeps the dead owners in it until a full collection, which would otherwise come by chance.
            GC.Collect();
        }

        long held = Collector.RetainedBytes().Result - before;
        GC.KeepAlive((context, attach));
        return [held];
    }

    internal static (Action<object> Attach, Action List) NewKey()
    {
        var key = new LillKey<object>();
        return (owner => key.Attach(owner), () => key.GetOwners());
    }
}
