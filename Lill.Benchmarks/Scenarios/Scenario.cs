namespace LightLinkedList.Benchmarks;

/// <summary>One piece of work, set up for one peer at one size.</summary>
internal abstract class Scenario
{
    /// <summary>How many random operations one run makes.</summary>
    public const int Batch = 1024;

    /// <summary>Returns something that depends on the work, so that the compiler cannot drop it.</summary>
    public abstract int Run();

    /// <summary>How many items the collection holds, where the result of a run does not show it.</summary>
    public virtual int Held() => 0;
}

/// <summary>Random items in batches, from a sequence too long for the branch predictor to learn.</summary>
internal sealed class Picks
{
    private readonly Item[] _sequence;
    private int _start;

    public Picks(Item[] items)
    {
        int batches = Math.Max(128, 2 * items.Length / Scenario.Batch);
        _sequence = new Random(1).GetItems(items, batches * Scenario.Batch);
    }

    public ReadOnlySpan<Item> NextBatch()
    {
        _start = (_start + Scenario.Batch) % _sequence.Length;
        return _sequence.AsSpan(_start, Scenario.Batch);
    }
}
