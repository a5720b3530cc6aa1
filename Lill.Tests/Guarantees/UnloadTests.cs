using System.Reflection;
using System.Reflection.Emit;

namespace LightLinkedList.Tests;

/// <summary>This assembly plays a plug-in that attaches to an object of the host, and is then unloaded.</summary>
internal sealed class UnloadTests
{
    // The host's objects outlive the context under test.
    private readonly List<object> _held = [];

    [Test]
    public Task A_context_that_holds_Lill_unloads([Values] bool detach) =>
        Unload(nameof(Plugin.UseEveryKey), detach, LillIn.Plugin).ShouldLeave(0);

    [Test]
    public Task Keys_over_the_plugins_types_unload_wherever_Lill_is([Values] bool detach, [Values] LillIn where) =>
        Unload(nameof(Plugin.UseOwnKeys), detach, where).ShouldLeave(0);

    [Test]
    public Task With_Lill_in_the_host_the_built_in_key_holds_the_plugin_until_Detach([Values] bool detach) =>
        Unload(nameof(Plugin.UseEveryKey), detach, LillIn.Host).ShouldLeave(detach ? 0 : 1);

    [Test]
    public void An_ordinary_unload_takes_few_collections([Values] LillIn where, [Values] bool callUnload) =>
        new ChildProcess(CountCollectionsToUnload, (int)where, callUnload ? 1 : 0).Run()[0].ShouldBeLessThanOrEqualTo(where == LillIn.Plugin ? 5 : 4);

    [Test]
    public Task A_context_that_is_only_dropped_unloads() =>
        Unload(nameof(Plugin.UseEveryKey), detach: false, LillIn.Plugin, callUnload: false).ShouldLeave(0);

    [Test]
    public Task With_Lill_in_the_host_a_handler_holds_the_plugin_after_Clear_until_Detach([Values] bool detach) => Collector.Track(() =>
    {
        var context = new PluginContext(LillIn.Host);
        _held.Add(new());
        context.Call(Plugin.LeaveHandler, _held[^1], detach);
        context.Unload();
        return [context];
    }).ShouldLeave(detach ? 0 : 1);

    // A finalizer for each would fall behind a plug-in that makes a key for each request, and memory would grow.
    [Test]
    public async Task The_keys_of_a_loaded_plugin_need_no_finalizers([Values] LillIn where)
    {
        var context = new PluginContext(where);
        _held.AddRange([context, context.Call(Plugin.MakeKeys, 10_000)]);
        await Collector.Collect(rounds: 10);
        GC.GetGCMemoryInfo(GCKind.FullBlocking).FinalizationPendingCount.ShouldBeLessThan(5000);
    }

    // Such an assembly goes on its own, while its context stays.
    [Test]
    public Task A_key_over_an_emitted_type_does_not_hold_its_assembly() => Collector.Track(() =>
    {
        Type emitted = AssemblyBuilder.DefineDynamicAssembly(new("Emitted"), AssemblyBuilderAccess.RunAndCollect).DefineDynamicModule("Emitted").DefineType("Item").CreateType();
        Type key = typeof(LillKey<>).MakeGenericType(emitted);
        key.GetMethod(nameof(LillKey<>.Attach)).Invoke(Activator.CreateInstance(key), [new object()]);
        return [emitted];
    }).ShouldLeave(0);

    [TestCaseSource(nameof(LifetimePromises))]
    public async Task A_lifetime_promise_holds_in_a_collectible_context(string promise)
    {
        var context = new PluginContext(LillIn.Plugin);
        Type tests = context.Copy(typeof(LifetimeTests));
        await (Task)tests.GetMethod(promise).Invoke(Activator.CreateInstance(tests), null);
        context.Unload();
    }

    // Those about memory levels take seconds each, and follow from the rest.
    private static IEnumerable<string> LifetimePromises() =>
        from method in typeof(LifetimeTests).GetMethods()
        where method.IsDefined(typeof(TestAttribute)) && !method.Name.Contains("memory", StringComparison.OrdinalIgnoreCase)
        select method.Name;

    private static long[] CountCollectionsToUnload(LillIn where, int callUnload)
    {
        object host = new();
        WeakReference tracked = Collector.Track(() =>
        {
            var context = new PluginContext(where);
            context.Call(Plugin.UseOwnKeys, host, false);
            GC.WaitForPendingFinalizers();
            if (callUnload == 1) context.Unload();
            return [context];
        })[0];
        int collections = 0;
        for (; collections < 20 && tracked.IsAlive; collections++) Collector.Collect().Wait();
        GC.KeepAlive(host);
        return [collections];
    }

    private WeakReference[] Unload(string method, bool detach, LillIn where, bool callUnload = true)
    {
        object host = new();
        _held.Add(host);
        return Collector.Track(() =>
        {
            var context = new PluginContext(where);
            Type plugin = context.Copy(typeof(Plugin));
            plugin.GetMethod(method).Invoke(null, [host, detach]).ShouldBe(where != LillIn.Host);
            if (!callUnload) return [context];

            context.Unload();
            plugin.GetMethod(nameof(Plugin.RunOnAfterUnload)).Invoke(null, [host]).ShouldBe(detach ? 1 : 2);
            return [context];
        });
    }
}

/// <summary>Each <c>Use</c> method tells whether it ran on a collectible copy of Lill.</summary>
internal sealed class Plugin
{
    private static readonly LillKey<Plugin> Plain = new();
    private static readonly LillKey<List<Plugin>[]> Nested = new();
    private static readonly LillExclusiveKey<Plugin> Exclusive = new();
    private static LillKey<Plugin> s_late;

    public static bool UseOwnKeys(object host, bool detach)
    {
        Plain.Attach(host).Add(new Plugin());
        Nested.Attach(host);
        Plain.GetList(host).Removed += _ => GC.KeepAlive(host);
        new LillList<Plugin>([new(), new()]).Sort(Comparer<Plugin>.Create((_, _) => 1));
        Invariants.Require(Plain.GetOwners().Single() == host, "the owner is listed");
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

    public static object MakeKeys(int count) => Enumerable.Range(0, count).Select(_ => (object)new LillKey<Plugin>()).ToList();

    public static void LeaveHandler(object host, bool detach)
    {
        Lill.GetList(Lill.Attach(host)).Added += _ => { };
        Lill.Clear(Lill.Add(host, new Plugin()));
        if (detach) Lill.Detach(host);
    }

    /// <summary>Adds to the host's list, and returns its size.</summary>
    public static int RunOnAfterUnload(object host)
    {
        // The first collection starts the second stage for the old keys, and the next ones sweep the new key.
        Collector.Collect().Wait();
        s_late = new();
        s_late.Attach(host);
        s_late.Attach(new Uri("app:same"));
        Collector.Collect(rounds: 2).Wait();
        Invariants.Require(s_late.IsAttached(host) && !s_late.IsAttached(new Uri("app:same")), "owners are found by identity");
        Plain.GetOrAttach(host).Add(new Plugin());
        Invariants.Require(Plain.GetOwners().Single() == host, "the owner is listed");
        return Plain.GetList(host).Count;
    }
}
