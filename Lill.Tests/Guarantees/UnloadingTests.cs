using System.Collections.Concurrent;
using System.Runtime.Loader;
using static LightLinkedList.Tests.Collector;

namespace LightLinkedList.Tests;

/// <summary>A plug-in whose code runs after its context has started to unload.</summary>
internal sealed class UnloadingTests
{
    public enum Owner { OfThePlugin, OfThePluginInAnArray, OfTheHost }

    private readonly List<object> _held = [];

    [Test]
    public Task A_key_that_is_first_used_after_Unload_lets_the_plugin_go([Values] LillIn where) => Track(() =>
    {
        var context = new PluginContext(where);
        Type plugin = context.Copy(typeof(Late));
        context.Call(Late.LoadLill);
        context.Unload();
        plugin.GetMethod(nameof(Late.Attach)).Invoke(null, [Hold(new object())]);
        return [context];
    }).ShouldLeave(0);

    [Test]
    public Task A_key_that_is_first_used_in_the_Unloading_handler_lets_the_plugin_go([Values] LillIn where, [Values(0, 3)] int collections) => Track(() =>
    {
        var context = new PluginContext(where);
        context.Call(Late.AttachWhenUnloading, context, Hold(new object()), collections);
        context.Unload();
        return [context];
    }).ShouldLeave(0);

    // The manual names the kind that stays.
    [Test]
    public async Task Owners_that_die_while_a_dropped_plugin_runs_on_go_with_their_items([Values] LillIn where, [Values] Owner owner, [Values] bool pointsBack)
    {
        object host = Hold(new object());
        Type plugin = await Dropped(where, host);
        List<object> owners = [];
        WeakReference[] tracked = Track(() => (object[])plugin.GetMethod(nameof(Late.AttachMany)).Invoke(null, [owners, (int)owner, pointsBack]));
        await tracked.ShouldLeave(200);

        owners.Clear();
        await tracked.ShouldLeave(owner == Owner.OfTheHost && pointsBack ? 200 : 0);
        plugin.GetMethod(nameof(Late.CountOf)).Invoke(null, [host]).ShouldBe(1);
    }

    [Test]
    public async Task An_item_of_the_host_under_an_exclusive_key_stays_with_its_owner_only_once_the_context_is_dropped([Values] bool isDropped)
    {
        List<object> held = [];
        WeakReference[] tracked = Track(() =>
        {
            var context = new PluginContext(LillIn.Plugin);
            held.AddRange((object[])context.Call(Late.Adopt, new object()));
            Hold(isDropped ? held[0] : (context, held[0]));
            return [held[1], held[2]];
        });
        await tracked.ShouldLeave(2);

        held.Clear();
        await tracked.ShouldLeave(isDropped ? 2 : 0);
    }

    // By then most turns pass with no sweep.
    [Test]
    public async Task The_items_of_an_owner_that_dies_long_after_the_last_attach_go_too([Values(20, 23)] int quietRounds)
    {
        Type plugin = await Dropped(LillIn.Plugin, Hold(new object()));
        List<object> owners = [];
        WeakReference[] tracked = Track(() => (object[])plugin.GetMethod(nameof(Late.AttachMany)).Invoke(null, [owners, (int)Owner.OfTheHost, false]));
        await Collect(quietRounds);

        owners.Clear();
        await tracked.ShouldLeave(0);
        GC.KeepAlive(plugin);
    }

    [Test]
    public Task An_owner_that_is_attached_after_the_first_sweep_lets_the_plugin_go([Values] LillIn where) => Track(() =>
    {
        var context = new PluginContext(where);
        Type plugin = context.Copy(typeof(Late));
        context.Call(Late.Attach, Hold(new object()));
        context.Unload();
        Collect().Wait();
        plugin.GetMethod(nameof(Late.Attach)).Invoke(null, [Hold(new object())]);
        return [context];
    }).ShouldLeave(0);

    // The owner's type keeps the first context loaded, so only the second calls for its list to be held.
    [Test]
    public async Task A_key_over_two_plugins_lets_the_second_go_when_that_unloads_later()
    {
        List<object> second = [];
        WeakReference[] tracked = Track(() =>
        {
            PluginContext older = new(LillIn.Host), newer = new(LillIn.Host);
            Type ofOlder = older.Copy(typeof(Twin)), ofBoth = typeof(Tuple<,>).MakeGenericType(ofOlder, newer.Copy(typeof(Twin)));
            typeof(Static<>).MakeGenericType(ofBoth).GetMethod(nameof(Static<>.Attach)).Invoke(null, [Hold(Activator.CreateInstance(ofOlder))]);
            second.Add(newer);
            older.Unload();
            return [newer];
        });
        await tracked.ShouldLeave(1);

        second.Clear();
        await tracked.ShouldLeave(0);
    }

