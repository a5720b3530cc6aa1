using System.Diagnostics;

namespace LightLinkedList.Benchmarks;

/// <summary>A runtime that this program can be built for and launched on. Paths are from the root of the repository.</summary>
internal sealed record Runtime(string Name, string Title, params string[] Command)
{
    public static Runtime Net10 { get; } = new("net10", ".NET 10", "dotnet", "Lill.Benchmarks.dll");

    public static IReadOnlyList<Runtime> All { get; } =
        [Net10, new("net8", ".NET 8", "Lill.Benchmarks"), new("aot", "Native AOT", "Lill.Benchmarks"), new("mono", "Mono", "mono", "Lill.Benchmarks.exe")];

    /// <summary>It is not in <see cref="All"/>, because the report and the chart have no column for it.</summary>
    private static Runtime Wasm { get; } = new("wasm", "WebAssembly", "node", "Lill.Tests/Runner/main.mjs", "wwwroot");

    public string Folder => $"artifacts/benchmarks/{Name}";

    private string[] Launcher => [.. Command[..^1], $"{Folder}/app/{Command[^1]}"];

    public static Runtime? Named(string name) => All.Append(Wasm).SingleOrDefault(runtime => runtime.Name == name);

    public void Build() =>
        OutputOf(["dotnet", "publish", "Lill.Benchmarks", "-c", "Release", $"-p:On={Name}", "--artifacts-path", Folder, "-o", $"{Folder}/app"]);

    public int Run(string[] arguments)
    {
        using Process child = Process.Start(Launcher[0], [.. Launcher[1..], .. arguments]);
        child.WaitForExit();
        return child.ExitCode;
    }

    public string[] LinesOf(string[] arguments, (string Name, string Value)? setting = null) =>
        OutputOf([.. Launcher, .. arguments], setting).Split(Environment.NewLine, StringSplitOptions.RemoveEmptyEntries);

    private static string OutputOf(string[] command, (string Name, string Value)? setting = null)
    {
        var start = new ProcessStartInfo(command[0], command[1..]) { RedirectStandardOutput = true };
        if (setting is var (name, value)) start.Environment[name] = value;
        using Process child = Process.Start(start)!;
        string output = child.StandardOutput.ReadToEnd();
        child.WaitForExit();
        return child.ExitCode == 0 ? output : throw new InvalidOperationException($"{string.Join(' ', command)} failed:\n{output}");
    }
}
