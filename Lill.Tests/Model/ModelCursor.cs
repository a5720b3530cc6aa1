using static LightLinkedList.Tests.Invariants;

namespace LightLinkedList.Tests;

/// <summary>A real cursor beside the stay that it should rest on.</summary>
internal sealed class ModelCursor(LillList<Item> list, ModelList model)
{
    private LillCursor<Item> _real = list.GetCursor();
    private Stay _stay;

    public void Act(int choice, Item item)
    {
        if (_stay is { Ended: true })
        {
            Should.Throw<InvalidOperationException>(() => _real.MoveNext());
            _real.Reset();
            _stay = null;
        }

        if (choice % 5 == 0 && model.IndexOf(item) >= 0 && RestAt(model.IndexOf(item))) _real = list.GetCursor(item);

        int at = model.Stays.IndexOf(_stay);
        switch (choice % 4)
        {
            case 0:
                Require(_real.MoveNext() == RestAt(at + 1), "MoveNext");
                break;
            case 1:
                Require(_real.MovePrevious() == RestAt((at < 0 ? model.Count : at) - 1), "MovePrevious");
                break;
            case 2:
                Require((model.Insert(at + 1, item) && RestAt(at + 1)) == _real.Insert(item), "Insert");
                break;
            default:
                RestAt(at - 1);
                Require(model.RemoveAt(at) == _real.Remove(), "Remove");
                break;
        }

        Require(_real.Current == _stay?.Item, "the cursor rests where it should");
    }

    private bool RestAt(int index)
    {
        _stay = model.Stays.ElementAtOrDefault(index);
        return _stay is not null;
    }
}
