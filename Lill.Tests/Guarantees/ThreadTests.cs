namespace LightLinkedList.Tests;

internal sealed class ThreadTests
{
    private const int Threads = 4;

    [Test]
    public void Exactly_one_of_several_racing_Attach_calls_wins()
    {
        // Every other owner was attached before, which is another path.
        object[] owners = [.. Many(2_000).Select((owner, i) => i % 2 == 0 ? owner : Lill.Detach(Lill.Attach(owner)))];
        int[] wins = new int[owners.Length];
        RaceOver(owners.Length, (_, i) =>
        {
            try
            {
                Lill.Attach(owners[i]);
                Interlocked.Increment(ref wins[i]);
            }
            catch (InvalidOperationException)
            {
                Lill.IsAttached(owners[i]).ShouldBeTrue();
            }
        });
        wins.Distinct().ShouldBe([1]);
    }

    [Test]
    public void A_look_up_does_not_wait_for_a_listing()
    {
        var map = new WeakMap<Item>();
        map.GetOrAdd(A, B);
        map.Keys(_ =>
        {
            Item found = null;
            var reader = new Thread(() => found = map.Find(A)) { IsBackground = true };
            reader.Start();
            return reader.Join(TimeSpan.FromMinutes(1)) && found == B;
        }).ShouldBe([A]);
    }

    [Test]
    public void Racing_GetOrAttach_calls_get_the_same_list()
    {
        var plain = new LillKey<Item>();
        var exclusive = new LillExclusiveKey<Item>();
        Item[] owners = Many(2_000);
        var got = new (object, object)[Threads, owners.Length];
        RaceOver(owners.Length, (thread, i) => got[thread, i] = (plain.GetOrAttach(owners[i]), exclusive.GetOrAttach(owners[i])));
        got.Cast<(object, object)>().Distinct().Count().ShouldBe(owners.Length);
    }

    [Test]
    public void Separate_lists_of_the_same_items_are_edited_in_parallel()
    {
        Item[] items = Many(50);
        Race(_ =>
        {
            for (int round = 0; round < 500; round++)
            {
                object owner = Lill.Attach(new object());
                foreach (Item item in items) Lill.Add(owner, item);
                Lill.Each(owner, item => Lill.Add(Lill.Remove(owner, item), item));
                Lill.Iterate(owner).SequenceEqual(items).ShouldBeTrue();
            }
        });
    }

    [Test]
    public void Many_readers_leave_the_walk_rule_intact()
    {
        foreach (bool walkOpenMeanwhile in new[] { false, true })
        {
            var list = LongListOf("abc");
            IEnumerator<Item> open = walkOpenMeanwhile ? list.GetEnumerator() : null;
            Race(_ =>
            {
                int visits = 0;
                for (int i = 0; i < 200_000; i++)
                {
                    foreach (Item item in list) visits += list.Contains(item) ? 1 : 0;
                }

                visits.ShouldBe(600_000);
            });

            list.Table.HasOpenWalks.ShouldBe(walkOpenMeanwhile);
            open ??= list.GetEnumerator();
            list.Reverse();
            Enumerable.Range(0, 4).Select(_ => open.MoveNext() ? open.Current : null).ShouldBe([A, B, C, null]);
        }
    }

    [Test]
    public void Many_readers_find_the_same_positions()
    {
        const int Size = 500;
        LillList<Item>[] lists = [.. Enumerable.Range(0, 300).Select(_ => new LillList<Item>(Many(Size)))];
        foreach (var list in lists) list.MoveTo(Size / 3, list.First);
        RaceOver(lists.Length, (thread, i) =>
        {
            Item[] expected = lists[i].ToArray();
            int step = thread switch { 0 => 1, 1 => Size - 1, _ => 7 * thread };
            for (int k = 0, at = 0; k < Size; at = ++k * step % Size)
                Invariants.Require((i + thread) % 3 == 0 ? lists[i].IndexOf(expected[at]) == at : lists[i][at] == expected[at], "the look-up is right");
        });

        // The edit trusts what the readers learnt.
        foreach (var list in lists)
        {
            list.Remove(list.ToArray()[Size - 21]);
            Invariants.Check(list);
        }
    }

    [Test]
    public void A_walk_may_end_on_another_thread()
    {
        var list = LongListOf("abc");
        IEnumerator<Item> walk = list.GetEnumerator();
        Collector.Apart(() => { walk.Dispose(); return list.Table.HasOpenWalks; }).ShouldBeFalse();
    }

    [Test]
    public void Readers_share_a_list_whose_writers_move_the_items_they_are_on([Values(12, 20)] int size)
    {
        var list = new LillList<Item>(Many(size));
        using var gate = new ReaderWriterLockSlim();
        Race(_ =>
        {
            for (int round = 0; round < 2_000; round++)
            {
                bool writes = round % 4 == 0;
                if (writes) gate.EnterWriteLock();
                else gate.EnterReadLock();
                try
                {
                    Item[] expected = list.ToArray();
                    int at = 0;
                    foreach (Item item in list)
                    {
                        Invariants.Require(item == expected[at++], "the walk rule");
                        if (writes) list.MoveToLast(at == 1 && round % 64 == 0 ? expected[1] : item);
                        if (at == 3) break;
                    }
                }
                finally
                {
                    if (writes) gate.ExitWriteLock();
                    else gate.ExitReadLock();
                }
            }
        });
        list.Table.HasOpenWalks.ShouldBeFalse();
        Invariants.Check(list);
    }

    [Test]
    public void Owners_are_listed_while_others_are_attached()
    {
        var key = new LillKey<Item>();
        Item[] owners = Many(100 * Threads);
        RaceOver(100, (thread, i) =>
        {
            key.Attach(owners[(i * Threads) + thread]);
            key.GetOwners().Intersect(owners.Take(i * Threads)).Count().ShouldBe(i * Threads);
        });
    }

