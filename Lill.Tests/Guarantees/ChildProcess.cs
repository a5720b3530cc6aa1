using System.Diagnostics;
using System.Globalization;
using System.Reflection;

namespace LightLinkedList.Tests;

/// <summary>Runs a static method of this assembly in a new process, for a test that needs a collector of its own.</summary>
internal sealed class ChildProcess(Delegate method, params int[] arguments)
{
    /// <summary>The collector's settings, by their environment variables.</summary>
    public (string Name, int Value)[] Settings { get; init; } = [];

    public TimeSpan Deadline { get; init; } = TimeSpan.FromMinutes(5);

    /// <summary>Calls the method, if <see cref="Run"/> started this process.</summary>
    public static bool TryServe(string[] args)
    {
        if (args is not [nameof(ChildProcess), string type, string name, .. string[] numbers]) return false;

        MethodInfo method = Type.GetType(type).GetMethod(name, BindingFlags.Static | BindingFlags.Public | BindingFlags.NonPublic);
        object result = method.Invoke(null, [.. numbers.Select(number => (object)int.Parse(number, CultureInfo.InvariantCulture))]);
        foreach (long figure in (long[])result ?? []) Console.WriteLine(figure.ToString(CultureInfo.InvariantCulture));
        return true;
    }

    /// <summary>The figures that the method returns, if any. It throws if the process fails, complains or takes too long.</summary>
    public long[] Run()
    {
        using var child = Process.Start(StartInfo());
        Task<string> output = child.StandardOutput.ReadToEndAsync(), errors = child.StandardError.ReadToEndAsync();
        if (!child.WaitForExit(Deadline))
        {
            child.Kill();
            throw new TimeoutException($"{method.Method.Name} did not end in {Deadline}. {errors.Result}");
        }

        if (child.ExitCode != 0 || errors.Result != "")
            throw new InvalidOperationException($"{method.Method.Name} ended with code {child.ExitCode}. {errors.Result}");

        return [.. output.Result.Split('\n', StringSplitOptions.RemoveEmptyEntries).Select(figure => long.Parse(figure, CultureInfo.InvariantCulture))];
    }

    private ProcessStartInfo StartInfo()
    {
        // A self-contained runner is its own host.
        string assembly = typeof(ChildProcess).Assembly.Location, host = Environment.ProcessPath;
        string[] command = assembly == $"{host}.dll" ? [host] : [Path.GetFileName(host) == "dotnet" ? host : "dotnet", assembly];
        string[] call = [nameof(ChildProcess), method.Method.DeclaringType.FullName, method.Method.Name, .. arguments.Select(number => $"{number}")];
        var start = new ProcessStartInfo(command[0], [.. command[1..], .. call]) { RedirectStandardOutput = true, RedirectStandardError = true };
        foreach (var (name, value) in Settings) start.Environment[name] = $"{value:X}";
        return start;
    }
}
