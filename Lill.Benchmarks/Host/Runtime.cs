using System.Diagnostics;

namespace LightLinkedList.Benchmarks;

/// <summary>A runtime that this program can be built for and launched on. Paths are from the root of the repository.</summary>
/// <param name="Loader">The command that runs the assembly, unless the build is an executable.</param>
internal sealed record Runtime(string Name, string Title, string? Loader)
{
    public static IReadOnlyList<Runtime> All { get; } =
        [new("net10", ".NET 10", "dotnet"), new("net8", ".NET 8", null), new("aot", "Native AOT", null), new("mono", "Mono", "mono")];

    private string Folder => $"{Results.Folder}/{Name}";

    public static Runtime? Named(string name) => All.SingleOrDefault(runtime => runtime.Name == name);

    public void Build() =>
        Run("dotnet", ["publish", "Lill.Benchmarks", "-c", "Release", $"-p:On={Name}", "--artifacts-path", Folder, "-o", $"{Folder}/app"]);

    public string Launch(params string[] arguments)
    {
        string program = $"{Folder}/app/Lill.Benchmarks";
        return Loader is null ? Run(program, arguments) : Run(Loader, [program + ".dll", .. arguments]);
    }

    private static string Run(string command, string[] arguments)
    {
        using Process child = Process.Start(new ProcessStartInfo(command, arguments) { RedirectStandardOutput = true })!;
        string output = child.StandardOutput.ReadToEnd();
        child.WaitForExit();
        return child.ExitCode == 0 ? output : throw new InvalidOperationException($"{command} {string.Join(' ', arguments)} failed:\n{output}");
    }
}
