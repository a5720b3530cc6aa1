using System.Globalization;

namespace LightLinkedList.Benchmarks;

/// <summary>A case's median time and allocation, for one operation. As text it is one line.</summary>
internal sealed record Result(string Work, string Peer, int Size, double Nanoseconds, double Bytes, double LillOverPeer)
{
    public static Result Parse(string line)
    {
        string[] words = line.Split(' ');
        double Number(int at) => double.Parse(words[at], CultureInfo.InvariantCulture);
        return new(words[0], words[1], (int)Number(2), Number(3), Number(4), Number(5));
    }

    public override string ToString() => FormattableString.Invariant($"{Work} {Peer} {Size} {Nanoseconds} {Bytes} {LillOverPeer}");
}
