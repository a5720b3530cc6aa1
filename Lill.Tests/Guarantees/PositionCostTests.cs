extern alias Counted;

using static LightLinkedList.Tests.Invariants;
using CountedList = Counted::LightLinkedList.LillList<LightLinkedList.Tests.Item>;
using Links = Counted::LightLinkedList.Links;

namespace LightLinkedList.Tests;

/// <summary>Counts the links that are followed in the uses of positions for which the docs state a cost.</summary>
internal sealed class PositionCostTests
{
    private const int Size = 2_000;

    private CountedList _list;
    private List<Item> _plain;

    [Test]
    public void Look_ups_between_two_edits_share_one_pass(
        [Values("forward", "backward", "nested", "random", "one place", "from both ends")] string pattern, [Values] bool byItem)
    {
        Begin("moved");
        var random = new Random(1);
        for (int k = 0; k < 2 * Size; k++)
        {
            int i = k % Size, index = pattern switch
            {
                "forward" => i,
                "backward" => Size - 1 - i,
                "nested" => k % 2 == 0 ? i : Size - 1 - (k / Size),
                "random" => random.Next(Size),
                "one place" => Size - 100,
                _ => k % 2 == 0 ? i / 2 : Size - 1 - (i / 2),
            };
            LookUp(index, byItem);
        }

        Links.Followed.ShouldBeInRange(Size / 2, 3 * Size);
    }

    [Test]
    public void A_loop_by_index_that_edits_at_or_beside_where_it_stands_is_linear(
        [Values("RemoveAt", "Insert", "Remove", "Remove and Add", "MoveToLast", "MoveAfter", "MoveTo", "Splice", "Swap", "Replace")] string edit,
        [Values(1, -1)] int step, [Values] bool readsNearby)
    {
        foreach ((string shape, int every) in new[] { ("moved", 1), ("moved", 50), ("built", 3) })
        {
            Begin(shape);
            int visits = 0;
            for (int i = step > 0 ? 3 : Size - 4; visits < Size - 8; i += step, visits++)
            {
                At(i);
                if (readsNearby) ReadAround(i);
                if (visits % every != 0) continue;

                int shift = Edit(edit, i);
                if (step > 0) i += shift;
            }

            ShouldHaveFollowedAtMost(visits * (readsNearby ? 60 : 25));
        }
    }

    [Test]
    public void A_shuffle_and_replacements_at_random_positions_are_linear([Values("moved", "built", "queued")] string shape, [Values] bool swaps, [Values] bool inAWalk)
    {
        Begin(shape);
        var random = new Random(1);
        using var walk = inAWalk ? _list.GetEnumerator() : default;
        for (int i = Size - 1; i > 0; i--)
        {
            if (swaps) Swap(i, random.Next(i + 1));
            else Replace(random.Next(Size));
        }

        ShouldHaveFollowedAtMost(15 * Size);
    }

    [Test]
    public void Swap_and_Replace_leave_every_position_at_hand([Values("looked up", "built", "queued")] string shape, [Values] bool swaps)
    {
        Begin(shape);
        foreach (int index in new[] { 0, Size / 2, Size - 1 })
        {
            if (swaps) Swap(index, Size / 3);
            else Replace(index);
            Links.Followed = 0;
            At(Size * 2 / 3);
            _list.IndexOf(_plain[Size / 2]).ShouldBe(Size / 2);
            ShouldHaveFollowedAtMost(40);
        }
    }

    [Test]
    public void Replacing_the_end_of_a_queue_does_not_pass_over_it_each_time()
    {
        Begin("queued");
        for (int round = 0; round < Size / 4; round++)
        {
            Replace(_plain.Count - 1);
            Edit("RemoveAt", _plain.Count - 1);
            Edit("RemoveAt", 0);
        }

        ShouldHaveFollowedAtMost(10 * Size);
    }

    [Test]
    public void No_look_up_in_a_queue_goes_far()
    {
        Begin("built");
        var random = new Random(1);
        for (int round = 0; round < Size; round++)
        {
            if (round % 100 == 0) Edit("Remove and Add", 0);
            Links.Followed = 0;
            int index = random.Next(Size);
            Require(_list.IndexOf(At(index)) == index && Links.Followed <= 40, "each look-up is O(1)");
        }

        // After one loop every position is known, so the next takes the inlined route.
        for (int i = 0; i < Size; i++) At(i);
        Links.Followed = 0;
        for (int i = Size - 1; i >= 0; i--) At(i);
        ShouldHaveFollowedAtMost(0);
    }

    [Test]
    public void Edits_at_the_end_do_not_slow_look_ups([Values("built", "moved", "looked up")] string shape)
    {
        Begin(shape);
        var random = new Random(1);
        for (int round = 0; round < Size; round++)
        {
            Edit(random.Next(2) == 0 ? "Insert" : "RemoveAt", _plain.Count - 1);
            At(random.Next(_plain.Count));
        }

        ShouldHaveFollowedAtMost(15 * Size);
    }

    [Test]
    public void A_position_near_either_end_is_cheap_after_every_edit([Values] bool byItem)
    {
        Begin("moved");
        for (int round = 0; round < Size; round++)
        {
            Edit("MoveAfter", round * 7 % (Size - 1));
            Links.Followed = 0;
            foreach (int index in new[] { 5, Size - 6 }) LookUp(index, byItem);
            Require(Links.Followed <= 40, "no look-up goes far");
        }
    }

