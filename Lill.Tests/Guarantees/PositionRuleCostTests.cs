extern alias Counted;

using static LightLinkedList.Tests.Invariants;
using CountedList = Counted::LightLinkedList.LillList<LightLinkedList.Tests.Item>;
using Links = Counted::LightLinkedList.Links;

namespace LightLinkedList.Tests;

/// <summary>Holds random patterns of calls to the rule for positions: amortised O(1), plus what a List would shift or scan.</summary>
internal sealed class PositionRuleCostTests
{
    private const int Size = 1_000, Calls = 400, LinksPerItem = 2, LinksPerCall = 20;

    private CountedList _list;
    private List<Item> _plain;
    private Random _random;
    private long _shiftedOrScanned;

    [Test]
    public void Any_series_of_calls_follows_links_in_proportion_to_the_work_of_a_List()
    {
        for (int seed = 0; seed < 300; seed++)
        {
            (_random, _plain, _shiftedOrScanned) = (new(seed), [.. Many(Size)], 0);
            _list = new(_plain);
            if (seed % 4 != 0) Move(0, Size - 1, _list.MoveToLast);
            Links.Followed = 0;

            // A fault shows when a few calls take turns, and a mix of all of them would hide it.
            Action[] pattern = [.. Enumerable.Range(0, _random.Next(1, 5)).Select(_ => AnyCall())];
            for (int call = 0; call < Calls; call++) pattern[seed % 2 == 0 ? call % pattern.Length : _random.Next(pattern.Length)]();

            // The adds that filled the list pay for one pass.
            Links.Followed.ShouldBeLessThanOrEqualTo((LinksPerItem * (Size + _shiftedOrScanned)) + (LinksPerCall * Calls), $"seed {seed}");
            Require(_list.SequenceEqual(_plain), "the order matches");
        }
    }

    // Edits by item are charged for a List's shifts alone, and not for its search, which would hide any fault.
    private Action AnyCall()
    {
        Func<int> place = AnyPlace(), other = AnyPlace();
        Action<int>[] calls =
        [
            i => Require(_list[i] == _plain[i], "the look-up is right"),
            i => Require(_list[i] == _plain[i] && _list[i - 1] == _plain[i - 1], "the look-ups are right"),
            i => Require(_list.IndexOf(Scan(i)) == i, "the position is right"),
            i => _list.Insert(i, Insert(i, new Item("new"))),
            i => _list.AddAfter(_plain[i], Insert(i + 1, new Item("new"))),
            i => Require(_list.RemoveAt(i) == RemoveAt(i), "the right item is removed"),
            i => _list.Remove(RemoveAt(i)),
            i => _list.Splice(i, 1, [Insert(i, RemoveAt(i))]),
            i => Move(i, _plain.Count - 1, _list.MoveToLast),
            i => Move(i, i - 1, item => _list.MoveBefore(_plain[i], item)),
            i => MoveTo(i, other()),
            i => Swap(i, other()),
            i => _list.Replace(_list[i], _plain[i] = new Item("new")),
        ];
        Action<int> chosen = calls[_random.Next(calls.Length)];
        return () => chosen(Math.Max(1, place()));
    }

    // Most are near the end, since only there is an edit cheap in a List.
    private Func<int> AnyPlace()
    {
        int steps = 0, reach = 1 << _random.Next(8);
        return _random.Next(8) switch
        {
            0 => () => _random.Next(_plain.Count),
            1 => () => _random.Next(reach),
            2 => () => _plain.Count / 3,
            3 => () => steps++ % _plain.Count,
            4 => () => _plain.Count - 1 - (steps++ % _plain.Count),
            5 => () => _plain.Count - reach,
            _ => () => _plain.Count - 1 - _random.Next(reach),
        };
    }

    private Item Scan(int index)
    {
        _shiftedOrScanned += index + 1;
        return _plain[index];
    }

    private Item Insert(int index, Item item)
    {
        _shiftedOrScanned += _plain.Count - index;
        _plain.Insert(index, item);
        return item;
    }

    private Item RemoveAt(int index)
    {
        Item item = _plain[index];
        _plain.RemoveAt(index);
        _shiftedOrScanned += _plain.Count - index;
        return item;
    }

    private void Move(int from, int to, Action<Item> move) => move(Insert(to, RemoveAt(from)));

    private void MoveTo(int from, int to) => Move(from, to, item => _list.MoveTo(to, item));

    private void Swap(int i, int j)
    {
        _list.Swap(_list[i], _list[j]);
        (_plain[i], _plain[j]) = (_plain[j], _plain[i]);
    }
}
