// What .ci/engines runs on Mono, which finalizes weak references at exit and when a domain unloads, even reachable ones.
// Finalizers that use lists at that time must not crash the process, whichever of those references have gone.

using System;
using System.Collections.Generic;
using System.Threading;
using LightLinkedList;

internal sealed class Owner
{
    private static readonly List<Owner> Live = new List<Owner>();
    private static readonly LillKey<object> Key = new LillKey<object>();
    private static readonly LillExclusiveKey<object>[] Exclusive = { new LillExclusiveKey<object>(), new LillExclusiveKey<object>(allowCycles: false) };
    private static int s_finalized;

    // Each is guarded, or needs no guard. They take a key, an owner, one of its items, and the list that it was given.
    private static readonly Action<LillExclusiveKey<object>, object, object, LillList<object>>[] Calls =
    {
        (key, owner, item, held) => { if (key.IsAttached(owner)) key.Detach(owner); },
        (key, owner, item, held) => { if (key.IsAttached(owner)) key.GetList(owner).Clear(); },
        (key, owner, item, held) => { if (key.IsAttached(owner)) key.GetList(owner).Add(new object()); },
        (key, owner, item, held) => { if (!key.IsAttached(owner)) key.Attach(owner); },
        (key, owner, item, held) => key.Unlink(item),
        (key, owner, item, held) => key.GetOrAttach(owner).RemoveFirst(),
        (key, owner, item, held) => key.GetOrAttach(new object()).Add(item),
        (key, owner, item, held) => key.GetOwners(),
        (key, owner, item, held) => held.Clear(),
        (key, owner, item, held) => held.Splice(0, held.Count, new[] { item, new object() }),
    };

    private readonly object[] _items = { new object(), new object() };
    private readonly LillList<object>[] _lists = new LillList<object>[Exclusive.Length];
    private readonly int _number = Live.Count;

    ~Owner()
    {
        for (int i = 0; i < 300; i++) Lill.IsAttached(new object());
        if (!Lill.IsAttached(this)) Lill.Attach(this);
        Key.GetOrAttach(this);
        for (int k = 0; k < Exclusive.Length; k++) Calls[_number % Calls.Length](Exclusive[k], this, _items[0], _lists[k]);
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
        foreach (Owner owner in Live)
        {
            Key.Attach(owner);
            for (int k = 0; k < Exclusive.Length; k++)
            {
                owner._lists[k] = Exclusive[k].Attach(owner);
                owner._lists[k].AddRange(owner._items);
            }
        }

        // This empties the nursery, so that new objects get the addresses, and so the hashes, that the owners had.
        GC.Collect();
    }
}