    // The log is long enough to tell O(k) from O(n), and runs long enough for a pass that was only put off to come due.
    [Test]
    public void While_the_front_is_edited_each_look_up_costs_only_its_distance_from_the_end([Values(17, 40, 1_000)] int k, [Values] bool byItem)
    {
        const int Length = 30_000;
        Begin("moved", Length);
        for (int frame = 0; frame < 2 * Length / k; frame++)
        {
            Edit("Remove and Add", 0);

            // Look-ups learn further ahead the more they have learnt, and that must not make this one pay.
            if (frame % 50 == 49) _ = _list[Length / 3];
            Links.Followed = 0;
            LookUp(Length - k, byItem);
            Require(Links.Followed <= (byItem ? 9 * k : (2 * k) + 4), "the look-up is O(k)");
        }
    }

    [Test]
    public void A_loop_over_all_positions_is_linear_after_each_edit_at_the_front([Values] bool backward, [Values] bool byItem)
    {
        Begin("moved");
        for (int frame = 0; frame < 5; frame++)
        {
            Edit("Remove and Add", 0);
            Links.Followed = 0;
            for (int i = 0; i < Size; i++) LookUp(backward ? Size - 1 - i : i, byItem);

            // Two passes, and the short walks to the last 16 positions.
            ShouldHaveFollowedAtMost((2 * Size) + 200);
        }
    }

    [Test]
    public void A_position_that_is_read_again_and_again_becomes_known([Values(17, 40, 500)] int k, [Values] bool byItem)
    {
        Begin("moved");
        for (int round = 0; round < Size; round++)
        {
            Links.Followed = 0;
            LookUp(Size - k, byItem);
        }

        ShouldHaveFollowedAtMost(0);
    }

    [Test]
    public void IndexOf_learns_about_four_positions_for_each_step_towards_the_tail([Values(0, 5_000)] int known)
    {
        const int Length = 20_000, Distance = 1_000;
        Begin("moved", Length);
        LookUp(known, byItem: false);
        Links.Followed = 0;
        LookUp(Length - Distance, byItem: true);
        Links.Followed.ShouldBeInRange(9 * Distance / 2, 11 * Distance / 2);
    }

    [Test]
    public void A_reader_that_cuts_in_while_another_learns_positions_gets_the_right_item([Values] bool byItem)
    {
        Begin("moved", 100);
        int cuts = 0;
        Links.OnFollow = () =>
        {
            Links.OnFollow = null;
            cuts++;
            LookUp(10, byItem);
        };
        At(20);
        cuts.ShouldBe(1);
    }

    /// <summary>Only a built list and a queue are dense, and only one that was looked up knows any position.</summary>
    private void Begin(string shape, int size = Size)
    {
        _plain = [.. Many(size)];
        _list = new(_plain);
        if (shape != "built") Edit(shape == "queued" ? "Remove and Add" : "MoveToLast", 0);
        for (int i = 0; shape == "looked up" && i < size; i++) At(i);
        Links.Followed = 0;
    }

    private void ShouldHaveFollowedAtMost(long links)
    {
        Links.Followed.ShouldBeLessThanOrEqualTo(links);
        _list.SequenceEqual(_plain).ShouldBeTrue();
    }

    private Item At(int index)
    {
        Require(_list[index] == _plain[index], "the look-up is right");
        return _plain[index];
    }

    private void LookUp(int index, bool byItem)
    {
        if (byItem) Require(_list.IndexOf(_plain[index]) == index, "the position is right");
        else At(index);
    }

    private void ReadAround(int index)
    {
        foreach (int other in new[] { index + 2, 0, index - 2, _plain.Count - 2 }) At(other);
        Require(_list.IndexOf(_plain[index + 1]) == index + 1 && _list.Slice(index, 1).First == _plain[index], "the neighbours are right");
    }

    private void Swap(int i, int j)
    {
        _list.Swap(_list[i], _list[j]);
        (_plain[i], _plain[j]) = (_plain[j], _plain[i]);
    }

    private void Replace(int index) => _list.Replace(_list[index], _plain[index] = new Item("new"));

    /// <summary>Returns how far the edit shifts the later items.</summary>
    private int Edit(string edit, int i)
    {
        Item here = _plain[i];
        switch (edit)
        {
            case "Insert":
                _plain.Insert(i, new Item("new"));
                _list.Insert(i, _plain[i]);
                return 1;
            case "MoveAfter" or "MoveTo":
                if (edit == "MoveTo") _list.MoveTo(i + 1, here);
                else _list.MoveAfter(_list[i + 1], here);
                _plain.Reverse(i, 2);
                return 0;
            case "Splice":
                _list.Splice(i, 1, [_plain[i] = new Item("new")]);
                return 0;
            case "Swap":
                Swap(i, i + 1);
                return 0;
            case "Replace":
                Replace(i);
                return 0;
        }

        if (edit == "RemoveAt") _list.RemoveAt(i);
        else if (edit == "MoveToLast") _list.MoveToLast(here);
        else if (_list.Remove(here) && edit == "Remove and Add") _list.Add(here);
        _plain.RemoveAt(i);
        if (edit is "MoveToLast" or "Remove and Add") _plain.Add(here);
        return -1;
    }
}
