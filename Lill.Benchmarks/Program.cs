using LightLinkedList.Benchmarks;

switch (args)
{
    case ["memory"]:
        return Footprint.Report();
    case ["pauses"]:
        Pauses.Report();
        return 0;
    case ["check"]:
        return PeerCheck.Run();
    case ["time", string name]:
        Turns.Time(Case.All.Single(c => c.Name == name));
        return 0;
    case ["soak", string peer]:
        Soak.Run(peer);
        return 0;
#if HOST
    case ["turnover"]:
        return Results.MeasureTurnover(Runtime.Net10);
    case [string name, "turnover"] when Runtime.Named(name) is { } runtime:
        return Results.MeasureTurnover(runtime);
    case ["turns", .. string[] words]:
        return Results.Measure(Runtime.Net10, words);
    case ["report"]:
        return Results.Report();
    case [string name, "turns", .. string[] words] when Runtime.Named(name) is { } runtime:
        return Results.Measure(runtime, words);
    case ["aot", .. string[] options] when options is not ["memory" or "pauses" or "check"]:
        return Switcher.Run(options, nativeAot: true);
    case [string name, .. string[] options] when Runtime.Named(name) is { } runtime:
        runtime.Build();
        return runtime.Run(options);
#endif
    default:
#if AOT
        return 2;
#else
        return Switcher.Run(args);
#endif
}
