using System.IO.Compression;
using System.Text;
using System.Xml.Linq;
using Birthspan.Reports;

namespace Birthspan.Tests;

/// <summary>Tables for people: what they show, and that a user's text stays text in them.</summary>
public class PaperFormatTests
{
    private static readonly Survey Survey = DrawnSurvey.Of(DrawnSurvey.Women);

    [Theory]
    [InlineData(TableFormat.Html, "<script>&\"", "&lt;script&gt;&amp;&quot;")]
    [InlineData(TableFormat.Html, "a\u0000\u202Eb", "a\uFFFD\uFFFDb")]
    [InlineData(TableFormat.Markdown, "*a*|[b](c)_`<i>", @"\*a\*\|\[b\](c)\_\`\<i\>")]
    [InlineData(TableFormat.Markdown, "a\n# $b$ \\", @"a \# \$b\$ \\")]
    [InlineData(TableFormat.Markdown, "http://a www.b", @"http\://a www\.b")]
    [InlineData(TableFormat.Tex, @"\input{a}", @"\textbackslash{}input\{a\}")]
    [InlineData(TableFormat.Tex, "5% & $a_b #", @"5\% \& \$a\_b \#")]
    [InlineData(TableFormat.Tex, "[a]--^^5c", @"{[}a{]}-{}-\textasciicircum{}\textasciicircum{}5c")]
    public void A_label_a_title_and_a_note_stay_text(TableFormat format, string typed, string written)
    {
        string text = Text(Shares(typed, counts: [100]), format);

        // The page's title is in its head too.
        Assert.Equal(format == TableFormat.Html ? 4 : 3, text.Split(written).Length - 1);
    }

    [Theory]
    [InlineData(TableFormat.Docx, "word/document.xml")]
    [InlineData(TableFormat.Xlsx, "xl/worksheets/sheet3.xml")]
    public void A_label_is_no_markup_and_no_formula_in_an_office_file(TableFormat format, string part)
    {
        using var zip = new ZipArchive(new MemoryStream(Bytes(Shares("=A1<f>\u0001\uD800", counts: [100]), format)));

        var elements = XDocument.Load(zip.GetEntry(part)!.Open()).Descendants().ToList();

        Assert.DoesNotContain(elements, element => element.Name.LocalName == "f");
        Assert.Contains(elements, element => element.Value.StartsWith("=A1<f>\uFFFD", StringComparison.Ordinal));
    }

    [Fact]
    public void A_workbook_keeps_its_two_sheets_and_gains_the_table()
    {
        using var zip = new ZipArchive(new MemoryStream(Bytes(Run("lifetable"), TableFormat.Xlsx)));

        var sheets = XDocument.Load(zip.GetEntry("xl/workbook.xml")!.Open()).Descendants().Attributes("name");

        Assert.Equal(["lifetable summary", "Contents", "Table"], sheets.Select(name => name.Value));
    }

    [Fact]
    public void A_share_of_25_to_49_records_is_in_parentheses()
    {
        var table = TableLayout.ForPaper(Shares("group", counts: [24, 25, 49, 50]), showsAll: false);

        Assert.Equal(["40.0!", "(40.0)", "(40.0)", "40.0"], table.Lines.Select(line => line.Cells[0].Value));
        Assert.Contains("25–49 unweighted cases", table.Notes[0]);
    }

    [Fact]
    public void The_median_leads_and_rare_statistics_come_only_when_asked_for()
    {
        var waits = Run("lifetable");

        Assert.Equal(
            ["Median (months)", "First quartile (months)", "Third quartile (months)", "Birth in five years (%)", "n"],
            TableLayout.ForPaper(waits, showsAll: false).Heads
        );
        Assert.Contains("Trimean (months)", TableLayout.ForPaper(waits, showsAll: true).Heads);
        Assert.Contains("--all adds trimean", Text(waits, TableFormat.Text).ReplaceLineEndings(" "));
    }

    [Theory]
    [InlineData("lifetable --by x --where x=1", "1")]
    [InlineData("lifetable --each x --where x=1", "x 1")]
    [InlineData("lifetable --by x", "All 1 2")]
    [InlineData("lifetable --each x,z", "All x 1 2 z 0 1 2 3")]
    public void A_margin_is_shown_only_where_it_says_something_new(string words, string names) =>
        Assert.Equal(names, string.Join(' ', Paper(words).Lines.Select(line => line.Name)));

    [Fact]
    public void A_description_has_each_test_beside_its_variable_and_counts_that_add_up()
    {
        var table = Paper("describe --outcome interval<33 --by x");
        int CountOf(PaperLine line) => int.Parse(line.Cells[0].Value.Replace(",", ""), provider: null);

        Assert.Equal(["n", "Share of records (%)", "With the outcome (%)", "p-value"], table.Heads);
        Assert.Equal([false, true, false, false], table.Lines.Select(line => line.Cells[3] != PaperCell.Blank));
        Assert.Equal(CountOf(table.Lines[0]), CountOf(table.Lines[2]) + CountOf(table.Lines[3]));
    }

    [Theory]
    [InlineData("logistic", "odds ratio")]
    [InlineData("poisson", "prevalence ratio")]
    [InlineData("linear", "coefficient")]
    public void A_regression_names_its_ratio_and_fits_one_panel(string model, string ratio)
    {
        var result = Run($"regress --table side-by-side --outcome interval<33 --covariates x,z --model {model}");

        Assert.Equal(
            ["Records", "Cases", $"Crude {ratio}", $"Adjusted {ratio}", "p-value"],
            TableLayout.ForPaper(result, showsAll: false).Heads
        );
        Assert.Single(Text(result, TableFormat.Text).Split('\n'), line => line.StartsWith('─'));
    }

    private static ResultTable Run(string words) => Survey.Run(EveryTable.Parse(words));

    private static PaperTable Paper(string words) => TableLayout.ForPaper(Run(words), showsAll: false);

    /// <summary>A share of 40% in groups of some sizes. One text is each label, the title and a note.</summary>
    private static ResultTable Shares(string text, int[] counts)
    {
        var rows = counts.Select(count => new ResultRow(
            [new Key($"{count}", text)],
            "share",
            Unit.Share,
            new Estimate(0.4, 0.05, 0.3, 0.5, count, count, count < 25 ? Status.Few : Status.Ok)
        ));
        return new ResultTable("made", "up", text, [new("place", IsLabelled: true)], [.. rows])
        {
            Notes = [new Message("take-care", $"{text}")],
        };
    }

    private static string Text(ResultTable table, TableFormat format) => Encoding.UTF8.GetString(Bytes(table, format));

    private static byte[] Bytes(ResultTable table, TableFormat format)
    {
        using var stream = new MemoryStream();
        ResultWriter.WriteTable(table, format, stream);
        return stream.ToArray();
    }
}
