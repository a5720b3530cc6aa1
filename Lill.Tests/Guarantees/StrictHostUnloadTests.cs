using System.Reflection;
using System.Runtime.InteropServices;
using static LightLinkedList.Tests.Collector;

namespace LightLinkedList.Tests;

/// <summary>Hosts whose code must not run on the finalizer thread. A fault there ends or hangs the process, so each has its own.</summary>
/// <remarks><c>.ci/runtimes</c> runs these with every build of Lill.</remarks>
internal sealed class StrictHostUnloadTests
{
    public enum Use { UsedKey, UnusedKey, ExclusiveKey, HugeBatch }

    public enum Loader { Lenient, SelfContained, FailsOnceUnloading, TakesALock }

    [Test]
    public void The_plugin_unloads_and_the_finalizer_thread_never_calls_Load([Values] Use use, [Values] Loader loader) =>
        new ChildProcess(UseAndUnload, (int)use, (int)loader) { Deadline = TimeSpan.FromMinutes(1) }.Run().ShouldBe([0]);

    [Test]
    public async Task A_context_unloads_beside_a_successor_that_equals_it([Values] LillIn where)
    {
        object host = new();
        NamedContext successor = new(where);
        await Track(() =>
        {
            var context = new NamedContext(where);
            context.Call(Bare.AttachOwnType, host);
            context.Unload();
            return [context];
        }).ShouldLeave(0);
        successor.Comparisons.ShouldBe(0);
        GC.KeepAlive(host);
    }

    [Test]
    public void A_job_that_throws_is_tried_again_and_ends_no_process() => new ChildProcess(ThrowTwice).Run().ShouldBe([3]);

    /// <summary>The calls of <c>Load</c> on the finalizer thread.</summary>
    private static long[] UseAndUnload(Use use, Loader loader)
    {
        var host = new Host(loader);
        List<object> owners = [.. Enumerable.Range(0, 2000).Select(i => i % 2 == 0 ? new object() : new List<Uri>[1])];
        List<object> held = [];
        WeakReference[] tracked = Track(() =>
        {
            var context = new StrictContext(host);
            held.Add(context.Call(use switch { Use.UsedKey => Bare.Attach, Use.UnusedKey => Bare.MakeKey, Use.ExclusiveKey => Bare.Adopt, _ => Bare.AddAtOnce }, [owners.ToArray()]));
            context.Unload();
            return [context];
        });

        // The host holds on for a while, and some owners die meanwhile, so that the finalizer does all that it can do.
        lock (host)
        {
            tracked.ShouldLeave(1).Wait();
            owners.RemoveRange(0, 1000);
            tracked.ShouldLeave(1).Wait();
            held.Clear();
            tracked.ShouldLeave(0).Wait();
        }

        GC.KeepAlive(owners);
        return [host.LoadsByFinalizer];
    }

    private static long[] ThrowTwice()
    {
        int calls = 0;
        Track(() => [new AtEachCollection(() => ++calls < 3 ? throw new FileLoadException() : true, rooted: new())]).ShouldLeave(0).Wait();
        return [calls];
    }

    private sealed class Host
    {
        private int _finalizerThread;

        public Host(Loader loader)
        {
            Loader = loader;
            Track(() => [new Finalizable(_ => _finalizerThread = Environment.CurrentManagedThreadId)]).ShouldLeave(0).Wait();
        }

        public Loader Loader { get; }

        public int LoadsByFinalizer { get; private set; }

        public void NoteLoad() => LoadsByFinalizer += Environment.CurrentManagedThreadId == _finalizerThread ? 1 : 0;
    }

    private sealed class StrictContext(Host host) : PluginContext(LillIn.Plugin)
    {
        protected override Assembly Load(AssemblyName assemblyName)
        {
            host.NoteLoad();
            ObjectDisposedException.ThrowIf(host.Loader == Loader.FailsOnceUnloading && !All.Contains(this), this);
            if (host.Loader == Loader.TakesALock)
            {
                lock (host) return base.Load(assemblyName);
            }

            // A self-contained plug-in has its own copy of the framework, whose files in turn ask for each other.
            string copy = Path.Combine(RuntimeEnvironment.GetRuntimeDirectory(), $"{assemblyName.Name}.dll");
            return host.Loader == Loader.SelfContained && File.Exists(copy) ? LoadFromAssemblyPath(copy) : base.Load(assemblyName);
        }
    }

    private sealed class NamedContext(LillIn where) : PluginContext(where)
    {
        private static int s_comparisons;

        public int Comparisons => s_comparisons;

        public override bool Equals(object obj) => Interlocked.Increment(ref s_comparisons) > 0 && obj is NamedContext other && other.Name == Name;

        public override int GetHashCode()
        {
            Interlocked.Increment(ref s_comparisons);
            return Name.Length;
        }
    }

    /// <summary>A plug-in that uses nothing but Lill, and so loads no assembly for it. What a method returns keeps the plug-in loaded.</summary>
    private sealed class Bare
    {
        private static LillKey<Bare> s_key;

        public static object Attach(object[] owners)
        {
            foreach (object owner in owners) Lill.Attach(owner);
            return new Bare();
        }

        public static object MakeKey(object[] _) => new LillKey<Bare>();

        public static object Adopt(object[] owners)
        {
            var key = new LillExclusiveKey<object>(allowCycles: false);
            foreach (object owner in owners) key.Attach(owner).Add(new Bare());
            return key;
        }

        // Scratch space of this size has a finalizer of its own.
        public static object AddAtOnce(object[] _)
        {
            var items = new object[70_000];
            for (int i = 0; i < items.Length; i++) items[i] = new();
            return new LillList<object>(items);
        }

        public static void AttachOwnType(object host) => (s_key ??= new()).Attach(host).Add(new());
    }
}
