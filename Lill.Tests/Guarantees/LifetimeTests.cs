using static LightLinkedList.Tests.Collector;

namespace LightLinkedList.Tests;

internal sealed class LifetimeTests
{
    // Holds what a test wants alive. A local would not do: the JIT may drop it after its last use.
    private readonly List<object> _held = [];

    [Test]
    public async Task A_live_owner_keeps_its_items()
    {
        object owner = Hold(Lill.Attach(new object()));
        await Track(() => [AddNew(owner)]).ShouldLeave(1);
        Lill.GetSize(owner).ShouldBe(1);
    }

    [Test]
    public Task A_dead_owner_goes_with_its_items_even_if_they_point_back() => Track(() =>
    {
        object owner = Lill.Attach(new object());
        object[] pointsBack = [owner];
        return [Lill.Add(owner, pointsBack), pointsBack, AddNew(owner), Lill.GetList(owner)];
    }).ShouldLeave(0);

    [Test]
    public Task Owners_that_hold_each_other_go_together() => Track(() =>
    {
        object one = Lill.Attach(new object()), two = Lill.Attach(new object());
        return [Lill.Add(one, two), Lill.Add(two, one)];
    }).ShouldLeave(0);

    [Test]
    public Task A_live_item_or_list_does_not_keep_its_owner() => Track(() =>
    {
        object owner = Lill.Attach(new object());
        Hold(AddNew(owner));
        Hold(Lill.GetList(owner));
        return [owner];
    }).ShouldLeave(0);

    [Test]
    public async Task A_member_of_an_exclusive_list_keeps_its_owner_until_unlinked()
    {
        var key = Hold(new LillExclusiveKey<object>());
        object item = Hold(new object());
        WeakReference[] tracked = Track(() => [key.Attach(new object()).Add(item) ? key.GetOwner(item) : null]);
        await tracked.ShouldLeave(1);
        Apart(() => key.Unlink(item)).ShouldBeTrue();
        await tracked.ShouldLeave(0);
    }

    [Test]
    public Task A_held_exclusive_list_lets_go_of_its_detached_owner() => Track(() =>
    {
        var key = Hold(new LillExclusiveKey<object>());
        object owner = new();
        Hold(key.Attach(owner)).Removed += _ => { };
        key.Detach(owner);
        return [owner];
    }).ShouldLeave(0);

    [Test]
    public async Task An_exclusive_owner_and_its_members_go_together()
    {
        var key = Hold(new LillExclusiveKey<object>());
        await Track(() =>
        {
            object owner = new(), item = new();
            key.Attach(owner).Add(item);
            return [owner, item];
        }).ShouldLeave(0);
    }

    [Test]
    public async Task Removed_cleared_and_detached_items_go_at_once_even_in_a_walk()
    {
        Func<object, object>[] removals = [owner => Lill.GetList(owner).RemoveAll(_ => true), Lill.Clear, Lill.Detach];
        foreach (var (remove, size, inWalk) in from r in removals from s in new[] { 3, 40 } from w in new[] { false, true } select (r, s, w))
        {
            object owner = Hold(Lill.Attach(new object()));
            await Track(() =>
            {
                object[] items = [.. Enumerable.Range(0, size).Select(_ => AddNew(owner))];
                if (inWalk) Hold<object>(Lill.Iterate(owner).GetEnumerator());
                remove(owner);
                return items;
            }).ShouldLeave(0);
        }
    }

    [Test]
    public async Task An_item_removed_under_a_displaced_walk_goes_when_the_walk_ends_or_is_dropped()
    {
        foreach (string ending in new[] { "drained", "disposed", "dropped" })
        {
            var list = Hold(new LillList<object> { A }.MadeLong());
            await Track(() =>
            {
                list.Add(new object());
                IEnumerator<object> walk = list.GetEnumerator();
                list.Reverse();
                object removed = list.RemoveFirst();
                if (ending == "disposed") Hold(walk).Dispose();
                while (ending == "drained" && Hold(walk).MoveNext()) walk.Current.ShouldBe(A);
                return [removed];
            }).ShouldLeave(0);
        }
    }

    [Test]
    public async Task A_stored_cursor_or_walk_keeps_its_removed_item_until_it_is_reset_or_ended()
    {
        var list = Hold(new LillList<object>());
        LillCursor<object> cursor = list.GetCursor();
        IEnumerator<object> walk = null;
        WeakReference[] tracked = Track(() =>
        {
            list.AddRange([new object(), new object()]);
            (walk = list.GetEnumerator()).MoveNext();
            cursor.MovePrevious();
            return [list.RemoveFirst(), list.RemoveFirst()];
        });
        await tracked.ShouldLeave(2);
        Hold(cursor).Reset();
        await tracked.ShouldLeave(1);
        Hold(walk).Dispose();
        await tracked.ShouldLeave(0);
    }

    [Test]
    public Task A_sort_lets_go_of_its_comparer() => Track(() =>
    {
        var comparer = Comparer<Item>.Create(ByName);
        ListOf("cab").Sort(comparer);

        // This thread ends, and would take its scratch space with it.
        Hold(new[] { Batch<Item>.Borrow(), Batch<Item>.Borrow() });
        return [comparer];
    }).ShouldLeave(0);

    [Test]
    public async Task A_list_on_a_Type_outlasts_a_collection()
    {
        var key = new LillKey<Item>();
        key.Attach(typeof(LifetimeTests)).Add(A);
        await Collect();
        key.GetList(GetType()).ShouldBe([A]);
    }

