#if !AOT && !WASM
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Diagnosers;
using BenchmarkDotNet.Environments;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Reports;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.NativeAot;

namespace LightLinkedList.Benchmarks;

/// <summary>BenchmarkDotNet's own command line, with an exit code that tells whether every benchmark ran.</summary>
internal static class Switcher
{
    public static int Run(string[] args, bool nativeAot = false)
    {
#if !HOST
        // BenchmarkDotNet cannot launch a second copy of a self-contained build, or of Mono's.
        args = [.. args, "--inProcess"];
#endif
        IConfig config = DefaultConfig.Instance.AddDiagnoser(MemoryDiagnoser.Default);
        if (nativeAot)
        {
            // No version, and a feed with no packages, make it take the SDK's compiler. The --runtimes option would fetch a nightly one.
            // Users ship the base instruction set. The compiler also refuses the default one, "native", on some processors with AVX-512.
            var compiler = NativeAotToolchain.CreateBuilder().UseNuGet("", AppContext.BaseDirectory).IlcInstructionSet("base")
                .TargetFrameworkMoniker("net10.0").DisplayName("Native AOT");
            config = config.AddJob(Job.Default.WithRuntime(NativeAotRuntime.Net10_0).WithToolchain(compiler.ToToolchain()).AsMutator()).WithBuildTimeout(TimeSpan.FromMinutes(10));
        }

        Summary[] summaries = [.. BenchmarkSwitcher.FromAssembly(typeof(Switcher).Assembly).Run(args, config)];
        if (summaries.Length == 0) return args.Intersect(["--help", "--list", "--info", "--version"]).Any() ? 0 : 2;

        return summaries.Any(summary => summary.HasCriticalValidationErrors || summary.Reports.Any(report => !report.Success)) ? 1 : 0;
    }
}
#endif
