namespace LightLinkedList.Benchmarks;

/// <summary>One benchmark: a piece of work, done by a peer, at a size.</summary>
/// <param name="Operations">What the time of one run is divided by: items, owners or random operations.</param>
internal sealed record Case(string Work, string Peer, int Size, int Operations, Type Scenario)
{
    public string Name => $"{Work}/{Peer}/{Size}";

    public Scenario SetUp() => (Scenario)Activator.CreateInstance(Scenario, Size)!;
}

/// <summary>Every benchmark, and the subset that makes the headline.</summary>
internal static class Catalog
{
    private static readonly int[] Sizes = [8, 1_000, 100_000, 1_000_000];

    private static readonly string[] SlowToRemove = ["List", "OrderedDictionary", "J2N"];

    private static readonly (string Name, Type Type)[] Peers =
    [
        ("Lill", typeof(LillPeer)),
        ("pair", typeof(PairPeer)),
        ("List", typeof(ListPeer)),
        ("HashSet", typeof(HashSetPeer)),
        ("OrderedDictionary", typeof(OrderedDictionaryPeer)),
        ("J2N", typeof(J2NPeer)),
        ("intrusive", typeof(IntrusivePeer)),
    ];

    public static IReadOnlyList<Case> All { get; } =
    [
        .. OnLists("walk", typeof(Walk<>)),
        .. OnLists("walk-after-churn", typeof(WalkAfterChurn<>), linear: SlowToRemove),
        .. OnLists("walk-after-moves", typeof(WalkAfterMoves<>), linear: SlowToRemove).Where(KeepsOrder),
        .. OnLists("build", typeof(Build<>)),
        .. OnLists("contains", typeof(Contains<>), batched: true, linear: ["List"]),
        .. OnLists("remove-and-add", typeof(RemoveAndAdd<>), batched: true, linear: SlowToRemove),
        .. OnLists("move-to-last", typeof(MoveToLast<>), batched: true, linear: SlowToRemove).Where(KeepsOrder),
        .. OnLists("lru-cache", typeof(Cache<>), batched: true, peers: 2),
        .. OnOwners("find", Sizes, ("Lill", typeof(LillFind)), ("table", typeof(TableFind))),
        .. OnOwners("iterate", Sizes, ("Lill", typeof(LillIterate)), ("table", typeof(TableIterate)), ("safe-table", typeof(SafeTableIterate))),
        .. OnOwners("frame", [10_000], ("Lill", typeof(LillFrame)), ("Lill-field", typeof(FieldFrame)), ("safe-table", typeof(SafeTableFrame))),
    ];

    public static Case Named(string name) => All.Single(c => c.Name == name);

    public static bool IsHeadline(Case c) => c.Size < 1_000_000 && (c.Work, c.Peer) switch
    {
        ("walk", "Lill" or "pair" or "List" or "J2N") => c.Size > 8,
        ("walk-after-churn" or "walk-after-moves" or "lru-cache", "Lill" or "pair") => c.Size > 8,
        ("build" or "remove-and-add" or "move-to-last", "Lill" or "pair") => true,
        ("contains", "Lill" or "pair" or "HashSet") => true,
        ("find" or "iterate" or "frame", _) => c.Size > 8,
        _ => false,
    };

    private static bool KeepsOrder(Case c) => c.Peer != "HashSet";

    /// <param name="linear">Peers that take O(n) for each operation here, and so run only at the smallest size.</param>
    private static IEnumerable<Case> OnLists(string work, Type scenario, bool batched = false, string[]? linear = null, int peers = int.MaxValue) =>
        from size in Sizes
        from peer in Peers.Take(peers)
        where size == Sizes[0] || linear?.Contains(peer.Name) != true
        select new Case(work, peer.Name, size, batched ? Scenario.Batch : size, scenario.MakeGenericType(peer.Type));

    private static IEnumerable<Case> OnOwners(string work, int[] sizes, params (string Name, Type Type)[] peers) =>
        from size in sizes
        from peer in peers
        select new Case(work, peer.Name, size, size, peer.Type);
}
