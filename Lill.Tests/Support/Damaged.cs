using System.Runtime.ExceptionServices;
using static LightLinkedList.Tests.Invariants;

namespace LightLinkedList.Tests;

/// <summary>Makes a call on a damaged list, and holds it to two rules: it ends, and every other list goes on working.</summary>
internal static class Damaged
{
    private static readonly TimeSpan Deadline = TimeSpan.FromSeconds(15);

    public static void ShouldEnd(string name, Action call)
    {
        if (ErrorIn(name, call) is { } error) ExceptionDispatchInfo.Capture(error).Throw();
    }

    public static void ShouldSaySo(string name, Action call) =>
        ErrorIn(name, call).ShouldBeOfType<InvalidOperationException>(name).Message.ShouldContain("another thread");

    /// <summary>What the call threw, or null. WebAssembly has no threads, and so no deadline.</summary>
    public static Exception ErrorIn(string name, Action call)
    {
        Exception error = null, harm = null;
        void Run()
        {
            error = Caught(call);
            harm = Caught(CheckOtherLists);
        }

        if (Collector.InBrowser)
        {
            Run();
        }
        else
        {
            var thread = new Thread(Run) { IsBackground = true };
            thread.Start();
            if (!thread.Join(Deadline)) throw new TimeoutException($"On a damaged list, {name} did not end.");
        }

        return harm is null ? error : throw new InvalidOperationException($"On a damaged list, {name} harmed another list.", harm);
    }

    /// <summary>Uses what lists share: the array of the empty ones, and the scratch space of this thread.</summary>
    public static void CheckOtherLists()
    {
        var list = new LillList<Item>();
        Check(list);
        list.AddRange([C, A, B, A]);
        list.Sort(ByName);
        Require(list.Spell() == "abc", "another list works");
    }

    private static Exception Caught(Action call)
    {
        try { call(); }
        catch (Exception error) { return error; }
        return null;
    }
}
