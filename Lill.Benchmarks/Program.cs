using LightLinkedList.Benchmarks;

switch (args)
{
    case [] or ["headline"]:
        return Timing.Run(Catalog.All.Where(Catalog.IsHeadline));
    case ["all"]:
        return Timing.Run(Catalog.All);
    case ["only", string prefix] when Catalog.All.Any(c => c.Name.StartsWith(prefix, StringComparison.Ordinal)):
        return Timing.Run(Catalog.All.Where(c => c.Name.StartsWith(prefix, StringComparison.Ordinal)));
    case ["ratios"]:
        return Interleaved.Run(Catalog.All.Where(Catalog.IsHeadline));
    case [Interleaved.ChildCommand, .. string[] names]:
        return Interleaved.RunChild(names);
    case ["memory"]:
        Footprint.Report();
        return 0;
    case ["scaling"]:
        Scaling.Report();
        return 0;
    case ["pauses"]:
        Pauses.Report();
        return 0;
    case ["chart", string path]:
        return Chart.Draw(path);
    case ["check"]:
        return PeerCheck.Run();
    default:
        Console.Error.WriteLine($"""
            Usage: dotnet run -c Release --project Lill.Benchmarks -- <command>

              headline       time the cases that have targets (the default)
              all            time every case
              only <prefix>  time the cases whose name, work/peer/size, starts so
              ratios         time the headline cases in turns, which gives steadier ratios
              memory         retained bytes
              scaling        cost per operation at two sizes
              pauses         the longest operations, and the collector's pauses
              chart <file>   draw the last timings as SVG
              check          check that the peers of each case compute the same results

            Work: {string.Join(", ", Catalog.All.Select(c => c.Work).Distinct())}
            """);
        return 2;
}
