using System.Reflection;

namespace LightLinkedList.Tests;

/// <summary>Tables as racing writers could leave them, damaged by hand so that each guard is reached in every run.</summary>
internal sealed class DamageTests
{
    private static readonly Dictionary<string, Action<LillList<Item>>> Removals = new()
    {
        ["RemoveFirst"] = list => list.RemoveFirst(),
        ["RemoveLast"] = list => list.RemoveLast(),
        ["RemoveAt(0)"] = list => list.RemoveAt(0),
        ["RemoveAt the middle"] = list => list.RemoveAt(list.Count / 2),
        ["RemoveAt the end"] = list => list.RemoveAt(list.Count - 1),
        ["Clear"] = list => list.Clear(),
    };

    private static readonly Dictionary<string, Action<LillList<Item>>> Damages = new()
    {
        ["no head"] = list => list.Table.Entries[0].Next = 0,
        ["no tail"] = list => list.Table.Entries[0].Previous = 0,
        ["no order"] = list => list.Claim(nameof(LinkTable.Order), 0UL),
        ["a hole in the links"] = list => list.Table.Entries[list.Table.SlotAt(list.Count / 2)].Item = null,
        ["a cycle"] = list => list.Table.Entries[3].Next = 2,
        ["too high a count"] = list => list.ClaimCount(list.Count + 1),
        ["a backward cycle"] = list => list.Table.Entries[2].Previous = 3,
        ["a count below 0"] = list => list.ClaimCount(-1),
        ["no storage"] = list => list.ClaimNoEntries(),
    };

    private static IEnumerable<string> RemovalNames => Removals.Keys;

    private static IEnumerable<string> DamageNames => Damages.Keys;

    [Test]
    public void Each_removal_that_drains_a_list_lowers_the_count_or_throws(
        [ValueSource(nameof(RemovalNames))] string removal, [ValueSource(nameof(DamageNames))] string damage)
    {
        foreach (LillList<Item> list in ListsOfEveryKind())
        {
            Damages[damage](list);
            Exception error = Damaged.ErrorIn(removal, () =>
            {
                for (int before = list.Count; before != 0; before = list.Count)
                {
                    Removals[removal](list);
                    list.Count.ShouldBeLessThan(before);
                }
            });
            (error is null or InvalidOperationException or ArgumentOutOfRangeException or IndexOutOfRangeException).ShouldBeTrue($"{error}");
        }
    }

    [Test]
    public void A_removal_that_finds_no_item_names_the_cause_and_changes_nothing([ValueSource(nameof(RemovalNames))] string removal)
    {
        foreach (LillList<Item> list in ListsOfEveryKind())
        {
            int count = list.Count;
            for (int slot = 1; slot <= list.Table.Capacity; slot++) list.Table.Entries[slot].Item = null;
            Damaged.ShouldSaySo(removal, () => Removals[removal](list));
            list.Count.ShouldBe(count);
        }
    }

    [Test]
    public void An_empty_list_is_not_taken_for_a_damaged_one_and_reports_nothing()
    {
        foreach (LillList<Item> list in ListsOfEveryKind())
        {
            list.Clear();
            (list.RemoveFirst(), list.RemoveLast(), list.Count).ShouldBe((null, null, 0));
        }
    }

    [Test]
    public void A_cycle_left_by_racing_writers_makes_nothing_spin()
    {
        object owner = Lill.Attach(new object());
        var list = Lill.GetList(owner);
        list.MadeLong().AddRange([B, C, D, A]);
        list.MoveToFirst(A);
        list.Table.Entries[2].Next = 1;
        list.Table.Entries[1].Previous = 2;

        Damaged.ShouldSaySo("Find", () => Lill.Find<Uri>(owner));
        Damaged.ShouldEnd("a walk", () => list.Count(_ => true).ShouldBe(list.Table.Entries.Length));
        Damaged.ShouldEnd("a backward walk", () => list.Reversed.Count(_ => true).ShouldBe(list.Table.Entries.Length));
        Damaged.ShouldSaySo("a backward search", () => list.Table.Seek<Uri>(list.Table.Tail, backward: true));

        // This item is now outside the cycle, and claims the same place as one inside it.
        list.Table.Entries[3].Previous = 1;
        Damaged.ShouldSaySo("MakeDense", () => list.Table.MakeDense());
    }

