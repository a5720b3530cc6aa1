using System.Text.Json;

namespace LightLinkedList.Benchmarks;

/// <summary>A case's median time and allocation, for one operation.</summary>
internal sealed record Result(string Work, string Peer, int Size, double Nanoseconds, double Bytes);

/// <summary>Keeps the last timings, and prints them as Markdown tables.</summary>
internal static class Results
{
    public const string Folder = "artifacts/benchmarks";

    private const string FilePath = Folder + "/results.json";

    public static void Save(Result[] results)
    {
        Directory.CreateDirectory(Folder);
        File.WriteAllText(FilePath, JsonSerializer.Serialize(results));
    }

    public static Result[] Load() => File.Exists(FilePath) ? JsonSerializer.Deserialize<Result[]>(File.ReadAllText(FilePath))! : [];

    public static void Print(Result[] results)
    {
        Console.WriteLine("Nanoseconds for one operation; Lill's time over the peer's in brackets; bytes allocated, if any.");
        foreach (var work in Catalog.All.GroupBy(c => c.Work))
        {
            var measured = results.Where(r => r.Work == work.Key).ToDictionary(r => (r.Peer, r.Size));
            int[] sizes = [.. measured.Keys.Select(key => key.Size).Distinct().Order()];
            if (sizes.Length == 0) continue;

            Console.WriteLine($"\n| {work.Key} | {string.Join(" | ", sizes.Select(size => $"{size:N0}"))} |");
            Console.WriteLine($"|---|{string.Concat(sizes.Select(_ => "--:|"))}");
            foreach (string peer in work.Select(c => c.Peer).Intersect(measured.Keys.Select(key => key.Peer)))
            {
                var cells = sizes.Select(size => Cell(measured.GetValueOrDefault((peer, size)), measured.GetValueOrDefault(("Lill", size))));
                Console.WriteLine($"| {peer} | {string.Join(" | ", cells)} |");
            }
        }
    }

    private static string Cell(Result? result, Result? lill)
    {
        if (result is null) return "";

        string time = result.Nanoseconds < 10 ? $"{result.Nanoseconds:F2}" : $"{result.Nanoseconds:F1}";
        string ratio = lill is null || lill == result ? "" : $" ({lill.Nanoseconds / result.Nanoseconds:F2})";
        return time + ratio + (result.Bytes >= 0.5 ? $", {result.Bytes:F0} B" : "");
    }
}
