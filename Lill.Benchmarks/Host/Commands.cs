namespace LightLinkedList.Benchmarks;

/// <summary>The commands that launch a runtime, or report on earlier timings.</summary>
internal static class Commands
{
    private static readonly int Launches = int.TryParse(Environment.GetEnvironmentVariable("LAUNCHES"), out int count) && count > 0 ? count : 3;

    public static int Run(string[] args)
    {
        switch (args)
        {
            case ["table"]:
                Results.PrintRatios();
                return 0;
            case ["chart", string path]:
                return Chart.Draw(path);
            case ["mono", "memory"]:
                Console.Error.WriteLine("Mono's count of live bytes gives impossible results by this method. Use net10 or net8.");
                return 2;
            case [string name, "memory" or "scaling" or "pauses" or "check"] when Runtime.Named(name) is { } runtime:
                runtime.Build();
                Console.Write(runtime.Launch(args[1]));
                return 0;
            case [string name, .. string[] filters] when Runtime.Named(name) is { } runtime && Select(filters) is [_, ..] cases:
                Time(runtime, cases);
                return 0;
            default:
                Console.Error.WriteLine($"""
                    Usage: dotnet run -c Release --project Lill.Benchmarks -- <command>

                      <runtime>                time the headline cases
                      <runtime> all            time every case
                      <runtime> [all] <words>  only those kinds of work, or sizes
                      <runtime> memory         retained bytes
                      <runtime> scaling        cost per operation at two sizes
                      <runtime> pauses         the longest operations, and the collector's pauses
                      <runtime> check          check that the peers of each case compute the same results
                      table                    the last ratios of all runtimes, side by side
                      chart <file>             draw them as SVG

                    Runtimes: {string.Join(", ", Runtime.All.Select(r => r.Name))}
                    Work: {string.Join(", ", Catalog.All.Select(c => c.Work).Distinct())}
                    LAUNCHES sets how many processes time each case; it is 3 otherwise.
                    """);
                return 2;
        }
    }

    private static Case[] Select(string[] filters)
    {
        string[] sizes = [.. filters.Where(word => int.TryParse(word, out _))], works = [.. filters.Except(sizes).Except(["all"])];
        return
        [
            .. from c in Catalog.All
               where filters.Contains("all") || Catalog.IsHeadline(c)
               where (sizes is [] || sizes.Contains($"{c.Size}")) && (works is [] || works.Contains(c.Work))
               select c,
        ];
    }

    // A process for each piece of work keeps one's profile and heap from shaping another's code.
    private static void Time(Runtime runtime, Case[] cases)
    {
        runtime.Build();
        string[] available = runtime.Launch("cases").Split(Environment.NewLine);
        Result[] results =
        [
            .. from peers in cases.Where(c => available.Contains(c.Name)).GroupBy(c => (c.Work, c.Size))
               from launches in Enumerable.Range(0, Launches).SelectMany(_ => Launch(runtime, peers)).GroupBy(result => result.Peer)
               let middle = launches.OrderBy(result => result.Nanoseconds).ElementAt(Launches / 2)
               select middle with { LillOverPeer = Clock.Median(launches.Select(result => result.LillOverPeer)) },
        ];
        Results.Save(runtime, results);
        Results.Print(results);
    }

    private static IEnumerable<Result> Launch(Runtime runtime, IEnumerable<Case> peers) =>
        runtime.Launch(["turns", .. peers.Select(c => c.Name)]).Split(Environment.NewLine, StringSplitOptions.RemoveEmptyEntries).Select(Result.Parse);
}
