using System.Diagnostics;

namespace LightLinkedList.Tests;

/// <summary>Runs this assembly again, for a test that needs a collector of its own.</summary>
internal static class ChildProcess
{
    /// <summary>What the process prints, with one of the collector's sizes set.</summary>
    public static string OutputOf(string setting, int megabytes, params string[] arguments)
    {
        // A self-contained runner is its own host.
        string assembly = typeof(ChildProcess).Assembly.Location, host = Environment.ProcessPath;
        string[] command = assembly == $"{host}.dll" ? [host] : [Path.GetFileName(host) == "dotnet" ? host : "dotnet", assembly];
        var start = new ProcessStartInfo(command[0], [.. command[1..], .. arguments]) { RedirectStandardOutput = true };
        start.Environment[setting] = $"{megabytes << 20:X}";
        using var child = Process.Start(start);
        return child.StandardOutput.ReadToEnd();
    }
}
