// What .ci/engines runs on Mono, which finalizes weak references at exit and when a domain unloads, even reachable ones.
// Finalizers that look owners up at that time must not crash the process.

using System;
using System.Collections.Generic;
using System.Threading;
using LightLinkedList;

internal sealed class Owner
{
    private static readonly List<Owner> Live = new List<Owner>();
    private static readonly LillKey<object> Key = new LillKey<object>();
    private static int s_finalized;

    ~Owner()
    {
        for (int i = 0; i < 300; i++) Lill.IsAttached(new object());
        Key.GetOrAttach(this);
        if (Interlocked.Increment(ref s_finalized) == Live.Count) Console.WriteLine("all finalized");
    }

    private static void Main(string[] args)
    {
        if (args[0] == "exit")
        {
            Populate();
            return;
        }

        var domain = AppDomain.CreateDomain("game");
        domain.DoCallBack(Populate);
        AppDomain.Unload(domain);
    }

    private static void Populate()
    {
        for (int i = 0; i < 1000; i++) Live.Add(Lill.Add(Lill.Attach(new Owner()), new object()));
        foreach (Owner owner in Live) Key.Attach(owner);

        // This empties the nursery, so that new objects get the addresses, and so the hashes, that the owners had.
        GC.Collect();
    }
}