    [Test]
    public async Task A_dropped_key_frees_its_lists_while_their_owners_live()
    {
        object owner = Hold(new object()), item = Hold(new object());
        await Track(() =>
        {
            LillList<object> plain = new LillKey<object>().Attach(owner), exclusive = new LillExclusiveKey<object>().Attach(owner);
            plain.AddRange([item, new object()]);
            exclusive.AddRange([item, new object()]);
            return [plain, plain.Last, exclusive, exclusive.Last];
        }).ShouldLeave(0);
    }

    [Test]
    public async Task Held_lists_stay_exclusive_after_their_key_is_dropped()
    {
        LillList<Item> one = null, two = null;
        await Track(() =>
        {
            var key = new LillExclusiveKey<Item>();
            (one, two) = (key.Attach(new object()), key.Attach(new object()));
            one.Add(A);
            return [key];
        }).ShouldLeave(0);
        two.Add(A);
        one.ShouldSpell("");
    }

    [Test]
    public async Task A_finalizer_still_finds_its_objects_list()
    {
        int size = -1;
        void Measure(object owner) => size = Lill.IsAttached(owner) ? Lill.GetSize(owner) : 0;

        await Track(() => [Lill.Add(Lill.Attach(new Finalizable(Measure)), A)]).ShouldLeave(0);
        size.ShouldBe(1);
    }

    [Test]
    public async Task An_item_that_a_finalizer_hands_on_leaves_its_exclusive_list()
    {
        var key = Hold(new LillExclusiveKey<object>());
        LillList<object> heir = key.Attach(Hold(new object()));
        int left = -1;
        void HandOn(object owner)
        {
            heir.AddRange(key.GetList(owner));
            left = key.GetList(owner).Count;
        }

        await Track(() =>
        {
            var owner = new Finalizable(HandOn);
            key.Attach(owner).Add(new object());
            return [owner];
        }).ShouldLeave(0);
        (heir.Count, left).ShouldBe((1, 0));
    }

    [Test]
    public async Task Finalizers_find_their_lists_while_other_owners_come_and_go()
    {
        var key = Hold(new LillKey<object>());
        int found = 0, listed = 0;
        void Look(object owner)
        {
            for (int i = 0; i < 10; i++) key.Attach(new object());
            if (key.TryGetList(owner, out LillList<object> list) && list.First == A) found++;
            if (found % 50 == 1 && key.GetOwners().Contains(owner)) listed++;
        }

        await Track(() => [.. Enumerable.Range(0, 200).Select(_ => new Finalizable(Look)).Where(owner => key.Attach(owner).Add(A))]).ShouldLeave(0);
        (found, listed).ShouldBe((200, 4));
    }

    [Test]
    public async Task A_handler_that_captures_its_owner_does_not_keep_it_and_a_collection_reports_nothing()
    {
        var plain = Hold(new LillKey<object>());
        var exclusive = Hold(new LillExclusiveKey<object>(allowCycles: false));
        int removals = 0;
        await Track(() =>
        {
            object owner = new();
            foreach (LillList<object> list in new[] { plain.Attach(owner), exclusive.Attach(owner) })
            {
                list.Added += _ => GC.KeepAlive(owner);
                list.Removed += _ => removals++;
                list.AddRange([new object()]);
            }

            return [owner];
        }).ShouldLeave(0);
        removals.ShouldBe(0);
    }

    [Test]
    public async Task A_list_lets_go_of_delivered_items_and_of_its_last_handler()
    {
        var list = Hold(new LillList<object>());
        Action<object> handler = _ => { };
        list.Removed += handler;
        await Track(() =>
        {
            object item = new();
            list.Add(item);
            list.Clear();
            return [item];
        }).ShouldLeave(0);

        await Track(() =>
        {
            object events = list.Field("_admission");
            list.Removed -= handler;
            return [events.ShouldNotBeNull()];
        }).ShouldLeave(0);
    }

    [Test]
    public async Task Memory_levels_off_over_a_million_short_lived_owners()
    {
        var key = Hold(new LillKey<Item>());
        await ShouldLevelOff(() => key.Attach(new object()).Add(A));
    }

    [Test]
    public async Task Memory_levels_off_over_a_million_detach_and_attach_cycles()
    {
        object owner = Hold(Lill.Attach(new object()));
        await ShouldLevelOff(() => Lill.Add(Lill.Attach(Lill.Detach(owner)), A));
    }

    [Test]
    public async Task Abandoned_enumerators_do_not_make_memory_grow_under_churn()
    {
        var list = Hold(new LillList<Item>(Many(20)));
        Hold<object>(list.GetEnumerator());
        await ShouldLevelOff(() =>
        {
            list.GetEnumerator().MoveNext();
            list.Add(list.RemoveFirst());
        });
    }

    /// <summary>A million steps. A leak of four bytes in each of the last 800,000 fails.</summary>
    private static async Task ShouldLevelOff(Action step)
    {
        async Task<long> After(int batches)
        {
            for (int batch = 0; batch < batches; batch++)
            {
                for (int i = 0; i < 10_000; i++) step();
                await Collect();
            }

            return await RetainedBytes();
        }

        long early = await After(20);
        (await After(80) - early).ShouldBeLessThan(3_000_000);
    }

    private static object AddNew(object owner) => Lill.GetTail(Lill.Add(owner, new object()));

    private T Hold<T>(T value)
    {
        _held.Add(value);
        return value;
    }
}
