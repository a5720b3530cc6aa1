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
    case ["soak", string name]:
        await Soak.All.Single(soak => soak.Name == name).Run();
        return 0;
#if HOST
    case ["turnover", .. string[] rows]:
        return Results.MeasureTurnover(Runtime.Net10, rows);
    case [string name, "turnover", .. string[] rows] when Runtime.Named(name) is { } runtime:
        return Results.MeasureTurnover(runtime, rows);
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
#if AOT || WASM
        return 2;
#else
        return Switcher.Run(args);
#endif
}
