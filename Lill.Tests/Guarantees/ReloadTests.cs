namespace LightLinkedList.Tests;

/// <summary>Bulk calls in a plug-in, whose scratch space may not be in a thread static.</summary>
internal sealed class ReloadTests
{
    public enum BulkCall { Sort, AddRange, RemoveAll, Splice, AddSorted }

    [Test]
    public void A_thread_that_outlives_one_version_of_a_plugin_does_not_harm_the_next([Values] BulkCall call, [Values(LillIn.Host, LillIn.Plugin)] LillIn where) =>
        new ChildProcess(Reload, (int)call, (int)where).Run().ShouldBe(Enumerable.Repeat((long)Script.Types, 20));

    // Splice returns a new array, which is empty here. The script keeps it, or the JIT would sometimes leave it out.
    [Test]
    public void A_bulk_call_in_a_plugin_makes_no_garbage_once_warm([Values] BulkCall call, [Values] LillIn where) =>
        new PluginContext(where).Call(Script.GarbageOf, (int)call).ShouldBe(call == BulkCall.Splice ? 3L * IntPtr.Size : 0L);

    [Test]
    public void Threads_of_a_plugin_never_share_scratch_space([Values] LillIn where) =>
        new PluginContext(where).Call(Script.CountMissortedOnThreads).ShouldBe(0);

    /// <summary>How many of the second version's static fields are whole, for each number of types that the first one used.</summary>
    private static long[] Reload(int call, int where) => [.. Enumerable.Range(0, 20).Select(types =>
    {
        using SemaphoreSlim hasCalled = new(0), mayEnd = new(0);
        Thread worker = null;
        int whole = 0;
        UseAndUnload((LillIn)where, first =>
        {
            worker = Start(new([() => first.Call(Script.SetFieldsThenCall, types, call)]), hasCalled, mayEnd);
            hasCalled.Wait();
        });
        UseAndUnload((LillIn)where, second =>
        {
            second.Call(Script.CallThenSetFields, call);
            mayEnd.Release();
            worker.Join();
            CollectTwice();
            whole = (int)second.Call(Script.CountWholeFields);
        });
        return (long)whole;
    })];

    private static void UseAndUnload(LillIn where, Action<PluginContext> use)
    {
        Collector.Track(() =>
        {
            var context = new PluginContext(where);
            use(context);
            context.Unload();
            return [context];
        }).ShouldLeave(0).Wait();
        CollectTwice();
    }

    // The runtime finishes freeing a context or a thread some time after it seems to be gone.
    private static void CollectTwice()
    {
        Collector.Collect(rounds: 2).Wait();
    }

    // The job comes in a stack, so that the waiting thread has let go of it.
    private static Thread Start(Stack<Action> job, SemaphoreSlim hasCalled, SemaphoreSlim mayEnd)
    {
        void Work() => job.Pop()();
        var thread = new Thread(() =>
        {
            Work();
            hasCalled.Release();
            mayEnd.Wait();
        })
        { IsBackground = true };
        thread.Start();
        return thread;
    }

    private sealed class Script(int rank)
    {
        public const int Types = 30;

        private static readonly Comparer<Script> ByRank = Comparer<Script>.Create((a, b) => a.Rank - b.Rank);

        private int Rank => rank;

        public static void SetFieldsThenCall(int types, int call)
        {
            Field<Script>.Set(types);
            Prepare(call)();
        }

        public static void CallThenSetFields(int call)
        {
            Prepare(call)();
            Field<Script>.Set(Types);
        }

        public static int CountWholeFields() => Field<Script>.CountWhole(Types);

        public static long GarbageOf(int call) => Collector.AllocatedOnceWarm(() => Prepare(call));

        public static int CountMissortedOnThreads() => Enumerable.Range(0, 4).AsParallel().Sum(_ =>
        {
            Script[] items = [new(3), new(1), new(2)];
            LillList<Script> list = [];
            return Enumerable.Range(0, 50_000).Count(_ =>
            {
                list.Clear();
                list.AddRange(items);
                list.Sort(ByRank);
                return list.Count != 3 || list.First != items[1] || list.Last != items[0];
            });
        });

        private static Action Prepare(int call)
        {
            LillList<Script> list = [new(2), new(1)];
            Script[] more = [new(3)];
            Predicate<Script> isFirst = item => item.Rank == 1;
            return (BulkCall)call switch
            {
                BulkCall.Sort => () => list.Sort(ByRank),
                BulkCall.AddRange => () => list.AddRange(more),
                BulkCall.RemoveAll => () => list.RemoveAll(isFirst),
                BulkCall.Splice => () => GC.KeepAlive(list.Splice(1, 0, more)),
                _ => () => list.AddSorted(more[0], ByRank),
            };
        }
    }

    /// <summary>Each level of nesting is another type, with a static field of its own.</summary>
    private sealed class Field<T>
    {
        private static Field<T> s_value;
        private static WeakReference s_witness;

        public static void Set(int types)
        {
            if (types == 0) return;

            s_witness = new(s_value = new());
            Field<Field<T>>.Set(types - 1);
        }

        public static int CountWhole(int types) => types == 0 ? 0 : (s_witness.Target == s_value ? 1 : 0) + Field<Field<T>>.CountWhole(types - 1);
    }
}
