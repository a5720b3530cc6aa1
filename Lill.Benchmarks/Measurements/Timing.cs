using BenchmarkDotNet.Attributes;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Diagnosers;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Reports;
using BenchmarkDotNet.Running;
using Perfolizer.Horology;

namespace LightLinkedList.Benchmarks;

/// <summary>Times cases with BenchmarkDotNet, each in a process of its own.</summary>
public class Timing
{
    private Scenario _scenario = null!;

    public static IEnumerable<string> Selected { get; private set; } = [];

    [ParamsSource(nameof(Selected))]
    public string Case { get; set; } = "";

    [GlobalSetup]
    public void SetUp() => _scenario = Catalog.Named(Case).SetUp();

    [Benchmark]
    public int Work() => _scenario.Run();

    internal static int Run(IEnumerable<Case> cases)
    {
        Selected = [.. cases.Select(c => c.Name)];

        // A run takes far longer than the call to it, and forced collections would take most of the time at a million items.
        Job job = Job.Default.WithWarmupCount(6).WithIterationCount(9).WithIterationTime(TimeInterval.FromMilliseconds(100))
            .WithUnrollFactor(1).WithMinInvokeCount(1).WithEvaluateOverhead(false).WithGcForce(false);
        Summary summary = BenchmarkRunner.Run<Timing>(DefaultConfig.Instance
            .AddJob(job)
            .AddDiagnoser(MemoryDiagnoser.Default)
            .WithArtifactsPath(Results.Folder)
            .WithSummaryStyle(SummaryStyle.Default.WithMaxParameterColumnWidth(60)));
        if (summary.Reports.IsEmpty || summary.Reports.Any(report => !report.Success)) return 1;

        Result[] results = [.. summary.Reports.Select(ToResult)];
        Results.Save(results);
        Results.Print(results);
        return 0;
    }

    private static Result ToResult(BenchmarkReport report)
    {
        Case c = Catalog.Named((string)report.BenchmarkCase.Parameters[nameof(Case)]);
        double bytes = report.GcStats.GetBytesAllocatedPerOperation(report.BenchmarkCase) ?? double.NaN;
        return new Result(c.Work, c.Peer, c.Size, report.ResultStatistics!.Median / c.Operations, bytes / c.Operations);
    }
}
