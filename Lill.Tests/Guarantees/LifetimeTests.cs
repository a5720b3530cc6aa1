using static LightLinkedList.Tests.Collector;

namespace LightLinkedList.Tests;

/// <summary>Also run on Mono, by a runner that knows only parameterless tests.</summary>
internal sealed class LifetimeTests
{
    // Holds what a test wants alive. A local would not do: the JIT may drop it after its last use.
    private readonly List<object> _held = [];

    [Test]
    public void A_live_owner_keeps_its_items()
    {
        object owner = Hold(Lill.Attach(new object()));
        Track(() => [AddNew(owner)]).Survivors().ShouldBe(1);
        Lill.GetSize(owner).ShouldBe(1);
    }

    [Test]
    public void A_dead_owner_goes_with_its_items_even_if_they_point_back() => Track(() =>
    {
        object owner = Lill.Attach(new object());
        object[] pointsBack = [owner];
        return [Lill.Add(owner, pointsBack), pointsBack, AddNew(owner), Lill.GetList(owner)];
    }).Survivors().ShouldBe(0);

    [Test]
    public void Owners_that_hold_each_other_go_together() => Track(() =>
    {
        object one = Lill.Attach(new object()), two = Lill.Attach(new object());
        return [Lill.Add(one, two), Lill.Add(two, one)];
    }).Survivors().ShouldBe(0);

    [Test]
    public void A_live_item_or_list_does_not_keep_its_owner() => Track(() =>
    {
        object owner = Lill.Attach(new object());
        Hold(AddNew(owner));
        Hold(Lill.GetList(owner));
        return [owner];
    }).Survivors().ShouldBe(0);

    [Test]
    public void A_member_of_an_exclusive_list_keeps_its_owner_until_unlinked()
    {
        var key = Hold(new LillExclusiveKey<object>());
        object item = Hold(new object());
        WeakReference[] tracked = Track(() => [key.Attach(new object()).Add(item) ? key.GetOwner(item) : null]);
        tracked.Survivors().ShouldBe(1);
        Apart(() => key.Unlink(item)).ShouldBeTrue();
        tracked.Survivors().ShouldBe(0);
    }

    [Test]
    public void An_exclusive_owner_and_its_members_go_together()
    {
        var key = Hold(new LillExclusiveKey<object>());
        Track(() =>
        {
            object owner = new(), item = new();
            key.Attach(owner).Add(item);
            return [owner, item];
        }).Survivors().ShouldBe(0);
    }

    [Test]
    public void Removed_cleared_and_detached_items_go_at_once_even_in_a_walk()
    {
        Func<object, object>[] removals = [owner => Lill.GetList(owner).RemoveAll(_ => true), Lill.Clear, Lill.Detach];
        foreach (var (remove, size, inWalk) in from r in removals from s in new[] { 3, 40 } from w in new[] { false, true } select (r, s, w))
        {
            object owner = Hold(Lill.Attach(new object()));
            Track(() =>
            {
                object[] items = [.. Enumerable.Range(0, size).Select(_ => AddNew(owner))];
                if (inWalk) Hold<object>(Lill.Iterate(owner).GetEnumerator());
                remove(owner);
                return items;
            }).Survivors().ShouldBe(0);
        }
    }

    [Test]
    public void An_item_removed_under_a_displaced_walk_goes_when_the_walk_ends_or_is_dropped()
    {
        foreach (string ending in new[] { "drained", "disposed", "dropped" })
        {
            var list = Hold(new LillList<object> { A });
            Track(() =>
            {
                list.Add(new object());
                IEnumerator<object> walk = list.GetEnumerator();
                list.Reverse();
                object removed = list.RemoveFirst();
                if (ending == "disposed") Hold(walk).Dispose();
                while (ending == "drained" && Hold(walk).MoveNext()) walk.Current.ShouldBe(A);
                return [removed];
            }).Survivors().ShouldBe(0, ending);
        }
    }

    [Test]
    public void A_dropped_key_frees_its_lists_while_their_owners_live()
    {
        object owner = Hold(new object()), item = Hold(new object());
        Track(() =>
        {
            LillList<object> plain = new LillKey<object>().Attach(owner), exclusive = new LillExclusiveKey<object>().Attach(owner);
            plain.AddRange([item, new object()]);
            exclusive.AddRange([item, new object()]);
            return [plain, plain.Last, exclusive, exclusive.Last];
        }).Survivors().ShouldBe(0);
    }

    [Test]
    public void Held_lists_stay_exclusive_after_their_key_is_dropped()
    {
        LillList<Item> one = null, two = null;
        Track(() =>
        {
            var key = new LillExclusiveKey<Item>();
            (one, two) = (key.Attach(new object()), key.Attach(new object()));
            one.Add(A);
            return [key];
        }).Survivors().ShouldBe(0);
        two.Add(A);
        one.ShouldSpell("");
    }

    [Test]
    public void A_finalizer_still_finds_its_objects_list()
    {
        int size = -1;
        void Measure(object owner) => size = Lill.IsAttached(owner) ? Lill.GetSize(owner) : 0;

        Track(() => [Lill.Add(Lill.Attach(new Finalizable(Measure)), A)]).Survivors().ShouldBe(0);
        size.ShouldBe(1);
    }

    [Test]
    public void An_item_that_a_finalizer_hands_on_leaves_its_exclusive_list()
    {
        var key = Hold(new LillExclusiveKey<object>());
        LillList<object> heir = key.Attach(Hold(new object()));
        int left = -1;
        void HandOn(object owner)
        {
            heir.AddRange(key.GetList(owner));
            left = key.GetList(owner).Count;
        }

        Track(() =>
        {
            var owner = new Finalizable(HandOn);
            key.Attach(owner).Add(new object());
            return [owner];
        }).Survivors().ShouldBe(0);
        (heir.Count, left).ShouldBe((1, 0));
    }

    [Test]
    public void Memory_levels_off_over_a_million_short_lived_owners()
    {
        var key = Hold(new LillKey<Item>());
        ShouldLevelOff(() => key.Attach(new object()).Add(A));
    }

    [Test]
    public void Memory_levels_off_over_a_million_detach_and_attach_cycles()
    {
        object owner = Hold(Lill.Attach(new object()));
        ShouldLevelOff(() => Lill.Add(Lill.Attach(Lill.Detach(owner)), A));
    }

    [Test]
    public void Abandoned_enumerators_do_not_make_memory_grow_under_churn()
    {
        var list = Hold(new LillList<Item>(Many(20)));
        Hold<object>(list.GetEnumerator());
        ShouldLevelOff(() =>
        {
            list.GetEnumerator().MoveNext();
            list.Add(list.RemoveFirst());
        });
    }

    /// <summary>A million steps. A leak of four bytes in each of the last 800,000 fails.</summary>
    private static void ShouldLevelOff(Action step)
    {
        long After(int batches)
        {
            for (int batch = 0; batch < batches; batch++)
            {
                for (int i = 0; i < 10_000; i++) step();
                GC.Collect();
                GC.WaitForPendingFinalizers();
            }

            return RetainedBytes();
        }

        long early = After(20);
        (After(80) - early).ShouldBeLessThan(3_000_000);
    }

    private static object AddNew(object owner) => Lill.GetTail(Lill.Add(owner, new object()));

    private T Hold<T>(T value)
    {
        _held.Add(value);
        return value;
    }

    private sealed class Finalizable(Action<object> finalize)
    {
        ~Finalizable() => finalize(this);
    }
}
