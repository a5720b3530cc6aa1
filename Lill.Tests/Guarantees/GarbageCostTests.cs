namespace LightLinkedList.Tests;

/// <summary>Random calls on a short or a reserved list, in a walk and outside one, allocate only where the guide says.</summary>
internal sealed class GarbageCostTests
{
    private static readonly Comparison<Item> Order = ByName;

    [Test]
    public void A_list_that_stays_within_its_room_makes_no_garbage([Values(4, 8, 15, 16, 20, 21, 42, 200)] int room, [Values] bool withHandlers)
    {
        for (int seed = 0; seed < 4; seed++)
        {
            // The first run warms the thread's scratch space. WebAssembly's interpreter may take several to warm up.
            FirstGarbage(seed, room, withHandlers);
            string garbage = FirstGarbage(seed, room, withHandlers);
            for (int retry = 0; garbage is not null && Collector.InBrowser && retry < 3; retry++) garbage = FirstGarbage(seed, room, withHandlers);
            garbage.ShouldBeNull();
        }
    }

    private static string FirstGarbage(int seed, int room, bool withHandlers)
    {
        var random = new Random(seed);
        Item[] pool = Many(2 * room);
        LillList<Item> list = Warm(pool, room, withHandlers);
        var walk = list.GetEnumerator();
        string first = null;
        for (int step = 0; step < 300; step++)
        {
            int count = list.Count, at = random.Next(count + 1), range = random.Next(2) == 0 ? count - at : random.Next(count - at + 1);
            Item any = count < room ? pool[random.Next(pool.Length)] : list.First;
            Item member = count > 0 ? list.GetAt(random.Next(count)) : null, stranger = pool.First(item => !list.Contains(item));

            // Entries with many repeats, and no more new items than there will be room for.
            Item[] Source(int free)
            {
                Item[] choice = [.. pool.Where(item => !list.Contains(item)).Take(free), .. list.Take(at).Take(3)];
                return [.. Enumerable.Range(0, choice.Length * random.Next(4)).Select(_ => choice[random.Next(choice.Length)])];
            }

            Item[] more = Source(room - count), replacements = Source(room - count + range);
            (string Name, bool NeedsAMember, Action Call)[] calls =
            [
                ("Add", false, () => list.Add(any)),
                ("AddFirst", false, () => list.AddFirst(any)),
                ("AddSorted", false, () => list.AddSorted(any, Order)),
                ("AddRange", false, () => list.AddRange(more)),
                ("AddRange of itself", false, () => list.AddRange(list)),
                ("Splice", false, () => list.Splice(at, range, replacements)),
                ("Remove", false, () => list.Remove(member)),
                ("RemoveAll", false, () => list.RemoveAll(static item => item.Name[item.Name.Length - 1] == '3')),
                ("Clear", false, list.Clear),
                ("Sort", false, () => list.Sort(Order)),
                ("Reverse", false, list.Reverse),
                ("EnsureCapacity", false, () => list.EnsureCapacity(room)),
                ("MoveToFirst", true, () => list.MoveToFirst(member)),
                ("Swap", true, () => list.Swap(member, list.Last)),
                ("Replace", true, () => list.Replace(member, stranger)),
                ("RemoveAt", true, () => list.RemoveAt(list.IndexOf(member))),
                ("a step of the walk", false, () => _ = walk.MoveNext() && list.Contains(walk.Current)),
                ("a move of the walk's item", false, () => { if (walk.MoveNext()) list.MoveToLast(walk.Current); }),
                ("a new walk", false, () => walk.Reset()),
                ("the end of the walk", false, () => walk.Dispose()),
            ];
            var (name, needsAMember, call) = calls[random.Next(calls.Length)];
            if (needsAMember && member is null) continue;

            Item[] result = null;
            long allowed = name == "Splice" ? Collector.AllocatedBy(() => result = new Item[range]) : 0, bytes = Collector.AllocatedBy(call);
            if (bytes > allowed) first ??= $"Seed {seed}, step {step}: {name} allocated {bytes} bytes.";
        }

        return first;
    }

    /// <summary>Allocates all that the guide allows: the list's room, one spare array, and a queue for its events.</summary>
    private static LillList<Item> Warm(Item[] pool, int room, bool withHandlers)
    {
        var list = new LillList<Item>();
        list.EnsureCapacity(room);
        foreach (Item item in pool.Take(room)) list.Add(item);
        foreach (Item _ in list) list.MoveToFirst(list.Last);
        if (!withHandlers) return list;

        list.Added += _ => { };
        list.Removed += _ => { };
        list.ReserveEvents(adding: room, removing: room);
        return list;
    }
}
