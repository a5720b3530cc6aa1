namespace LightLinkedList.Benchmarks;

/// <summary>Keeps each runtime's latest timing of each case, and prints them as Markdown tables.</summary>
internal static class Results
{
    public const string Folder = "artifacts/benchmarks";

    public static void Save(Runtime runtime, Result[] results) =>
        File.WriteAllLines(PathOf(runtime), [.. results.UnionBy(Load(runtime), r => (r.Work, r.Peer, r.Size)).Select(r => r.ToString())]);

    public static Result[] Load(Runtime runtime) => File.Exists(PathOf(runtime)) ? [.. File.ReadLines(PathOf(runtime)).Select(Result.Parse)] : [];

    public static double? Ratio(Runtime runtime, string work, string peer, int size) =>
        Load(runtime).SingleOrDefault(r => (r.Work, r.Peer, r.Size) == (work, peer, size))?.LillOverPeer;

    public static void Print(Result[] results)
    {
        Console.WriteLine("| Work | Size | Peer | ns | Bytes | Lill over peer |\n|---|--:|---|--:|--:|--:|");
        foreach (Result r in results)
            Console.WriteLine($"| {r.Work} | {r.Size:N0} | {r.Peer} | {r.Nanoseconds:F2} | {r.Bytes:F0} | {r.LillOverPeer:F2} |");
    }

    public static void PrintRatios()
    {
        Console.WriteLine($"| Work | Size | Peer | {string.Join(" | ", Runtime.All.Select(runtime => runtime.Title))} |");
        Console.WriteLine($"|---|--:|---|{string.Concat(Runtime.All.Select(_ => "--:|"))}");
        foreach (Case c in Catalog.All.Where(c => c.Peer != "Lill"))
        {
            double?[] ratios = [.. Runtime.All.Select(runtime => Ratio(runtime, c.Work, c.Peer, c.Size))];
            if (ratios.Any(ratio => ratio is not null))
                Console.WriteLine($"| {c.Work} | {c.Size:N0} | {c.Peer} | {string.Join(" | ", ratios.Select(ratio => $"{ratio:F2}"))} |");
        }
    }

    private static string PathOf(Runtime runtime) => $"{Folder}/{runtime.Name}.txt";
}
