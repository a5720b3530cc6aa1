using System.Collections.ObjectModel;

namespace LightLinkedList.Benchmarks;

/// <summary>Removes and adds random items in a list whose handlers count the changes.</summary>
internal sealed class LillEvents : Scenario
{
    private readonly LillList<Item> _list;
    private readonly Picks _picks;
    private int _changes;

    public LillEvents(int size)
    {
        _list = new(Item.Many(size));
        _picks = new([.. _list]);
        _list.Added += item => _changes += item.Value;
        _list.Removed += item => _changes += item.Value;
    }

    public override int Run()
    {
        foreach (Item item in _picks.NextBatch())
        {
            _list.Remove(item);
            _list.Add(item);
        }

        return _changes;
    }
}

internal sealed class ObservableEvents : Scenario
{
    private readonly ObservableCollection<Item> _list;
    private readonly Picks _picks;
    private int _changes;

    public ObservableEvents(int size)
    {
        _list = new(Item.Many(size));
        _picks = new([.. _list]);
        _list.CollectionChanged += (_, change) => _changes += ((Item)(change.NewItems ?? change.OldItems)![0]!).Value;
    }

    public override int Run()
    {
        foreach (Item item in _picks.NextBatch())
        {
            _list.Remove(item);
            _list.Add(item);
        }

        return _changes;
    }
}
