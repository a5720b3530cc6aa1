using System.Runtime.CompilerServices;

namespace LightLinkedList.Tests;

internal sealed class EditTests(Side side) : OnBothSides(side)
{
    [Test]
    public void An_empty_list_has_no_ends()
    {
        var list = new LillList<Item>();
        new[] { list.First, list.Last, list.RemoveFirst(), list.RemoveLast(), list.GetNext(A) }.ShouldBe(new Item[5]);
        list.ShouldSpell("");
    }

    [Test]
    public void One_item_is_both_ends()
    {
        var list = ListOf("a");
        (list.First, list.Last).ShouldBe((A, A));
    }

    [Test]
    public void Items_are_added_where_asked()
    {
        var list = new LillList<Item>();
        new[] { list.Add(C), list.AddFirst(A), list.AddAfter(C, E), list.AddBefore(C, B), list.AddAfter(C, D) }.ShouldNotContain(false);
        list.ShouldSpell("abcde");
    }

    [TestCase("abc")]
    [TestCase("abcd")]
    [TestCase("abcdefghijklmnop")]
    public void Adding_never_moves(string word)
    {
        var list = ListOf(word);
        new[] { list.Add(A), list.AddFirst(C), list.AddAfter(B, A), list.AddBefore(A, C), list.AddAfter(A, A) }.ShouldNotContain(true);
        list.ShouldSpell(word);
    }

    [Test]
    public void Removing_twice_counts_once()
    {
        var list = ListOf("abcd");
        (list.Remove(B), list.Remove(B), list.Contains(B)).ShouldBe((true, false, false));
        (list.RemoveFirst(), list.RemoveLast()).ShouldBe((A, D));
        list.ShouldSpell("c");
    }

    [Test]
    public void Neighbours_are_null_at_the_ends_and_for_non_members()
    {
        var list = ListOf("abc");
        new[] { list.GetNext(A), list.GetNext(C), list.GetNext(X) }.ShouldBe([B, null, null]);
        new[] { list.GetPrevious(C), list.GetPrevious(A), list.GetPrevious(X) }.ShouldBe([B, null, null]);
    }

    [Test]
    public void Find_gives_the_first_item_of_a_class_or_interface_in_list_order()
    {
        var list = ListOf("bace");
        (list.Find<Item>(), list.Find<Vowel>(), list.Find<IVowel>(), list.Find<Uri>()).ShouldBe((B, (Vowel)A, (IVowel)A, null));
        list.MoveToLast(A);
        list.Find<Vowel>().ShouldBe(E);
        list.Clear();
        list.Find<Item>().ShouldBeNull();
    }

    [Test]
    public void Members_move_where_asked()
    {
        var list = ListOf("abcd");
        list.MoveToFirst(C);
        list.ShouldSpell("cabd");
        list.MoveToLast(A);
        list.ShouldSpell("cbda");
        list.MoveAfter(D, C);
        list.ShouldSpell("bdca");
        list.MoveBefore(D, A);
        list.ShouldSpell("badc");
    }

    [Test]
    public void A_move_to_where_the_item_is_does_nothing()
    {
        var list = ListOf("abc");
        list.MoveAfter(B, B);
        list.MoveBefore(B, B);
        list.MoveAfter(A, B);
        list.MoveToFirst(A);
        list.MoveToLast(C);
        list.ShouldSpell("abc");
        list.Table.IsDense.ShouldBe(IsLong);
    }

    [Test]
    public void Order_survives_the_reuse_of_slots()
    {
        var list = ListOf("abcd");
        for (int i = 0; i < 101; i++) list.Add(list.RemoveFirst());
        list.ShouldSpell("bcda");
        list.Table.Capacity.ShouldBe(IsLong ? 32 : 4);
    }

    [TestCase(3)]
    [TestCase(50)]
    public void The_equality_of_owners_and_items_is_never_called(int count)
    {
        var owner = Lill.Attach(new Touchy());
        Touchy[] items = [.. Enumerable.Range(0, count).Select(_ => new Touchy())];
        var list = new LillExclusiveKey<Touchy>().Attach(owner);
        list.AddRange(items).ShouldBe(count);
        list.Remove(items[1]).ShouldBeTrue();
        list.Contains(items[1]).ShouldBeFalse();
        list.IndexOf(items[2]).ShouldBe(1);
        Lill.Has(Lill.Add(owner, items[0]), items[1]).ShouldBeFalse();
    }

    [Test]
    public void An_item_may_be_in_many_lists()
    {
        LillList<Item> one = ListOf("abc"), two = ListOf("cba");
        one.Remove(B);
        one.ShouldSpell("ac");
        two.ShouldSpell("cba");
    }

    [Test]
    public void Strong_boxes_hold_values_and_duplicates()
    {
        LillList<StrongBox<int>> list = [new(7), new(7), new(8)];
        list.Select(box => box.Value).ShouldBe([7, 7, 8]);
    }

    private sealed class Touchy
    {
        public static bool operator ==(Touchy a, Touchy b) => throw new NotSupportedException();

        public static bool operator !=(Touchy a, Touchy b) => throw new NotSupportedException();

#pragma warning disable CA1065 // Throwing is the point.
        public override bool Equals(object obj) => throw new NotSupportedException();

        public override int GetHashCode() => throw new NotSupportedException();
#pragma warning restore CA1065
    }
}
