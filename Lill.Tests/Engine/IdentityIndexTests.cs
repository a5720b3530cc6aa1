using System.Runtime.CompilerServices;

namespace LightLinkedList.Tests;

internal sealed class IdentityIndexTests
{
    [Test]
    public void Objects_with_the_same_identity_hash_stay_distinct()
    {
        var byHash = new Dictionary<int, object>();
        object second = new();
        while (byHash.TryAdd(RuntimeHelpers.GetHashCode(second), second)) second = new();
        object first = byHash[RuntimeHelpers.GetHashCode(second)];

        LillList<object> list = [.. Many(20), first];
        (list.Contains(second), list.Add(second), list.Remove(first)).ShouldBe((false, true, true));
        (list.Contains(first), list.Add(second), list.Add(first)).ShouldBe((false, false, true));
        (list.IndexOf(second), list.IndexOf(first)).ShouldBe((20, 21));
    }

    [Test]
    public void Items_that_all_collide_overflow_into_later_groups([Values(0, 1, 3, -1)] int hash)
    {
        Item[] items = Many(32);
        (IdentityIndex index, Entry[] entries) = Indexed(items, _ => hash, capacity: 32);
        items.Select(item => index.Find(entries, item, hash)).ShouldBe(Enumerable.Range(1, 32));
        index.Find(entries, X, hash).ShouldBe(0);
        index.TryAdd(entries, items[^1], hash, 1).ShouldBeFalse();
    }

    [Test]
    public void Hashes_with_constant_low_bits_keep_probes_short([Range(0, 16)] int constantBits) =>
        LongestRunOfFullGroups(4_096, i => (i << constantBits) + 5).ShouldBeLessThanOrEqualTo(4);

    [Test]
    public void Hashes_that_Mono_makes_from_neighbouring_addresses_keep_probes_short([Values(16, 24, 32, 40)] int objectSize) =>
        LongestRunOfFullGroups(256, i => (int)((uint)((0x1000000 + (i * objectSize)) >> 3) * 0x9E3779B1)).ShouldBeLessThanOrEqualTo(4);

    // Hash 0 has cell 0 for its home and 0 for its tag, so each cell is its slot number.
    [Test]
    public void Cells_fill_from_the_left_and_a_newcomer_takes_that_of_a_removed_item([Values(1, 2, 3)] int removed)
    {
        (IdentityIndex index, Entry[] entries) = Indexed([A, B, C], _ => 0, capacity: 16);
        entries[removed].Item = null;
        index.TryAdd(entries, X, hash: 0, newSlot: 4).ShouldBeTrue();

        uint[] expected = [1, 2, 3, 0];
        expected[removed - 1] = 4;
        Cells(index).Take(4).ShouldBe(expected);
    }

    [Test]
    public void An_item_that_keeps_coming_back_keeps_one_cell()
    {
        var list = ListOf("ab");
        list.EnsureCapacity(1_000);
        for (int i = 0; i < 500; i++) list.Add(list.RemoveLast());
        Cells(list.Table.Long.Index).Count(cell => cell != 0).ShouldBe(2);
    }

    [Test]
    public void A_look_up_in_an_index_that_racing_writers_filled_throws()
    {
        var list = new LillList<Item>(Many(20));
        Array.Fill(Cells(list.Table.Long.Index), 1u);
        Damaged.ShouldSaySo("Contains", () => list.Contains(X));
        Damaged.ErrorIn("Add", () => list.Add(X)).ShouldBeOfType<InvalidOperationException>().Message.ShouldContain("Use a lock");
    }

    private static uint[] Cells(IdentityIndex index) => (uint[])index.Field("_cells");

    private static int LongestRunOfFullGroups(int count, Func<int, int> hash)
    {
        (IdentityIndex index, _) = Indexed(Many(count), hash, capacity: count);
        int longest = 0, run = 0;
        foreach (uint[] group in Cells(index).Chunk(8))
        {
            run = group.Contains(0u) ? 0 : run + 1;
            longest = Math.Max(longest, run);
        }

        return longest;
    }

    private static (IdentityIndex, Entry[]) Indexed(Item[] items, Func<int, int> hash, int capacity)
    {
        var index = new IdentityIndex(capacity);
        var entries = new Entry[capacity + 1];
        for (int i = 0; i < items.Length; i++)
        {
            index.TryAdd(entries, items[i], hash(i), i + 1).ShouldBeTrue();
            entries[i + 1].Item = items[i];
        }

        return (index, entries);
    }
}
