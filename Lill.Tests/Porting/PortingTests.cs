namespace LightLinkedList.Tests;

internal sealed class PortingTests
{
    private static IEnumerable<TestCaseData> Rows() =>
        from table in PortingGuide.Tables
        from row in table.Rows
        select new TestCaseData(table.Package, row).SetArgDisplayNames(table.Package.Trim('`'), row.Member.Replace("`", ""));

    [TestCaseSource(nameof(Rows))]
    public void A_row_gives_what_the_guide_says(string package, PortingGuide.Row row) =>
        PortingGuide.Run(package, row).ShouldBe((row.Gives, row.Leaves));

    [Test]
    public void The_guide_has_exactly_the_tested_rows()
    {
        using var guide = new StreamReader(typeof(PortingTests).Assembly.GetManifestResourceStream("porting.md"));
        string[] sections = guide.ReadToEnd().Split("\n## ");
        foreach ((string package, PortingGuide.Row[] rows) in PortingGuide.Tables)
        {
            string section = sections.Single(text => text.Split(' ', '\n')[0] == package);
            section.Split('\n').Where(line => line.StartsWith('|')).Skip(2).ShouldBe(rows.Select(row => row.Markdown));
        }
    }
}
