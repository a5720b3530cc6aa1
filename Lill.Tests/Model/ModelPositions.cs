using static LightLinkedList.Tests.Invariants;

namespace LightLinkedList.Tests;

/// <summary>Look-ups and edits by position. Most are near the last one, as in a loop by index.</summary>
internal sealed class ModelPositions(LillList<Item> list, ModelList model)
{
    private int _at;

    /// <summary>Brings an item to a position: by a swap if it is a member, and otherwise by replacing the one there.</summary>
    public static void SwapOrReplace(LillList<Item> list, ModelList model, int at, Item item)
    {
        Item here = model.At(at);
        if (here is null) return;

        if (model.IndexOf(item) is >= 0 and int from)
        {
            if (from == at) list.Replace(here, item);
            else if (from == at + 1) Should.Throw<ArgumentException>(() => list.Replace(here, item));
            model.Swap(at, from);
            list.Swap(here, item);
            return;
        }

        model.RemoveAt(at);
        model.Insert(at, item);
        list.Replace(here, item);
    }

    public void Act(int kind, Item item, int b)
    {
        _at = (b % 4 == 0 ? b / 4 : _at + model.Count + (b % 4) - 1) % (model.Count + 1);
        Item here = model.At(_at);
        int from = model.IndexOf(item);
        switch (here is null ? 0 : kind % 10)
        {
            case 0 or 1:
                Require(model.Insert(_at, item) == list.Insert(_at, item), "Insert");
                break;
            case 2:
                Require(model.RemoveAt(_at) == list.RemoveAt(_at), "RemoveAt");
                break;
            case 3:
                Require(model.Remove(here) == list.Remove(list[_at]), "Remove, after a look-up");
                break;
            case 4 when from >= 0:
                model.Move(from, gap: from < _at ? _at + 1 : _at);
                list.MoveTo(_at, item);
                Require(list.IndexOf(item) == _at, "MoveTo");
                break;
            case 5:
                Require(model.Insert(_at + 1, item) == list.AddAfter(list[_at], item), "AddAfter, after a look-up");
                break;
            case 6 or 7:
                SwapOrReplace(list, model, _at, item);
                break;
            default:
                Require(list[_at] == here, "the indexer");
                break;
        }
    }
}
