using static LightLinkedList.Tests.Collector;

namespace LightLinkedList.Tests;

/// <summary>Cases at the edges of what the docs say that a call costs.</summary>
internal sealed class StatedCostTests
{
    private static readonly Comparison<Item> Order = ByName;

    [Test]
    public void A_frame_that_gathers_repeats_and_sorts_them_makes_no_garbage() => AllocatedOnceWarm(() =>
    {
        Item[] few = Many(20), entries = [.. Enumerable.Range(0, 5_000).Select(i => few[i * 7 % 20])];
        var list = new LillList<Item>();
        void Frame()
        {
            list.Clear();
            list.AddRange(entries);
            list.Sort(Order);
        }

        Frame();
        return Frame;
    }).ShouldBe(0);

    [Test]
    public void Neither_repeats_nor_replacements_grow_a_reserved_list([Values] bool splices)
    {
        var list = new LillList<Item>();
        list.EnsureCapacity(20);
        Entry[] entries = list.Table.Entries;
        Item[] items = Many(20);
        list.AddRange(splices ? items : [.. items, .. items]);
        if (splices) list.Splice(0, 20, Many(20));
        (list.Count, list.Table.Entries == entries).ShouldBe((20, true));
    }

    [Test]
    public void Adds_after_a_sort_or_a_reversal_keep_positions_at_hand([Values(1, 2, 30)] int left, [Values] bool sorts)
    {
        var list = new LillList<Item>(Many(40));
        while (list.Count > left) list.RemoveLast();
        if (sorts) list.Sort(static (_, _) => 0);
        else list.Reverse();

        list.Add(X);
        list.Table.IsDense.ShouldBeTrue();
    }

    [Test]
    public void A_swap_in_a_walk_of_a_nearly_empty_list_copies_only_as_much_as_its_items_need()
    {
        var list = new LillList<Item>(Many(20_000));
        while (list.Count > 4) list.RemoveLast();
        using var walk = list.GetEnumerator();
        list.Swap(list.First, list.Last);
        list.Table.Capacity.ShouldBeLessThanOrEqualTo(2_048);
        walk.Rest().ShouldBe("0123");
        list.ShouldSpell("3120");
    }

    [Test]
    public void Moves_in_a_walk_of_a_huge_reserved_list_that_was_emptied_copy_nothing()
    {
        var list = new LillList<Item>();
        list.EnsureCapacity(100_000);
        Entry[] entries = list.Table.Entries;
        for (int frame = 0; frame < 3; frame++)
        {
            list.Clear();
            list.AddRange([A, B, C, D]);
            foreach (Item item in list) list.MoveToLast(item);
            (list.Spell(), list.Table.Entries == entries).ShouldBe(("abcd", true));
        }
    }

    [Test]
    public void TrimExcess_frees_the_room_that_events_took()
    {
        var list = new LillList<Item>();
        list.Removed += _ => { };
        list.AddRange(Many(16_000));
        list.Clear();
        list.TrimExcess();
        ((Scratch<WaitingEvent>)list.Field("_admission").Call("get_Queue").Field("_events")).Elements.ShouldBeEmpty();
    }

    [Test]
    public void Unsubscribing_the_oldest_handler_allocates_about_one_array() => AllocatedOnceWarm(() =>
    {
        var list = new LillList<Item>();
        Action<Item>[] handlers = [.. Many(1_000).Select(item => (Action<Item>)(_ => GC.KeepAlive(item)))];
        foreach (Action<Item> handler in handlers) list.Added += handler;
        return () => list.Added -= handlers[0];
    }).ShouldBeLessThan((1_000 * IntPtr.Size) + 200);

    [Test]
    public async Task A_sort_of_32768_items_keeps_its_scratch_space_for_good()
    {
        var list = new LillList<Item>(Many(32_768));
        int[] IndicesOfASort()
        {
            list.Reverse();
            list.Sort(Order);
            using var used = Batch<Item>.Borrow();
            return used.Indices.Elements;
        }

        int[] first = IndicesOfASort();
        first.Length.ShouldBeGreaterThanOrEqualTo(list.Count);
        await Collect(rounds: 3);
        (IndicesOfASort() == first).ShouldBeTrue();
    }

    [Test]
    public void Minor_collections_do_not_end_a_lease()
    {
        var lease = new Lease(new object());
        int before = GC.CollectionCount(GC.MaxGeneration);
        for (int round = 0; round < 4; round++)
        {
            GC.Collect(0);
            GC.WaitForPendingFinalizers();
        }

        // The runtime may make any collection a full one.
        (lease.Value is not null || GC.CollectionCount(GC.MaxGeneration) - before >= 2).ShouldBeTrue();
    }
}
