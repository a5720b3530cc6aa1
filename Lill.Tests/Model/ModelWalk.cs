using static LightLinkedList.Tests.Invariants;

namespace LightLinkedList.Tests;

/// <summary>A real walk beside the walk rule: a copy of the stays at the start, less those that have ended.</summary>
internal sealed class ModelWalk
{
    private readonly IEnumerator<object> _real;
    private readonly Queue<Stay> _expected;

    public ModelWalk(LillList<Item> list, ModelList model, int kind)
    {
        (List, Model) = (list, model);
        IEnumerable<object> real = kind switch { 0 => list.Reversed, 1 => list.OfType<IVowel>(), 2 => list.OfType<IVowel>().Reversed, 3 => list.Reversed.Reversed, _ => list };
        _real = real.GetEnumerator();
        _expected = new(kind switch
        {
            0 => Enumerable.Reverse(model.Stays),
            1 => model.Stays.Where(stay => stay.Item is IVowel),
            2 => model.Stays.Where(stay => stay.Item is IVowel).Reverse(),
            _ => model.Stays,
        });
    }

    public LillList<Item> List { get; }

    public ModelList Model { get; }

    public Item Current { get; private set; }

    public bool Step()
    {
        while (_expected.Count > 0 && _expected.Peek().Ended) _expected.Dequeue();
        Current = _expected.Count > 0 ? _expected.Dequeue().Item : null;
        Require((_real.MoveNext() ? _real.Current : null) == Current, "the walk rule");
        return Current is not null;
    }

    public void Close() => _real.Dispose();
}
