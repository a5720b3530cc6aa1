namespace LightLinkedList.Benchmarks;

/// <summary>
/// One piece of work, with a benchmark named Lill and one for each peer. All return the same result, and each has objects
/// of its own, so that they can also be timed in turns.
/// </summary>
public abstract class Work
{
    /// <summary>The number of items or owners. An override gives the sizes, as its parameters.</summary>
    public abstract int Size { get; set; }

    [GlobalSetup]
    public abstract void SetUp();

    internal static int Checksum(IEnumerable<int> values) => values.Aggregate(0, (sum, value) => (sum * 31) + value);

    /// <summary>What each peer holds, in order, where the benchmarks' results do not show it.</summary>
    internal virtual IEnumerable<IEnumerable<int>> Contents() => [];
}
