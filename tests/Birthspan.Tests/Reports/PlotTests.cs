using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using Birthspan.Reports;

namespace Birthspan.Tests;

public class PlotTests
{
    [Fact]
    public void A_plot_is_one_column_wide_with_its_title_and_text_of_eight_points()
    {
        var svg = Svg(Medians("a", "b"));

        // 88 mm is 249.4 points, for the 400 units of the view box.
        Assert.Equal(("88mm", "400"), (Attribute(svg, "width"), Attribute(svg, "viewBox").Split(' ')[2]));
        Assert.InRange(Number(svg, "font-size") * 249.4 / 400, 8, 9);
        Assert.DoesNotContain(svg.Descendants(), element => element.Attribute("font-size") is not null);
        Assert.Contains("Waits", TextsOf(svg));
        Assert.Contains("Whiskers are 95% confidence intervals.", TextsOf(svg));
    }

    [Fact]
    public void A_dot_stands_at_its_estimate_on_the_axis()
    {
        var svg = Svg(Medians("a"));
        double PlaceOf(string tick) => Number(svg.Elements().First(element => element.Value == tick), "x");

        // The median of 30 is half way between the ticks at 24 and 36.
        double dot = Number(svg.Elements().Single(element => element.Name.LocalName == "circle"), "cx");
        Assert.Equal((PlaceOf("24") + PlaceOf("36")) / 2, dot, tolerance: 0.11);
    }

    [Fact]
    public void Labels_stay_text_in_any_script() =>
        Assert.Superset(
            new HashSet<string> { "</text><a>&", "北京", "القاهرة", "a\uFFFD" },
            TextsOf(Svg(Medians("</text><a>&", "北京", "القاهرة", "a\u001b"))).ToHashSet()
        );

    [Fact]
    public void More_curves_than_colours_go_into_further_panels()
    {
        string[] groups = Groups(count: 10);

        var figure = new FigureLayout(new Presentation(Curves(groups))).Figure();

        Assert.Equal(groups, figure.Panels.SelectMany(panel => panel.Series).Select(series => series.Name));
        Assert.All(figure.Panels, panel => Assert.Equal(5, panel.Series.DistinctBy(series => series.Style).Count()));
        Assert.Empty(figure.Omissions);
    }

    [Fact]
    public void Groups_for_which_there_is_no_room_are_counted_in_the_plot_and_in_a_note()
    {
        // Four panels hold 40 groups each.
        var medians = Medians(Groups(count: 200));

        var note = Assert.Single(ResultWriter.WritePlot(medians, PlotFormat.Svg, new MemoryStream()));

        Assert.Equal(("plot-lacks-room", "40 more estimates"), (note.Id, note.Arguments[0]));
        Assert.Contains(note.ToString(), string.Join(' ', TextsOf(Svg(medians))));
    }

    [Fact]
    public void A_chart_of_the_report_says_how_many_series_it_lacks()
    {
        var chart = SpacingDisplays.Survival.Chart("Curves", new Slice(Curves(Groups(count: 10))));

        Assert.Contains("No room for 3 more series", SvgChart.Draw(chart, id: "figure"));
    }

    [Fact]
    public void A_pdf_holds_its_font_and_an_index_that_finds_every_object()
    {
        byte[] file = Bytes(Medians("Łódź", "Việt Nam", "Москва", "Αθήνα", @"(a\"), PlotFormat.Pdf);
        string text = Encoding.Latin1.GetString(file);
        string[] index = [.. text.Split('\n').Where(line => line.EndsWith(" 00000 n ", StringComparison.Ordinal))];

        Assert.Contains("/FontFile2", text);
        Assert.Contains("/MediaBox [0 0 249.449 ", text);
        Assert.Equal(Regex.Count(text, "\nendobj\n"), index.Length);
        Assert.All(index.Index(), entry =>
            Assert.StartsWith($"{entry.Index + 1} 0 obj", text[int.Parse(entry.Item[..10], provider: null)..])
        );
    }

    [Theory]
    [InlineData("北京")]
    [InlineData("القاهرة")]
    [InlineData("חיפה")]
    [InlineData("e\u0301")]
    public void A_pdf_refuses_letters_that_it_would_garble(string label)
    {
        using var stream = new MemoryStream();

        var refusal = Assert.Throws<UsageException>(() =>
            ResultWriter.WritePlot(Medians(label), PlotFormat.Pdf, stream)
        );

        Assert.Contains("SVG", refusal.Message);
        Assert.Equal(0, stream.Length);
    }

    /// <summary>Adobe's metrics for Helvetica, which Liberation Sans shares, in thousandths of an em.</summary>
    [Theory]
    [InlineData('0', 556)]
    [InlineData('W', 944)]
    [InlineData('é', 556)]
    [InlineData('–', 556)]
    public void The_font_is_read_with_its_true_widths(char letter, double width) =>
        Assert.Equal(width, 1000 * Typeface.Sans.WidthInEms(Typeface.Sans.GlyphOf(new Rune(letter))), tolerance: 0.5);

    private static string[] Groups(int count) => [.. Enumerable.Range(1, count).Select(group => $"group {group}")];

    private static ResultTable Medians(params string[] groups)
    {
        var median = new Estimate(30, 1, 28, 32, 100, 100, Status.Ok);
        var rows = groups.Select(group => new ResultRow([new Key(group)], "median", Unit.Months, median));
        return new ResultTable("lifetable", "summary", "Waits", [new("place")], [.. rows]);
    }

    private static ResultTable Curves(string[] groups)
    {
        var rows =
            from place in groups
            from month in Enumerable.Range(0, 3)
            select new ResultRow(
                [new(place), Key.Of(month)],
                "survival",
                Unit.Share,
                Estimate.Exact(1 - (month / 4.0))
            );
        return new ResultTable("lifetable", "survival", "Curves", [new("place"), new("month")], [.. rows]);
    }

    private static XElement Svg(ResultTable table) => XElement.Load(new MemoryStream(Bytes(table, PlotFormat.Svg)));

    private static IEnumerable<string> TextsOf(XElement svg) =>
        svg.Elements().Where(element => element.Name.LocalName == "text").Select(element => element.Value);

    private static string Attribute(XElement element, string name) => element.Attribute(name)!.Value;

    private static double Number(XElement element, string name) =>
        double.Parse(Attribute(element, name), CultureInfo.InvariantCulture);

    private static byte[] Bytes(ResultTable table, PlotFormat format)
    {
        using var stream = new MemoryStream();
        ResultWriter.WritePlot(table, format, stream);
        return stream.ToArray();
    }
}
