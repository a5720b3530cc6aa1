namespace LightLinkedList.Benchmarks;

/// <summary>A peer that holds the first items of a pool, with random picks from that pool. Every peer gets the same picks.</summary>
internal sealed class Filled<TPeer> where TPeer : struct, IPeer
{
    // Too many picks for the branch predictor to learn.
    private const int BatchSize = 1024, LeastBatches = 128;

    private readonly Random _random = new(1);
    private Item[][]? _batches;
    private int _next;

    public Filled(int size, int pool)
    {
        Pool = Item.Many(pool);
        foreach (Item item in Pool.Take(size)) Peer.Add(item);
    }

    public TPeer Peer { get; } = new();

    public Item[] Pool { get; }

    public IEnumerable<int> Values => Peer.Items.Select(item => item.Value);

    public Item[] Draw(int count) => [.. Enumerable.Range(0, count).Select(_ => Pool[_random.Next(Pool.Length)])];

    public Filled<TPeer> WithBatches()
    {
        _batches = [.. Enumerable.Range(0, Math.Max(LeastBatches, 2 * Pool.Length / BatchSize)).Select(_ => Draw(BatchSize))];
        return this;
    }

    public Item[] NextBatch() => _batches![_next = (_next + 1) % _batches.Length];
}
