using System.Diagnostics;

namespace LightLinkedList.Benchmarks;

internal static class Clock
{
    public static double Nanoseconds(Action action)
    {
        long start = Stopwatch.GetTimestamp();
        action();
        return (Stopwatch.GetTimestamp() - start) * (1e9 / Stopwatch.Frequency);
    }

    public static double Median(IEnumerable<double> values)
    {
        double[] sorted = [.. values.OrderBy(value => value)];
        return sorted[sorted.Length / 2];
    }
}
