using LightLinkedList.Benchmarks;

switch (args)
{
    case ["turns", ..]:
        Interleaved.Time(args.Skip(1).Select(Catalog.Named));
        return 0;
    case ["cases"]:
        foreach (Case c in Catalog.All) Console.WriteLine(c.Name);
        return 0;
    case ["memory"]:
        Footprint.Report();
        return 0;
    case ["scaling"]:
        Scaling.Report();
        return 0;
    case ["pauses"]:
        Pauses.Report();
        return 0;
    case ["check"]:
        return PeerCheck.Run();
    default:
#if HOST
        return Commands.Run(args);
#else
        return 2;
#endif
}
