using static LightLinkedList.Tests.Collector;

namespace LightLinkedList.Tests;

internal sealed class ScratchTests
{
    private const int Huge = 2 * Scratch<int>.MostKept;

    [Test]
    public void Bulk_calls_nest_in_each_others_callbacks()
    {
        LillList<Item> list = ListOf("edcba"), inner = ListOf("");
        int Work()
        {
            inner.AddRange(new[] { Y, X });
            inner.Sort(Comparer<Item>.Create(ByName));
            inner.Spell().ShouldBe("xy");
            return inner.RemoveAll(_ => true);
        }

        list.Sort(Comparer<Item>.Create((p, q) => ByName(p, q) * Work()));
        list.RemoveAll(item => Work() > 0 && item is IVowel);
        list.AddRange(new[] { E, A }.Where(_ => Work() > 0));
        list.ShouldSpell("bcdea");
    }

    [Test]
    public void Outside_a_plugin_each_thread_has_scratch_space_of_its_own()
    {
        SharedBatches<Item>.AreNeeded.ShouldBeFalse();
        var mine = Batch<Item>.Borrow();
        mine.Dispose();
        if (!InBrowser) Apart(Batch<Item>.Borrow).ShouldNotBeSameAs(mine);
    }

    [Test]
    public void No_item_is_kept_even_by_a_call_that_throws([Values] bool throws)
    {
        var list = ListOf("edcba");
        bool Answer(bool isLast) => isLast && throws ? throw new TimeoutException() : true;
        Action[] calls =
        [
            () => list.AddRange(new[] { X, Y }.Where(item => Answer(item == Y))),
            () => list.Sort(Comparer<Item>.Create((p, q) => Answer(p == A || q == A) ? ByName(p, q) : 0)),
            () => list.RemoveAll(item => Answer(item == A)),
        ];
        foreach (Action call in calls)
        {
            if (throws) Should.Throw<TimeoutException>(call);
            else call();

            using Batch<Item> first = Batch<Item>.Borrow(), second = Batch<Item>.Borrow();
            Item[] kept = [.. first.Items.Elements, .. second.Items.Elements];
            kept.Distinct().ShouldBe([null]);
        }
    }

    [Test]
    public void A_call_that_knows_its_size_takes_just_the_room_that_it_needs([Values] bool sorts)
    {
        var list = new LillList<Item>(Many(100));

        // Taking the thread's used batches away leaves a new one to the call.
        for (int i = 0; i < 16; i++) Batch<Item>.Borrow();
        if (sorts) list.Sort(ByName);
        else list.AddRange(Many(100));

        using var used = Batch<Item>.Borrow();
        (used.Items.Elements.Length, used.Indices.Elements.Length).ShouldBe((100, sorts ? 150 : 200));
    }

    [Test]
    public void A_lazy_source_is_read_no_further_than_its_first_bad_item()
    {
        var source = new[] { null, A }.Select(item => item == A ? throw new TimeoutException() : item);
        Should.Throw<ArgumentNullException>(() => ListOf("").AddRange(source)).ParamName.ShouldBe("items");
    }

    [Test]
    public async Task A_huge_array_is_kept_while_it_is_used_and_dropped_after([Values(1, (Huge / 2) + 1)] int laterUse)
    {
        var scratch = new Scratch<int>();
        WeakReference[] tracked = Track(() => [Use(scratch, Huge * 4)]);
        for (int frame = 0; frame < 4; frame++)
        {
            await Collect();
            Apart(() => Use(scratch, Huge) == tracked[0].Target).ShouldBeTrue();
        }

        for (int frame = 0; frame < 4; frame++)
        {
            await Collect();
            Apart(() => Use(scratch, laterUse).Length);
        }

        await tracked.ShouldLeave(0);
        GC.KeepAlive(scratch);
    }

    [Test]
    public async Task A_huge_array_is_kept_for_uses_that_only_reserve_it_or_only_grow_into_it([Values] bool grows)
    {
        var scratch = new Scratch<int>();
        int[] array = Use(scratch, Huge * 4);
        for (int frame = 0; frame < 4; frame++)
        {
            await Collect();
            scratch.Reserve(grows ? Scratch<int>.MostKept + 1 : Huge * 4);
            if (grows) scratch.Extend(Huge * 4);
            (scratch.Elements == array).ShouldBeTrue();
            scratch.Clear();
            scratch.Elements.ShouldBeEmpty();
        }
    }

    [Test]
    public async Task An_array_of_ordinary_size_is_kept_for_good()
    {
        var scratch = new Scratch<int>();
        int[] array = Use(scratch, Scratch<int>.MostKept);
        Use(scratch, Huge);
        await Collect(rounds: 4);
        Use(scratch, 1).ShouldBeSameAs(array);
    }

    [Test]
    public void Growing_keeps_the_elements_and_leaves_none_behind()
    {
        var scratch = new Scratch<Item>();
        for (int i = 0; i < Huge; i++) scratch.Add(i % 2 == 0 ? A : B);
        Item[] huge = scratch.Elements;
        huge.Take(Huge).Count(item => item == A).ShouldBe(Huge / 2);
        scratch.DropFirst(3);
        (scratch.Count, huge[0], huge[Huge - 3]).ShouldBe((Huge - 3, B, null));
        scratch.Clear();
        huge.Concat(scratch.Elements).Count(item => item is not null).ShouldBe(0);
    }

    private static int[] Use(Scratch<int> scratch, int count)
    {
        scratch.Extend(count);
        int[] array = scratch.Elements;
        scratch.Clear();
        return array;
    }
}
