namespace LightLinkedList.Benchmarks;

/// <summary>One benchmark: a piece of work, done by a peer, at a size.</summary>
/// <param name="Operations">What the time of one run is divided by: items, owners or random operations.</param>
internal sealed record Case(string Work, string Peer, int Size, int Operations, Func<Scenario> SetUp)
{
    public string Name => $"{Work}/{Peer}/{Size}";
}

/// <summary>Every benchmark, and the subset that makes the headline. Lill comes first among the peers of each.</summary>
internal static class Catalog
{
    private static readonly int[] Sizes = [8, 200, 5_000, 100_000, 1_000_000];

    public static IReadOnlyList<Case> All { get; } =
    [
        .. OnOwners().Concat(Sizes.SelectMany(OnLists)).Concat(Sorts()).Concat(Events()).GroupBy(c => c.Work).SelectMany(work => work),
    ];

    public static Case Named(string name) => All.Single(c => c.Name == name);

    public static bool IsHeadline(Case c) => c.Size is not (8 or 1_000_000) && c.Peer switch
    {
        "HashSet" or "OrderedDictionary" or "J2N" or "intrusive" => false,
        "pair" => c.Work is not ("walk" or "walk-after-removals"),
        "List" => c.Work is not "build",
        _ => true,
    };

    private static IEnumerable<Case> OnLists(int size) =>
    [
        .. OnList<LillPeer>("Lill", size),
        .. OnList<PairPeer>("pair", size),
        .. OnList<ListPeer>("List", size, slowToRemove: true, slowToSearch: true),
        .. OnList<HashSetPeer>("HashSet", size, keepsOrder: false),
#if NET9_0_OR_GREATER
        .. OnList<OrderedDictionaryPeer>("OrderedDictionary", size, slowToRemove: true),
#endif
        .. OnList<J2NPeer>("J2N", size, slowToRemove: true),
        .. OnList<IntrusivePeer>("intrusive", size),
        new("lru-cache", "Lill", size, Scenario.Batch, () => new Cache<LillPeer>(size)),
        new("lru-cache", "pair", size, Scenario.Batch, () => new Cache<PairPeer>(size)),
    ];

    /// <summary>A peer that takes O(n) for an operation does it only at the smallest size.</summary>
    private static IEnumerable<Case> OnList<TPeer>(string peer, int size, bool slowToRemove = false, bool slowToSearch = false, bool keepsOrder = true)
        where TPeer : struct, IPeer
    {
        bool removes = !slowToRemove || size == Sizes[0], moves = removes && keepsOrder;
        yield return new("walk", peer, size, size, () => new Walk<TPeer>(size));
        yield return new("walk-after-removals", peer, size, size, () => new WalkAfterRemovals<TPeer>(size));
        if (removes) yield return new("walk-after-churn", peer, size, size, () => new WalkAfterChurn<TPeer>(size));
        if (moves) yield return new("walk-after-moves", peer, size, size, () => new WalkAfterMoves<TPeer>(size));
        yield return new("build", peer, size, size, () => new Build<TPeer>(size));
        if (!slowToSearch || size == Sizes[0]) yield return new("contains", peer, size, Scenario.Batch, () => new Contains<TPeer>(size));
        if (removes) yield return new("remove-and-add", peer, size, Scenario.Batch, () => new RemoveAndAdd<TPeer>(size));
        if (moves) yield return new("move-to-last", peer, size, Scenario.Batch, () => new MoveToLast<TPeer>(size));
    }

    private static IEnumerable<Case> OnOwners()
    {
        foreach (int size in new[] { 2_000, 100_000 })
        {
            yield return new("find", "Lill", size, size, () => new LillFind(size));
            yield return new("find", "table", size, size, () => new TableFind(size));
            yield return new("iterate", "Lill", size, size, () => new LillIterate(size));
            yield return new("iterate", "table", size, size, () => new TableIterate(size));
            yield return new("iterate", "safe-table", size, size, () => new SafeTableIterate(size));
        }

        const int Owners = 2_000;
        yield return new("walk-a-field", "Lill", Owners, Owners, () => new LillField(Owners));
        yield return new("walk-a-field", "List", Owners, Owners, () => new ListField(Owners));
        yield return new("frame", "Lill", Owners, Owners, () => new LillFrame(Owners));
        yield return new("frame", "Lill-field", Owners, Owners, () => new FieldFrame(Owners));
        yield return new("frame", "safe-table", Owners, Owners, () => new SafeTableFrame(Owners));
    }

    private static IEnumerable<Case> Sorts()
    {
        const int Size = 20_000;
        foreach ((string work, Disorder disorder) in new[] { ("sort-sorted", Disorder.None), ("sort-drifted", Disorder.Drift), ("sort-random", Disorder.Random) })
        {
            yield return new(work, "Lill", Size, Size, () => new LillSort(Size, disorder));
            yield return new(work, "List", Size, Size, () => new ListSort(Size, disorder));
        }
    }

    private static IEnumerable<Case> Events()
    {
        foreach (int size in new[] { 4, 200 })
        {
            yield return new("events", "Lill", size, Scenario.Batch, () => new LillEvents(size));
            yield return new("events", "ObservableCollection", size, Scenario.Batch, () => new ObservableEvents(size));
        }
    }
}
