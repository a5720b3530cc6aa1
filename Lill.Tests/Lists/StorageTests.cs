namespace LightLinkedList.Tests;

internal sealed class StorageTests
{
    [TestCase(0, 0)]
    [TestCase(1, 4)]
    [TestCase(8, 8)]
    [TestCase(9, 15)]
    [TestCase(15, 15)]
    [TestCase(16, 32)]
    [TestCase(20, 32)]
    [TestCase(21, 64)]
    public void EnsureCapacity_rounds_up_and_gives_a_long_list_headroom(int asked, int capacity) =>
        new LillList<Item>().EnsureCapacity(asked).ShouldBe(capacity);

    [Test]
    public void After_EnsureCapacity_adds_keep_the_array([Values(16, 100)] int size)
    {
        var list = LongListOf("abcdefghijklmnopqrstuvwxyz");
        list.Splice(0, 21, []);
        list.EnsureCapacity(size);
        Entry[] entries = list.Table.Entries;
        foreach (Item item in Many(size - 5)) list.Add(item);
        list.Table.Entries.ShouldBeSameAs(entries);
        list.EnsureCapacity(0).ShouldBeGreaterThanOrEqualTo(size);
    }

    [Test]
    public void TrimExcess_shrinks_a_long_list_to_a_short_one_and_an_empty_one_to_nothing()
    {
        var list = ListOf("abcdefghijklmnopq");
        list.RemoveAll(item => item is not IVowel);
        list.MoveToLast(A);
        list.TrimExcess();
        list.Table.Capacity.ShouldBe(4);
        list.ShouldSpell("eioa");
        list.Clear();
        list.TrimExcess();
        list.Table.Capacity.ShouldBe(0);
    }

    [Test]
    public void Clear_keeps_the_storage_and_takes_the_slots_back()
    {
        var list = new LillList<Item>(Many(100));
        list.Clear();
        (list.Table.Capacity, list.Table.Long.Used).ShouldBe((128, 0));
    }

    [Test]
    public void Clearing_a_few_items_does_not_sweep_a_large_table()
    {
        var list = ListOf("abc");
        list.EnsureCapacity(1_000);
        list.Clear();
        list.Table.Long.Used.ShouldBe(3);
    }

    [Test]
    public void A_list_that_was_emptied_is_ordered_again()
    {
        var list = LongListOf("abcdefghi");
        list.MoveToLast(A);
        list.RemoveAll(_ => true);
        list.AddRange([A, B]);
        list.Table.IsDense.ShouldBeTrue();
    }

    [TestCase(42, 64)]
    [TestCase(43, 128)]
    public void Churn_grows_a_table_only_if_it_is_over_two_thirds_full(int count, int capacity)
    {
        var list = new LillList<Item>(Many(count));
        for (int i = 0; i < 1_000; i++) list.Add(list.RemoveFirst());
        list.Table.Capacity.ShouldBe(capacity);
    }

    [Test]
    public void Reordering_a_nearly_empty_table_shrinks_it_unless_it_is_reserved([Values("reverse", "sort", "move in a walk")] string how, [Values] bool reserved)
    {
        var list = ListOf("ab");
        if (reserved) list.EnsureCapacity(80_000);
        else list.Table.Reserve(adding: 80_000, removing: 0);

        if (how == "reverse") list.Reverse();
        else if (how == "sort") list.Sort((p, q) => string.CompareOrdinal(q.Name, p.Name));
        else foreach (Item _ in list) list.MoveToFirst(B);
        list.ShouldSpell("ba");
        list.Table.Capacity.ShouldBe(reserved ? 131_072 : 2_048);
    }

    [Test]
    public void Asking_for_exactly_the_room_that_is_left_changes_nothing()
    {
        var list = ListOf("abcde");
        Entry[] entries = list.Table.Entries;
        using var walk = list.GetEnumerator();
        list.EnsureCapacity(8);
        list.AddRange(ListOf("xyz"));
        list.Table.Entries.ShouldBeSameAs(entries);
    }

    [Test]
    public void A_call_with_nothing_to_do_allocates_nothing_even_in_a_walk([Values("reverse", "sort", "add nothing")] string call)
    {
        long Allocated()
        {
            var list = ListOf("a");
            list.EnsureCapacity(20);
            using var walk = list.GetEnumerator();
            return Collector.AllocatedBy(() =>
            {
                if (call == "reverse") list.Reverse();
                else if (call == "sort") list.Sort(ByName);
                else list.AddRange([]);
            });
        }

        // The first round compiles the code, which may allocate.
        Allocated();
        Allocated().ShouldBe(0);
    }

    [TestCase(25, 2)]
    [TestCase(26, 1)]
    public void A_sort_rebuilds_the_table_only_if_over_a_quarter_of_the_items_move(int moving, int head)
    {
        Item[] items = Many(101);
        var list = new LillList<Item>(items);
        list.RemoveFirst();
        int Key(Item item) => item == items[moving] ? 0 : Array.IndexOf(items, item);
        list.Sort((p, q) => Key(p) - Key(q));
        (list.First, list.Table.Head).ShouldBe((items[moving], head));
        Invariants.Check(list);
    }

    [Test]
    public void TrimExcess_mends_a_list_that_was_cloned_field_by_field()
    {
        var list = new LillList<Item>(Many(20));
        Item[] clones = Many(20);
        for (int i = 0; i < clones.Length; i++) list.Table.Entries[i + 1].Item = clones[i];
        list.ToArray().ShouldBe(clones);
        clones.Count(list.Contains).ShouldBe(0);
        list.TrimExcess();
        Invariants.Check(list);
    }
}
