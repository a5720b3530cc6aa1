namespace LightLinkedList.Tests;

/// <summary>For a long list, one EnsureCapacity at load is enough.</summary>
internal sealed class ReservationTests
{
    private static readonly Comparison<Item> Order = ByName;

    [Test]
    public void Nothing_outside_a_walk_allocates([Values(16, 20, 21, 32, 500)] int size) => Collector.AllocatedOnceWarm(() =>
    {
        (LillList<Item> list, Item[] items) = Reserved(size);
        return () =>
        {
            for (int i = 0; i < size * 8; i++) list.Add(list.RemoveFirst());
            list.Reverse();
            list.Sort(Order);
            list.Clear();
            list.AddRange(items);
        };
    }).ShouldBe(0);

    [Test]
    public void Only_the_first_add_or_move_in_a_walk_allocates([Values(16, 20, 21, 32, 500)] int size, [Values("add", "bulk add", "move", "reverse")] string first) =>
        Collector.AllocatedOnceWarm(() =>
        {
            (LillList<Item> list, Item[] items) = Reserved(size);
            list.MoveToLast(list.First);
            foreach (Item item in list.Take(1))
            {
                if (first == "add") list.Add(list.RemoveLast());
                else if (first == "bulk add") list.AddRange([list.RemoveLast()]);
                else if (first == "move") list.MoveToLast(item);
                else list.Reverse();
            }

            return () =>
            {
                for (int frame = 0; frame < 20; frame++)
                {
                    foreach (Item item in list)
                    {
                        if (frame % 4 < 2) list.MoveToFirst(frame % 4 == 0 ? item : list.Last);
                        else if (list.Remove(item)) list.Add(item);
                        if (frame % 7 == 0 && item == items[3]) list.Sort(Order);
                    }
                }
            };
        }).ShouldBe(0);

    [Test]
    public void Each_further_walk_that_edits_takes_one_more_spare_up_to_four([Range(1, 5)] int depth) => (Collector.AllocatedOnceWarm(() =>
    {
        LillList<Item> list = Reserved(20).List;
        void Nest(int left)
        {
            using var walk = list.GetEnumerator();
            list.Reverse();
            if (left > 1) Nest(left - 1);
        }

        Nest(depth);
        return () => Nest(depth);
    }) == 0).ShouldBe(depth <= 4);

    [Test]
    public void A_sort_or_a_reversal_of_a_few_items_keeps_the_reservation() => Collector.AllocatedOnceWarm(() =>
    {
        (LillList<Item> list, Item[] items) = Reserved(5_000);
        return () =>
        {
            list.Clear();
            list.Add(items[1]);
            list.Add(items[0]);
            list.Sort(Order);
            list.Reverse();
            list.AddRange(items);
        };
    }).ShouldBe(0);

    [Test]
    public void Asking_for_a_little_more_room_in_every_frame_seldom_rebuilds([Values(1_000, 1_348, 2_024)] int size)
    {
        var list = new LillList<Item>(Many(size));
        int rebuilds = 0;
        for (int frame = 0; frame < 1_000; frame++)
        {
            int used = list.Table.Long.Used;
            list.EnsureCapacity(list.Count + 16);
            rebuilds += list.Table.Long.Used < used ? 1 : 0;
            for (int i = 0; i < 10; i++) list.Add(list.RemoveFirst());
        }

        // Each rebuild is paid for by adds to half as many slots as there are items.
        rebuilds.ShouldBeInRange(1, 10_000 / (size / 2));
    }

    [Test]
    public void A_list_that_is_never_edited_in_a_walk_takes_no_spare_and_stays_reserved()
    {
        LillList<Item> list = Reserved(20).List;
        list.EnsureCapacity(20);
        list.Add(list.RemoveFirst());
        (list.Table.IsReserved, list.Table.Long.Spares.HasBegun).ShouldBe((true, false));
    }

    [Test]
    public void TrimExcess_ends_a_reservation_and_frees_the_spare()
    {
        LillList<Item> list = Reserved(20).List;
        foreach (Item _ in list) list.Reverse();
        list.TrimExcess();
        (list.Table.IsReserved, list.Table.Long.Spares.HasBegun).ShouldBe((false, false));
    }

    private static (LillList<Item> List, Item[] Items) Reserved(int size)
    {
        var list = new LillList<Item>();
        list.EnsureCapacity(size);
        Item[] items = Many(size);
        list.AddRange(items);
        return (list, items);
    }
}