    // No test can stop a sweep halfway, so this makes it long, and reads the box that it empties first.
    [Test]
    public void A_reader_finds_its_value_all_through_a_sweep()
    {
        Item[] keys = Many(200_000);
        for (int attempt = 0; attempt < 5; attempt++)
        {
            var map = new UnloadableWeakMap();
            foreach (Item key in keys) map.GetOrAdd(key, A);
            Task sweep = Task.Run(() => map.Call("Sweep", [new object[] { new() }]));
            while (!sweep.IsCompleted) Invariants.Require(map.Find(keys[0]) == A, "the value is found");
            sweep.Wait();
        }
    }

    [Test]
    public async Task An_owner_of_the_host_still_has_its_list_in_its_finalizer([Values] LillIn where)
    {
        Type plugin = await Dropped(where, new object());
        ConcurrentQueue<object> counts = [];
        List<object> owners = [];
        WeakReference[] tracked = Track(() =>
        {
            owners.AddRange(Enumerable.Range(0, 20).Select(_ => new Finalizable(owner => counts.Enqueue(plugin.GetMethod(nameof(Late.CountOf)).Invoke(null, [owner])))));
            foreach (object owner in owners) plugin.GetMethod(nameof(Late.Attach)).Invoke(null, [owner]);
            return [.. owners];
        });
        await tracked.ShouldLeave(20);

        owners.Clear();
        await tracked.ShouldLeave(0);
        counts.ShouldBe(Enumerable.Repeat<object>(1, 20));
    }

    [Test]
    public async Task The_last_finalizers_of_a_plugin_find_its_lists_and_may_attach([Values] LillIn where, [Values] bool callUnload)
    {
        ConcurrentQueue<int> counts = [];
        await Track(() =>
        {
            var context = new PluginContext(where);
            context.Call(Late.CountInLastFinalizers, Hold(new object()), Hold(new object()), counts);
            if (callUnload) context.Unload();
            return [context];
        }).ShouldLeave(0);
        counts.ShouldBe([3, 4, 5]);
    }

    // No object of the host holds this plug-in, so the collection that finds it dropped would also finalize its tables.
    [Test]
    public async Task The_last_finalizers_find_lists_that_only_the_plugin_had_and_tell_equal_owners_apart([Values] LillIn where, [Values] bool callUnload)
    {
        ConcurrentQueue<int> counts = [];
        await Track(() =>
        {
            var context = new PluginContext(where);
            context.Call(Late.CountTwinsInLastFinalizers, counts);
            if (callUnload) context.Unload();
            return [context];
        }).ShouldLeave(0);
        counts.ShouldBe([1, 2, -1, 1, 2, -1]);
    }

    [Test]
    public async Task Each_exclusive_key_still_moves_items_in_the_last_finalizers([Values] LillIn where)
    {
        ConcurrentQueue<int> counts = [];
        await Track(() =>
        {
            var context = new PluginContext(where);
            context.Call(Late.HandOnInLastFinalizer, Hold(new object()), counts);
            return [context];
        }).ShouldLeave(0);
        counts.ShouldBe([0, 1, 0, 1]);
    }

    [Test]
    public async Task Other_threads_find_their_lists_while_the_context_starts_to_unload([Values] LillIn where)
    {
        var context = new PluginContext(where);
        using var stop = new CancellationTokenSource();
        using var hasBegun = new SemaphoreSlim(0);
        Task<object> misses = Task.Run(() => context.Call(Late.CountMisses, hasBegun, stop.Token));
        await Task.WhenAny(hasBegun.WaitAsync(), misses);
        context.Unload();
        await Collect(rounds: 10);
        await stop.CancelAsync();
        (await misses).ShouldBe(0);
    }

