using System.Text;

namespace LightLinkedList.Benchmarks;

/// <summary>Draws Lill's time over its peers' on three runtimes, from the last timings.</summary>
internal static class Chart
{
    private const int Width = 760, Left = 290, Top = 76, RowHeight = 52, BarHeight = 13;

    // Where a row's name begins those of several peers, the chart shows the fastest of them.
    private static readonly (string Name, string Label, string Against)[] Rows =
    [
        ("FindEdited/2000/Table", "Find on an entity", "a weak table of Lists"),
        ("EachItem/2000/Table", "Each on an entity", "a weak table of Lists, not safe to edit"),
        ("IterateEdited/2000/Table", "Iterate on an entity", "a weak table of Lists, not safe to edit"),
        ("IterateEdited/2000/CopyOnWrite", "Iterate on an entity", "copy-on-write arrays"),
        ("Tree/501/CopyOnWrite", "a tree of lists in fields", "copy-on-write arrays"),
        ("Frame/2000/CopyOnWrite", "a frame of entities, 1% edited", "copy-on-write arrays"),
        ("WalkAndEdit/200/CopyOnWrite", "loop over 200 items, 1% edited", "a copy-on-write array"),
        ("WalkAndEdit/5000/CopyOnWrite", "loop over 5,000 items, 1% edited", "a copy-on-write array"),
        ("Walk/5000/List", "loop over 5,000 items", "List"),
        ("Build/5000/Pair", "add 5,000 items", "LinkedList + Dictionary"),
        ("Contains/5000/Pair", "contains", "LinkedList + Dictionary"),
        ("RemoveAndAdd/5000/Pair", "remove and add", "LinkedList + Dictionary"),
        ("MoveToLast/5000/Pair", "move to last", "LinkedList + Dictionary"),
    ];

    private static readonly (Runtime Runtime, string Colour)[] Series =
        [(Runtime.Named("net10")!, "#1f5fa8"), (Runtime.Named("net8")!, "#7fb2e5"), (Runtime.Named("mono")!, "#e59a3c")];

    public static int Draw(string path)
    {
        double[][] ratios = [.. Rows.Select(row => Series.Select(s => Worst(s.Runtime, row.Name)).ToArray())];
        if (ratios.Any(row => row.Any(double.IsNaN)))
        {
            Console.Error.WriteLine("The last timings lack some of the chart's cases. Run 'turns', 'net8 turns' and 'mono turns' first.");
            return 1;
        }

        File.WriteAllText(path, Svg(ratios));
        return 0;
    }

    private static double Worst(Runtime runtime, string name) => Results.Load(runtime)
        .Where(ratio => ratio.Key.StartsWith(name, StringComparison.Ordinal)).Select(ratio => ratio.Value).DefaultIfEmpty(double.NaN).Max();

    private static string Svg(double[][] ratios)
    {
        double scale = (Width - Left - 60) / Math.Max(1, ratios.Max(row => row.Max())), parity = Left + scale;
        int bottom = Top + (Rows.Length * RowHeight);
        var svg = new StringBuilder();
        void Add(string element) => svg.Append(element).Append('\n');

        Add($"""<svg xmlns="http://www.w3.org/2000/svg" width="{Width}" height="{bottom + 28}" font-family="sans-serif" font-size="13" fill="#222">""");
        Add("""<rect width="100%" height="100%" fill="#fff"/>""");
        Add("""<text x="16" y="28" font-size="15" font-weight="bold">How long Lill takes, where the alternative takes 1 (shorter is faster)</text>""");
        Add($"""<line x1="{parity:F0}" x2="{parity:F0}" y1="{Top - 6}" y2="{bottom}" stroke="#999" stroke-dasharray="4 3"/>""");
        Add($"""<text x="{parity:F0}" y="{bottom + 16}" text-anchor="middle" fill="#666">same time</text>""");
        foreach ((int s, (Runtime runtime, string colour)) in Series.Index())
        {
            Add($"""<rect x="{Left + (s * 130)}" y="45" width="12" height="12" fill="{colour}"/>""");
            Add($"""<text x="{Left + (s * 130) + 18}" y="56">{runtime.Title}</text>""");
        }

        for (int row = 0; row < Rows.Length; row++)
        {
            Add($"""<text x="{Left - 10}" y="{Top + (row * RowHeight) + 17}" text-anchor="end">{Rows[row].Label}</text>""");
            Add($"""<text x="{Left - 10}" y="{Top + (row * RowHeight) + 33}" text-anchor="end" font-size="11" fill="#666">against {Rows[row].Against}</text>""");
            foreach ((int s, double ratio) in ratios[row].Index())
            {
                int y = Top + (row * RowHeight) + (s * (BarHeight + 1));
                Add($"""<rect x="{Left}" y="{y}" width="{ratio * scale:F0}" height="{BarHeight}" fill="{Series[s].Colour}"/>""");
                Add($"""<text x="{Left + (ratio * scale) + 5:F0}" y="{y + 11}" font-size="11">{Results.Format(ratio)}</text>""");
            }
        }

        Add("</svg>");
        return svg.ToString();
    }
}
