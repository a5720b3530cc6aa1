namespace LightLinkedList.Tests;

/// <summary>Counts the links that look-ups by position follow, from what a long table knows before and after each.</summary>
internal sealed class PositionCostTests
{
    private const int Size = 2_000;

    private LillList<Item> _list;
    private long _links;

    private int Known => _list.Table.Long.Positions.Known;

    [SetUp]
    public void SetUp()
    {
        (_list, _links) = (new(Many(Size)), 0);
        _list.MoveToLast(_list.First);
    }

    [Test]
    public void Look_ups_between_two_edits_share_one_pass([Values("forward", "backward", "nested", "random", "one place", "from both ends")] string pattern)
    {
        var random = new Random(1);
        Item[] expected = _list.ToArray();
        for (int k = 0; k < 10 * Size; k++)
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
            Invariants.Require(At(index) == expected[index], "the look-up is right");
        }

        _links.ShouldBeInRange(Size / 2, 3 * Size);
    }

    [Test]
    public void A_loop_by_index_that_edits_where_it_stands_is_linear(
        [Values("RemoveAt", "Insert", "Remove", "Remove and Add", "MoveToLast")] string edit, [Values(1, -1)] int step, [Values(1, 3, 50)] int every, [Values] bool trimmed)
    {
        if (trimmed) _list.TrimExcess();
        List<Item> plain = [.. _list];
        for (int i = step > 0 ? 0 : Size - 1, visits = 0; visits < Size; i += step, visits++)
        {
            Item here = plain[i];
            Invariants.Require(At(i) == here, "the look-up is right");
            if (visits % every != 0) continue;

            if (edit == "Insert")
            {
                plain.Insert(i, new Item("new"));
                _list.Insert(i, plain[i]);
                if (step > 0) i++;
                continue;
            }

            if (edit == "RemoveAt") _list.RemoveAt(i);
            else if (edit == "MoveToLast") _list.MoveToLast(here);
            else if (_list.Remove(here) && edit == "Remove and Add") _list.Add(here);
            plain.RemoveAt(i);
            if (edit is "MoveToLast" or "Remove and Add") plain.Add(here);
            if (step > 0) i--;
        }

        _list.SequenceEqual(plain).ShouldBeTrue();
        _links.ShouldBeLessThan(8 * Size);
    }

    [Test]
    public void Edits_at_the_end_do_not_slow_the_next_look_up([Values("built", "sorted", "looked up")] string how)
    {
        if (how == "built") _list = [.. Many(Size)];
        else if (how == "sorted") _list.Sort(ByName);
        else for (int i = 0; i < Size; i++) _ = _list[i];

        var random = new Random(1);
        for (int round = 0; round < Size; round++)
        {
            if (random.Next(2) == 0) _list.Add(new Item("new"));
            else _list.RemoveLast();
            At(random.Next(_list.Count));
        }

        _links.ShouldBe(0);
    }

    [Test]
    public void A_position_near_either_end_is_cheap_after_every_edit()
    {
        Item[] items = _list.ToArray();
        for (int round = 0; round < Size; round++)
        {
            _list.MoveAfter(items[round * 7 % Size], items[round * 13 % Size]);
            _links = 0;
            At(5);
            At(Size - 6);
            Invariants.Require(_links <= 20, "no look-up goes far");
        }
    }

    // A position that is still unknown afterwards was found from the tail, unless the table is dense.
    private Item At(int index)
    {
        int known = Known;
        Item item = _list[index];
        _links += Known - known + (index < Known || _list.Table.IsDense ? 0 : _list.Count - 1 - index);
        return item;
    }
}