    // A bound that counts the wrong way gets through a cycle too, by overflowing after two billion steps.
    [Test]
    public void A_search_follows_no_more_links_than_there_are_items([Values(3, 0, -1)] int count)
    {
        object owner = Lill.Attach(new object());
        var list = Lill.GetList(owner);
        list.MadeLong().AddRange([(Func<string>)A.ToString, B, C, E]);
        list.MoveAfter(C, B);
        list.ClaimCount(count);

        Damaged.ShouldSaySo("Find", () => Lill.Find<IVowel>(owner));
        Damaged.ShouldEnd("Contains", () => list.Contains((Func<string>)A.ToString).ShouldBeFalse());
    }

    [Test]
    public void IndexOf_gives_up_on_an_item_that_the_links_do_not_reach()
    {
        Item[] items = Many(40);
        var list = new LillList<Item>(items);
        list.MoveToLast(items[0]);
        list.Table.Entries[3].Next = 2;
        Damaged.ShouldSaySo("IndexOf", () => list.IndexOf(items[10]));
    }

    [Test]
    public void An_add_that_finds_no_hole_throws_and_leaves_slot_0_empty()
    {
        var list = ListOf("abcd");
        list.ClaimCount(3);
        Damaged.ShouldSaySo("Add", () => list.Add(X));
        list.Table[0].ShouldBeNull();
    }

    // The item is in two slots, as when another writer adds it again while the move has it out of the list.
    [Test]
    public void A_move_in_a_walk_whose_item_is_back_already_throws_and_leaves_slot_0_alone()
    {
        var list = LongListOf("abcd");
        list.MoveToLast(A);
        using var walk = list.GetEnumerator();
        walk.MoveNext();
        int slot = list.Table.Find(B);
        list.Table.Entries[slot].Item = C;

        long tally = list.Table.Entries[0].Stamp;
        Damaged.ShouldSaySo("a move", () => list.Table.Move(slot, after: list.Table.Tail));
        list.Table.Entries[0].Stamp.ShouldBe(tally);
    }

    // In a walk, a swap rebuilds the table and looks both items up again. Another writer has taken one of them by then.
    [Test]
    public void A_swap_whose_item_is_gone_throws_and_leaves_slot_0_empty([Values] bool isFirst)
    {
        var list = LongListOf("abcd");
        int kept = list.Table.Find(A), gone = list.Table.Find(B);
        list.Remove(B);
        using var walk = list.GetEnumerator();
        Damaged.ShouldSaySo("a swap", () => list.Table.Swap(isFirst ? gone : kept, isFirst ? kept : gone));
        list.Table[0].ShouldBeNull();
        list.ShouldSpell("acd");
    }

    // TrimExcess chooses the capacity, and another writer then changes the count.
    [Test]
    public void A_rebuild_refuses_a_count_that_does_not_fit([Values(-1, 1)] int count, [Values] bool hasStorage)
    {
        var list = LongListOf("");
        if (!hasStorage) list.ClaimNoEntries();
        list.ClaimCount(count);
        MethodInfo rebuild = typeof(LinkTable).GetMethod("Rebuild", BindingFlags.NonPublic | BindingFlags.Instance);
        Damaged.ErrorIn("Rebuild", () => rebuild.Invoke(list.Table, [0])).InnerException.Message.ShouldContain("another thread");
    }

    [Test]
    public void A_long_list_that_is_left_with_the_shared_array_does_not_write_to_it()
    {
        var list = LongListOf("ab");
        list.ClaimNoEntries();
        Damaged.ShouldEnd("a walk that stays open", () => list.GetEnumerator());
        list.ClaimCount(-1);
        Damaged.ShouldSaySo("Add", () => list.Add(X));
    }

    /// <summary>Short, dense and moved in, and each of those plain, with a handler and under an exclusive key.</summary>
    private static IEnumerable<LillList<Item>> ListsOfEveryKind()
    {
        foreach ((int size, bool moved) in new[] { (4, true), (40, false), (40, true) })
        {
            LillList<Item> heard = [];
            heard.Removed += item => item.ShouldNotBeNull();
            foreach (LillList<Item> list in new[] { [], heard, new LillExclusiveKey<Item>().Attach(X) })
            {
                list.AddRange(Many(size));
                if (moved) list.MoveToLast(list.First);
                yield return list;
            }
        }
    }
}
