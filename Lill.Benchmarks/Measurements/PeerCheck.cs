namespace LightLinkedList.Benchmarks;

/// <summary>A ratio means nothing unless both sides did the same work. This compares their results, and times nothing.</summary>
internal static class PeerCheck
{
    public static int Run()
    {
        var groups = Catalog.All.Where(c => c.Size <= 20_000).GroupBy(c => (c.Work, c.Size)).ToArray();
        var unequal = groups.Where(peers => peers.Select(Total).Distinct().Count() > 1).ToArray();
        foreach (var peers in unequal) Console.WriteLine($"The peers of {peers.Key} disagree.");
        Console.WriteLine($"Benchmarks: {groups.Length - unequal.Length} passed, {unequal.Length} failed");
        return unequal.Length == 0 ? 0 : 1;
    }

    private static int Total(Case c)
    {
        Scenario scenario = c.SetUp();
        scenario.NextPhase();
        return Enumerable.Range(0, 5).Sum(_ => scenario.Run()) + scenario.Held();
    }
}
