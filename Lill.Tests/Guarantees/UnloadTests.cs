using System.Runtime.Loader;

namespace LightLinkedList.Tests;

/// <summary>This assembly plays a plug-in that attaches to an object of the host, and is then unloaded.</summary>
internal sealed class UnloadTests
{
    [Test]
    public void A_context_that_holds_Lill_unloads([Values] bool detach) =>
        Unloads(nameof(Plugin.UseEveryKey), detach, ownLill: true).ShouldBeTrue();

    [Test]
    public void With_Lill_in_the_host_keys_over_the_plugins_types_unload([Values] bool detach) =>
        Unloads(nameof(Plugin.UseOwnKeys), detach, ownLill: false).ShouldBeTrue();

    [Test]
    public void With_Lill_in_the_host_the_built_in_key_holds_the_plugin_until_Detach([Values] bool detach) =>
        Unloads(nameof(Plugin.UseEveryKey), detach, ownLill: false).ShouldBe(detach);

    private static bool Unloads(string method, bool detach, bool ownLill)
    {
        object host = new();
        int survivors = Collector.Track(() =>
        {
            var context = new AssemblyLoadContext("plug-in", isCollectible: true);
            if (ownLill) context.LoadFromAssemblyPath(typeof(Lill).Assembly.Location);
            Type plugin = context.LoadFromAssemblyPath(typeof(Plugin).Assembly.Location).GetType(typeof(Plugin).FullName);
            plugin.GetMethod(method).Invoke(null, [host, detach]).ShouldBe(ownLill);
            context.Unload();
            return [context];
        }).Survivors();
        GC.KeepAlive(host);
        return survivors == 0;
    }
}

/// <summary>Each method tells whether it ran on a copy of Lill of its own.</summary>
internal sealed class Plugin
{
    private static readonly LillKey<Plugin> Plain = new();
    private static readonly LillExclusiveKey<Plugin> Exclusive = new();

    public static bool UseOwnKeys(object host, bool detach)
    {
        Plain.Attach(host).Add(new Plugin());
        Exclusive.Attach(host).Add(new Plugin());
        GC.Collect();
        Invariants.Require(Plain.GetOrAttach(host).Count == 1 && !Plain.IsAttached(new object()), "the list is kept");
        Invariants.Require(Exclusive.GetOwner(Exclusive.GetList(host).First) == host, "the owner is kept");
        if (detach)
        {
            Plain.Detach(host);
            Exclusive.Detach(host);
        }

        return typeof(Lill).Assembly.IsCollectible;
    }

    public static bool UseEveryKey(object host, bool detach)
    {
        Lill.Each(Lill.Add(Lill.Attach(host), new Plugin()), _ => { });
        if (detach) Lill.Detach(host);
        return UseOwnKeys(host, detach);
    }
}
