using System.Text;

namespace LightLinkedList.Benchmarks;

/// <summary>Draws Lill's time as a share of the pair's, from the last timings.</summary>
internal static class Chart
{
    private const int Width = 720, Left = 200, Top = 76, RowHeight = 44, BarHeight = 16;

    private static readonly (string Work, string Label)[] Rows =
    [
        ("walk", "walk"), ("walk-after-churn", "walk after remove-and-add"), ("walk-after-moves", "walk after moves"),
        ("build", "build from empty"), ("contains", "contains"), ("remove-and-add", "remove and add"),
        ("move-to-last", "move to last"), ("lru-cache", "LRU cache"),
    ];

    private static readonly (int Size, string Colour, string Ink)[] Series = [(1_000, "#7fb2e5", "#222"), (100_000, "#1f5fa8", "#fff")];

    public static int Draw(string path)
    {
        var times = Results.Load().ToDictionary(r => (r.Work, r.Peer, r.Size), r => r.Nanoseconds);
        double Time(string work, string peer, int size) => times.GetValueOrDefault((work, peer, size), double.NaN);
        double[][] ratios = [.. Rows.Select(row => Series.Select(s => Time(row.Work, "Lill", s.Size) / Time(row.Work, "pair", s.Size)).ToArray())];
        if (ratios.Any(row => row.Any(double.IsNaN)))
        {
            Console.Error.WriteLine("The last timings lack some of the chart's cases. Run 'ratios', 'headline' or 'all' first.");
            return 1;
        }

        File.WriteAllText(path, Svg(ratios));
        return 0;
    }

    private static string Svg(double[][] ratios)
    {
        double scale = (Width - Left - 60) / Math.Max(1, ratios.Max(row => row.Max())), parity = Left + scale;
        int bottom = Top + (Rows.Length * RowHeight);
        var svg = new StringBuilder();
        void Add(string element) => svg.Append(element).Append('\n');

        Add($"""<svg xmlns="http://www.w3.org/2000/svg" width="{Width}" height="{bottom + 28}" font-family="sans-serif" font-size="13" fill="#222">""");
        Add("""<rect width="100%" height="100%" fill="#fff"/>""");
        Add("""<text x="16" y="28" font-size="15" font-weight="bold">Lill's time over LinkedList + Dictionary's (shorter is faster)</text>""");
        Add($"""<line x1="{parity:F0}" x2="{parity:F0}" y1="{Top - 6}" y2="{bottom}" stroke="#999" stroke-dasharray="4 3"/>""");
        Add($"""<text x="{parity:F0}" y="{bottom + 16}" text-anchor="middle" fill="#666">same time</text>""");
        foreach ((int s, (int size, string colour, _)) in Series.Index())
        {
            Add($"""<rect x="{Left + (s * 130)}" y="45" width="12" height="12" fill="{colour}"/>""");
            Add($"""<text x="{Left + (s * 130) + 18}" y="56">{size:N0} items</text>""");
        }

        for (int row = 0; row < Rows.Length; row++)
        {
            Add($"""<text x="{Left - 10}" y="{Top + (row * RowHeight) + 21}" text-anchor="end">{Rows[row].Label}</text>""");
            foreach ((int s, double ratio) in ratios[row].Index())
            {
                int y = Top + (row * RowHeight) + (s * (BarHeight + 1));
                Add($"""<rect x="{Left}" y="{y}" width="{ratio * scale:F0}" height="{BarHeight}" fill="{Series[s].Colour}"/>""");
                Add($"""<text x="{Left + (ratio * scale) - 5:F0}" y="{y + 12}" font-size="12" text-anchor="end" fill="{Series[s].Ink}">{ratio:F2}</text>""");
            }
        }

        Add("</svg>");
        return svg.ToString();
    }
}
