using System.Text.Json;

namespace LightLinkedList.Benchmarks;

/// <summary>Gathers Lill's time over each peer's, and keeps each runtime's latest under names such as Find/2000/Table.</summary>
internal static class Results
{
    private const int Launches = 3;

    /// <param name="words">Names of classes, and sizes. With no size, those above 20,000 are left out.</param>
    public static int Measure(Runtime runtime, string[] words)
    {
        string[] sizes = [.. words.Where(word => int.TryParse(word, out _))], titles = [.. words.Except(sizes)];
        Case[] cases = [.. Case.All.Where(c => (sizes is [] ? c.Size <= 20_000 : sizes.Contains($"{c.Size}")) && (titles is [] || titles.Contains(c.Title)))];
        if (cases is [] || titles.Except(cases.Select(c => c.Title)).Any())
        {
            Console.Error.WriteLine($"Choose names and sizes from: {string.Join(", ", Case.All.Select(c => c.Name))}.");
            return 2;
        }

        runtime.Build();
        Dictionary<string, double> ratios = Load(runtime);
        foreach (Case c in cases)
        {
            // A process for each case keeps one's profile and heap from shaping another's code.
            foreach (var peer in Enumerable.Range(0, Launches).SelectMany(_ => runtime.LinesOf(["time", c.Name])).Select(line => line.Split(' ')).GroupBy(line => line[0]))
            {
                string name = $"{c.Name}/{peer.Key}";
                double Column(int i) => MedianOf(peer, i);
                ratios[name] = Column(1);
                Console.WriteLine($"{name,-36} {Format(ratios[name]),5}   Lill {Column(2),10:N0} ns {Column(3),9:N0} B   peer {Column(4),10:N0} ns {Column(5),9:N0} B");
            }
        }

        File.WriteAllText(PathOf(runtime), JsonSerializer.Serialize(ratios));
        return 0;
    }

    /// <summary>Prints the medians of each <see cref="Soak"/> that is named, or of all. Their processes take turns.</summary>
    public static int MeasureTurnover(Runtime runtime, string[] names)
    {
        if (names.Except(Soak.All.Select(soak => soak.Name)).Any())
        {
            Console.Error.WriteLine($"Choose rows from: {string.Join(", ", Soak.All.Select(soak => soak.Name))}.");
            return 2;
        }

        runtime.Build();
        var launches = from turn in Enumerable.Range(0, Launches)
                       from soak in Soak.All
                       where names is [] || names.Contains(soak.Name)
                       from line in runtime.LinesOf(["soak", soak.Name], soak.Setting)
                       group line.Split(' ') by soak.Name;
        Console.WriteLine("| Row | Peak growth, MB | Longest frame, ms | Frames over 16 ms | Full collections | Whole run, s |\n|---|--:|--:|--:|--:|--:|");
        foreach (var runs in launches)
        {
            double Column(int i) => MedianOf(runs, i);
            Console.WriteLine($"| {runs.Key} | {Column(0):F0} | {Column(1):F0} | {Column(2)} | {Column(3)} | {Column(4):F1} |");
        }

        return 0;
    }

    public static Dictionary<string, double> Load(Runtime runtime) =>
        File.Exists(PathOf(runtime)) ? JsonSerializer.Deserialize<Dictionary<string, double>>(File.ReadAllText(PathOf(runtime)))! : [];

    /// <summary>Prints the ratios of all runtimes side by side, and draws the README's chart.</summary>
    public static int Report()
    {
        Dictionary<string, double>[] columns = [.. Runtime.All.Select(Load)];
        Console.WriteLine($"| Case | {string.Join(" | ", Runtime.All.Select(runtime => runtime.Title))} |");
        foreach (string name in columns.SelectMany(column => column.Keys).Distinct())
            Console.WriteLine($"| {name} | {string.Join(" | ", columns.Select(column => column.TryGetValue(name, out double ratio) ? Format(ratio) : ""))} |");
        return Chart.Draw("docs/performance.svg");
    }

    /// <summary>Two decimals, or as many as a small ratio needs to show a digit.</summary>
    public static string Format(double ratio) => ratio is > 0 and < 0.01 ? ratio.ToString($"F{-Math.Floor(Math.Log10(ratio))}") : $"{ratio:F2}";

    private static double MedianOf(IEnumerable<string[]> lines, int column) => Clock.Median(lines.Select(line => JsonSerializer.Deserialize<double>(line[column])));

    private static string PathOf(Runtime runtime) => $"{runtime.Folder}/ratios.json";
}
