namespace LightLinkedList.Benchmarks;

/// <summary>A ratio means nothing unless both sides did the same work. This compares their results, and times nothing.</summary>
internal static class PeerCheck
{
    public static int Run()
    {
        Case[] cases = [.. Case.All.Where(c => c.Size <= 20_000)], unequal = [.. cases.Where(c => !PeersAgree(c))];
        foreach (Case c in unequal) Console.WriteLine($"The peers of {c.Name} disagree.");
        Console.WriteLine($"Benchmarks: {cases.Length - unequal.Length} passed, {unequal.Length} failed");
        return cases.Length > 0 && unequal.Length == 0 ? 0 : 1;
    }

    private static bool PeersAgree(Case c)
    {
        int[] results = [.. c.SetUp(out Work work).Values.Select(run => Work.Checksum(Enumerable.Range(0, 5).Select(_ => run())))];
        return results.Distinct().Count() == 1 && work.Contents().Select(Work.Checksum).Distinct().Count() <= 1;
    }
}
