namespace LightLinkedList.Tests;

internal sealed class LimitTests
{
    private const int Limit = 67_108_864;

    [Test]
    public void A_long_list_takes_40_bytes_a_slot()
    {
        var list = ListOf("abcdefghij");
        int slots = 0;
        double bytes = Collector.AllocatedBy(() => slots = list.EnsureCapacity(4_096));
        (bytes / slots).ShouldBe(40, tolerance: 0.05);
    }

    [Test]
    public void Room_beyond_the_limit_is_refused()
    {
        var list = ListOf("abc");
        Should.Throw<InvalidOperationException>(() => list.Table.Reserve(adding: Limit - 1, removing: 1));
        list.Table.Capacity.ShouldBe(4);
    }

    [Test]
    public void A_full_list_takes_as_many_items_as_it_loses_and_no_more()
    {
        var list = LongListOf("abcde");
        list.ClaimCount(Limit);
        Should.Throw<InvalidOperationException>(() => list.Add(X));
        Should.Throw<InvalidOperationException>(() => list.Splice(0, 1, [X, Y]));
        list.Splice(0, 1, [X]).ShouldBe([A]);
        (list.Count, list.First).ShouldBe((Limit, X));
        list.Replace(X, Y);
        (list.Count, list.First).ShouldBe((Limit, Y));
    }

    [Test]
    public void A_source_known_to_be_too_long_is_refused_unread()
    {
        var list = ListOf("ab");
        Collector.AllocatedBy(() =>
        {
            Should.Throw<InvalidOperationException>(() => list.AddRange(Enumerable.Repeat(X, Limit + 1))).Message.ShouldContain($"at most {Limit}");
            Should.Throw<InvalidOperationException>(() => list.Splice(0, 1, Enumerable.Repeat(X, int.MaxValue)));
            Should.Throw<InvalidOperationException>(() => list.AddRange(new VastCollection()));
            Should.Throw<InvalidOperationException>(() => list.AddRange(new VastReadOnlyCollection()));
        }).ShouldBeLessThan(1_000_000);
        list.ShouldSpell("ab");
    }

    [Test, Explicit("Needs about 8 GB of memory."), Category("Large")]
    public void The_longest_list_works_and_refuses_one_more()
    {
        var list = new LillList<object>();
        list.EnsureCapacity(Limit).ShouldBe(Limit);
        for (int i = 0; i < Limit; i++) list.Add(new object());
        Should.Throw<InvalidOperationException>(() => list.Add(A));
        Should.Throw<InvalidOperationException>(() => list.AddRange([A]));
        list.Add(list.First).ShouldBeFalse();

        list.Splice(0, 1, [A]);
        Should.Throw<InvalidOperationException>(() => list.Add(B));
        (list.Count, list.First, list.Contains(list.Last)).ShouldBe((Limit, A, true));
    }

    [Test, Explicit("Needs about 2 GB of memory."), Category("Large")]
    public void A_source_may_be_as_long_as_the_limit_but_not_endless()
    {
        var list = ListOf("ab");
        Should.Throw<InvalidOperationException>(() => list.AddRange(Enumerable.InfiniteSequence(0, 1).Select(_ => X)));
        list.ShouldSpell("ab");
        list.AddRange(Enumerable.Repeat(A, Limit)).ShouldBe(0);
    }

    /// <summary>The limits differ so that different allocations are the ones to fail.</summary>
    [Test]
    public void A_list_survives_running_out_of_memory([Values(32, 40, 48, 56)] int megabytes) =>
        Should.NotThrow(new ChildProcess(Program.GrowUntilMemoryRunsOut) { Settings = [("DOTNET_GCHeapHardLimit", megabytes << 20)] }.Run);

    [Test]
    public void Adds_that_were_reserved_cannot_run_out_of_memory()
    {
        var list = ListOf("abc");
        list.EnsureCapacity(20);
        using var walk = list.GetEnumerator();
        list.Table.Reserve(adding: 1, removing: 0);
        Collector.AllocatedBy(() => list.Add(X)).ShouldBe(0);
    }

    [Test]
    public void A_bulk_call_adds_nothing_if_the_key_fails_to_track_a_later_item()
    {
        var list = LillList<Item>.CreateDetached();
        list.Attach(new FailsAt(Y));
        list.Add(A);
        Should.Throw<InsufficientMemoryException>(() => list.AddRange([X, Y]));
        Should.Throw<InsufficientMemoryException>(() => list.Splice(0, 1, [X, Y]));
        Should.Throw<InsufficientMemoryException>(() => list.Replace(A, Y));
        list.ShouldSpell("a");
    }

    private sealed class VastCollection : List<Item>, ICollection<Item>
    {
        int ICollection<Item>.Count => int.MaxValue;
    }

    private sealed class VastReadOnlyCollection : Queue<Item>, IReadOnlyCollection<Item>
    {
        int IReadOnlyCollection<Item>.Count => int.MaxValue;
    }

    private sealed class FailsAt(Item bad) : FakeKey
    {
        public override void Prepare(Item item, string name)
        {
            if (item == bad) throw new InsufficientMemoryException();
        }
    }
}
