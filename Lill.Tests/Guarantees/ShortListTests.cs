namespace LightLinkedList.Tests;

/// <summary>A short list allocates only to hold more items than it ever has. Each test warms the code on another list.</summary>
internal sealed class ShortListTests
{
    private static readonly Comparison<Item> Order = ByName;

    [Test]
    public void A_four_item_list_takes_at_most_216_bytes_whatever_is_done_to_it() => Collector.AllocatedOnceWarm(() =>
    {
        Item[] items = [A, B, C, D];
        return () =>
        {
            LillList<Item> list = [A, B, C, D];
            for (int round = 0; round < 40; round++) Abuse(list, items, round);
        };
    }).ShouldBeInRange(1, 216);

    [Test]
    public void No_edit_in_any_walk_allocates([Range(1, 15)] int size) => Collector.AllocatedOnceWarm(() =>
    {
        Item[] items = Many(size);
        var list = new LillList<Item>(items);
        return () =>
        {
            for (int round = 0; round < 20; round++) Abuse(list, items, round);
        };
    }).ShouldBe(0);

    [Test]
    public void Bulk_calls_make_no_room_for_items_that_they_remove_or_skip()
    {
        var list = ListOf("abc");
        list.AddRange(Enumerable.Repeat(D, 40));
        list.Splice(0, 1, [B, C, X, X, D]);
        list.Splice(0, 4, [Y, A, E, B, A]);
        list.ShouldSpell("yaeb");
        list.Table.Capacity.ShouldBe(4);

        list.Splice(0, 4, Many(15).SelectMany(item => new[] { item, item }));
        list.Splice(0, 15, Many(15));
        (list.Count, list.Table.Capacity).ShouldBe((15, 15));
    }

    [Test]
    public void A_splice_takes_a_list_from_short_to_long([Values(4, 15)] int size, [Values(16, 32, 33)] int adding)
    {
        Item[] old = Many(size), incoming = Many(adding - 2);
        var list = new LillList<Item>(old);
        list.Splice(1, size - 2, incoming);
        list.ToArray().ShouldBe([old[0], .. incoming, old[^1]]);
        Invariants.Check(list);
    }

    [Test]
    public void Pooling_an_owner_allocates_nothing([Values(4, 15)] int size, [Values] bool withHandlers) => Collector.AllocatedOnceWarm(() =>
    {
        var key = new LillKey<Item>();
        Item[] items = Many(size);
        key.Attach(X).AddRange(items);
        if (withHandlers) key.GetList(X).Removed += _ => { };
        return () =>
        {
            for (int round = 0; round < 10; round++)
            {
                key.Detach(X);
                key.Attach(X).AddRange(items);
            }
        };
    }).ShouldBe(0);

    private static void Abuse(LillList<Item> list, Item[] items, int round)
    {
        list.GetEnumerator().MoveNext();
        foreach (Item outer in list)
        {
            foreach (Item inner in list.Reversed)
            {
                list.Remove(inner);
                list.AddFirst(inner);
                list.MoveToLast(items[round % items.Length]);
            }

            list.Reverse();
            list.MoveAfter(list.First, outer);
            list.Swap(outer, list.Last);
            list.Replace(outer, X);
            list.Sort(Order);
            list.AddSorted(list.RemoveLast(), Order);
            list.Clear();
            list.AddRange(items);
        }
    }
}