    /// <summary>A plug-in that has attached to an object, and whose context object has then been dropped and finalized.</summary>
    private static async Task<Type> Dropped(LillIn where, object host)
    {
        bool isUnloading = false;
        Type plugin = Apart(() =>
        {
            var context = new PluginContext(where);
            context.Unloading += _ => isUnloading = true;
            context.Call(Late.Attach, host);
            return context.Copy(typeof(Late));
        });
        await Collect(rounds: 3);
        isUnloading.ShouldBeTrue();
        return plugin;
    }

    private object Hold(object value)
    {
        _held.Add(value);
        return value;
    }

    private sealed record Twin;

    private static class Static<T> where T : class
    {
        private static readonly LillKey<T> Key = new();

        public static void Attach(object owner) => Key.Attach(owner);
    }

    private sealed class Late(object target = null)
    {
        private static LillKey<Late> s_key;
        private static Twin[] s_twins;

        public object Target => target;

        private static LillKey<Late> Key => s_key ??= new();

        // A context that is unloading can load nothing more.
        public static void LoadLill() => Lill.CanBeAttached(null);

        public static void Attach(object owner) => Key.GetOrAttach(owner).Add(new());

        public static int CountOf(object owner) => Key.TryGetList(owner, out LillList<Late> list) ? list.Count : -1;

        public static void AttachWhenUnloading(AssemblyLoadContext context, object host, int collections) => context.Unloading += _ =>
        {
            Attach(host);
            Collect(collections).Wait();
        };

        /// <summary>Returns a new key, an owner of the plug-in's own type, and its item.</summary>
        public static object[] Adopt(object item)
        {
            var (key, owner) = (new LillExclusiveKey<object>(), new Late());
            key.Attach(owner).Add(item);
            return [key, owner, item];
        }

        /// <summary>Returns the new owners and their items.</summary>
        public static object[] AttachMany(List<object> owners, int kind, bool pointsBack)
        {
            for (int i = 0; i < 100; i++) owners.Add((Owner)kind switch { Owner.OfThePlugin => new Late(), Owner.OfThePluginInAnArray => new List<Late>[1], _ => new object() });
            foreach (object owner in owners) Key.Attach(owner).Add(new(pointsBack ? owner : null));
            return [.. owners, .. owners.Select(owner => (object)Key.GetList(owner).First)];
        }

        /// <summary>The finalizer first runs once nothing else holds the plug-in, and twice more after that.</summary>
        public static void CountInLastFinalizers(object host, object another, ConcurrentQueue<int> counts)
        {
            object own = new Late();
            Attach(own);
            Attach(host);
            Key.GetOrAttach(typeof(Late)).Add(new(new Finalizable(self =>
            {
                Attach(another);
                counts.Enqueue(CountOf(own) + CountOf(host) + CountOf(another));
                if (counts.Count < 3) GC.ReRegisterForFinalize(self);
            })));
        }

        public static void HandOnInLastFinalizer(object host, ConcurrentQueue<int> counts)
        {
            LillExclusiveKey<Late>[] keys = [new(), new()];
            foreach (var key in keys) key.Attach(host).Add(new());
            Key.Attach(typeof(Late)).Add(new(new Finalizable(heir =>
            {
                foreach (var key in keys)
                {
                    key.Attach(heir).Add(key.GetList(host).First);
                    foreach (object owner in new[] { host, heir }) counts.Enqueue(key.GetList(owner).Count);
                }
            })));
        }

        /// <summary>The finalizer runs twice, and so at least once after the map has reached its last stage.</summary>
        public static void CountTwinsInLastFinalizers(ConcurrentQueue<int> counts)
        {
            s_twins = [new(), new(), new()];
            foreach (Twin twin in new[] { s_twins[0], s_twins[1], s_twins[1] }) Attach(twin);
            Key.Attach(s_twins).Add(new(new Finalizable(self =>
            {
                foreach (Twin twin in s_twins) counts.Enqueue(CountOf(twin));
                if (counts.Count == s_twins.Length) GC.ReRegisterForFinalize(self);
            })));
        }

        public static int CountMisses(SemaphoreSlim hasBegun, CancellationToken stop)
        {
            object[] owners = [.. Enumerable.Range(0, 5000).Select(_ => new object())];
            Array.ForEach(owners, Attach);
            hasBegun.Release();
            int misses = 0;
            for (int turn = 0; !stop.IsCancellationRequested; turn++)
            {
                Attach(owners[turn % owners.Length] = new());
                misses += owners.Count(owner => CountOf(owner) != 1);
            }

            return misses;
        }
    }
}