    [Test]
    public void A_walk_whose_copy_has_ended_does_not_disturb_a_walk_on_another_thread([Values] Side side)
    {
        var list = side == Side.Long ? LongListOf("abc") : ListOf("abc");
        using (var walk = list.GetEnumerator()) walk.Rest();
        Collector.Apart(() => list.Select(item =>
        {
            if (item == A && list.First == A) list.Reverse();
            return item;
        }).Spell()).ShouldBe("abc");
    }

    [Test]
    public void A_narrowed_walk_shows_a_second_thread_no_item_of_another_type([Values(9, 90)] int size)
    {
        LillList<Item> list = [.. Many(size), A];
        IEnumerator<object> walk = list.OfType<Vowel>().GetEnumerator();
        int strangers = 0, rounds = 0;
        Race(thread =>
        {
            while (Volatile.Read(ref rounds) < 100_000)
            {
                if (thread == 0)
                {
                    walk.MoveNext();
                    walk.Reset();
                    rounds++;
                }
                else if (walk.Current is { } seen && seen != A)
                {
                    strangers++;
                }
            }
        });
        strangers.ShouldBe(0);
    }

    // A Debug build asserts the invariants that the race breaks. The portable build does not guard against .NET's JIT: see RacyField.
#if !DEBUG && !(PORTABLE && NET)
    [Test]
    public void Unsynchronised_writers_neither_hang_nor_harm_other_lists()
    {
        Item[] items = Many(40);
        LillList<Item>[] lists = [.. Enumerable.Range(0, 200).Select(_ => new LillList<Item>())];
        RaceOver(lists.Length, (thread, i) =>
        {
            var random = new Random((i * Threads) + thread);
            for (int step = 0, errors = 0; step < 3_000 && errors < 10; step++)
            {
                try { Misuse(lists[i], items[random.Next(i % 2 == 0 ? 6 : 40)], random.Next(15)); }
                catch (SystemException e) when (LeavesMemorySafe(e)) { errors++; }
            }

            Damaged.CheckOtherLists();
        });
    }

    // A list that is nearly empty keeps changing between an array of its own and the one that all empty lists share.
    [Test]
    public void Writers_that_race_to_fill_and_trim_a_list_harm_no_other()
    {
        LillList<Item>[] lists = [.. Enumerable.Range(0, 300).Select(_ => new LillList<Item>())];
        RaceOver(lists.Length, (_, i) =>
        {
            for (int step = 0, errors = 0; step < 3_000 && errors < 3; step++)
            {
                try
                {
                    lists[i].Add(A);
                    lists[i].Remove(A);
                    lists[i].TrimExcess();
                }
                catch (SystemException e) when (LeavesMemorySafe(e)) { errors++; }
            }

            Damaged.CheckOtherLists();
        });
    }

    [Test]
    public void An_exclusive_key_reports_again_after_threads_have_raced_on_its_lists()
    {
        LillExclusiveKey<Item>[] keys = [.. Enumerable.Range(0, 100).Select(_ => new LillExclusiveKey<Item>())];
        foreach (var key in keys) key.Added += (_, _) => { };
        RaceOver(keys.Length, (_, i) =>
        {
            LillList<Item> list = keys[i].Attach(new object());
            Item[] items = Many(9);
            for (int step = 0; step < 100; step++)
            {
                try { list.Splice(0, list.Count, items); }
                catch (SystemException e) when (LeavesMemorySafe(e)) { break; }
            }

            Damaged.CheckOtherLists();
        });

        foreach (var key in keys)
        {
            string heard = "";
            key.Attach(X).Added += item => heard += item;
            key.GetList(X).AddRange([A, B]);
            heard.ShouldBe("ab");
        }
    }

    private static bool LeavesMemorySafe(SystemException error) => error is not (AccessViolationException or InvalidCastException);

    private static void Misuse(LillList<Item> list, Item item, int choice)
    {
        if (choice < 3) list.Add(item);
        else if (choice < 5) list.Remove(item);
        else if (choice == 5 && list.IndexOf(item) >= 0) list.MoveToFirst(item);
        else if (choice == 6) list.Cast<object>().All(member => member is null or Item).ShouldBeTrue();
        else if (choice == 7) _ = list.Reversed.Any(member => { list.MoveToFirst(member); return member == item; });
        else if (choice == 8) list.Sort(ByName);
        else if (choice == 9) list.AddRange([item, A]);
        else if (choice == 10) list.Insert(list.Count / 2, item);
        else if (choice == 11) list.RemoveAt(list.Count / 2);
        else if (choice == 12 && list.Contains(item)) list.Swap(item, list.Last);
        else if (choice == 13 && !list.Contains(item)) list.Replace(list[0], item);
        else list.TrimExcess();
    }
#endif

    /// <summary>All threads begin each step together.</summary>
    private static void RaceOver(int steps, Action<int, int> step)
    {
        using var barrier = new Barrier(Threads);
        Race(thread =>
        {
            try
            {
                for (int i = 0; i < steps; i++)
                {
                    barrier.SignalAndWait();
                    step(thread, i);
                }
            }
            finally
            {
                barrier.RemoveParticipant();
            }
        });
    }

    private static void Race(Action<int> work)
    {
        Task[] tasks = [.. Enumerable.Range(0, Threads).Select(thread =>
            Task.Factory.StartNew(() => work(thread), CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default))];
        Task.WaitAll(tasks, TimeSpan.FromMinutes(5)).ShouldBeTrue("a thread hung");
    }
}
