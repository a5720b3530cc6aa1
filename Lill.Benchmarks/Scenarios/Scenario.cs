namespace LightLinkedList.Benchmarks;

/// <summary>One piece of work, set up for one peer at one size.</summary>
internal abstract class Scenario
{
    /// <summary>How many random operations one run makes.</summary>
    public const int Batch = 1024;

    /// <summary>How many states the work is averaged over.</summary>
    public virtual int Phases => 1;

    /// <summary>Whether a run uses its state up, so that each phase has only one.</summary>
    public virtual bool NeedsFreshPhase => false;

    /// <summary>Goes on to the next state. It is not timed.</summary>
    public virtual void NextPhase()
    {
    }

    /// <summary>Returns something that depends on the work, so that the compiler cannot drop it.</summary>
    public abstract int Run();

    /// <summary>How many items the collection holds, where the result of a run does not show it.</summary>
    public virtual int Held() => 0;
}

/// <summary>Random items in batches, from a sequence too long for the branch predictor to learn.</summary>
internal sealed class Picks
{
    private readonly Item[][] _batches;
    private int _next;

    public Picks(Item[] items)
    {
        int batches = Math.Max(128, 2 * items.Length / Scenario.Batch);
        var random = new Random(1);
        _batches = [.. Enumerable.Range(0, batches).Select(_ => Draw(random, items, Scenario.Batch))];
    }

    public static Item[] Draw(Random random, Item[] items, int count) =>
        [.. Enumerable.Range(0, count).Select(_ => items[random.Next(items.Length)])];

    public Item[] NextBatch()
    {
        _next = (_next + 1) % _batches.Length;
        return _batches[_next];
    }
}
