using static LightLinkedList.Tests.Invariants;

namespace LightLinkedList.Tests;

/// <summary>Look-ups and edits by position. Most are near the last one, as in a loop by index.</summary>
internal sealed class ModelPositions(LillList<Item> list, ModelList model)
{
    private int _at;

    public void Act(int kind, Item item, int b)
    {
        _at = (b % 4 == 0 ? b / 4 : _at + model.Count + (b % 4) - 1) % (model.Count + 1);
        Item here = model.At(_at);
        int from = model.IndexOf(item);
        switch (here is null ? 0 : kind % 8)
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
            default:
                Require(list[_at] == here, "the indexer");
                break;
        }
    }
}
