using System.Text.RegularExpressions;
using Birthspan.Files;
using Birthspan.Reports;

namespace Birthspan.Tests;

/// <summary>The report of several surveys, and its files.</summary>
public sealed class ComparisonOfSurveysTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    // In "north" nine women in ten go on, after 18 to 41 months. In "south" fewer do, or they wait longer.
    [Theory]
    [InlineData(6, 0, "because fewer women go on; those who do are not clearly slower")]
    [InlineData(9, 10, "because those who go on are slower; they are not clearly fewer")]
    [InlineData(6, 10, "because fewer women go on, and those who do are slower")]
    [InlineData(4, 0, "because fewer women go on; those who do are not clearly slower")]
    public void The_comparison_says_who_waits_longest_and_why(int inTen, int delay, string why)
    {
        var report = Compare(Write("north.csv", inTen: 9, delay: 0), Write("south.csv", inTen, delay));

        Assert.Contains("Women wait longest in south.csv (2016).", report.Findings);
        Assert.Contains(report.Findings, finding => finding.Contains(why, StringComparison.Ordinal));
    }

    [Fact]
    public void Of_surveys_that_are_alike_none_is_called_the_longest() =>
        Assert.Contains(Compare(Write("north.csv"), Write("south.csv")).FindingSentences, finding =>
            finding.Id == "no-survey-longest"
        );

    [Fact]
    public void As_one_page_it_holds_every_survey_and_no_id_twice()
    {
        var page = new StringWriter();

        Compare(Write("north.csv"), Write("south.csv")).WriteHtml(page);

        string html = page.ToString();
        string[] ids = [.. Regex.Matches(html, " id=\"([^\"]*)").Select(id => id.Groups[1].Value)];
        Assert.Equal(3, Regex.Count(html, "<h1"));
        Assert.Distinct(ids);
        Assert.Empty(Regex.Matches(html, "<a [^>]*href=\"#([^\"]*)").Select(link => link.Groups[1].Value).Except(ids));
    }

    [Fact]
    public void Each_survey_has_a_page_and_files_of_one_name_are_told_apart()
    {
        Assert.Equal(0, Run(Write("2010/women.csv"), Write("2015/women.csv"), Write("été #1.csv")));

        Assert.Equal(
            ["index.html", "survey-women-2.html", "survey-women.html", "survey-été-1.html", "tables.xlsx"],
            Files()
        );
        Assert.Contains("href=\"survey-%C3%A9t%C3%A9-1.html\"", Read("index.html"));
        Assert.Contains("href=\"index.html\"", Read("survey-women.html"));
        Assert.Contains("<code>birthspan inspect 2015/women.csv</code>", Read("survey-women-2.html"));
        Assert.DoesNotContain(scratch.Folder, Read("index.html") + Read("survey-women.html"));
    }

    [Fact]
    public void A_later_report_removes_the_pages_of_the_last_and_nobody_elses()
    {
        Run(Write("north.csv"), Write("south.csv"), Write("west.csv"));
        File.Copy(scratch.PathOf("out/survey-south.html"), scratch.PathOf("out/survey-kept.html"));
        scratch.Write("out/survey-west.html", "mine");

        Assert.Equal(0, Run(Write("north.csv")));

        Assert.Equal(["index.html", "survey-kept.html", "survey-west.html", "tables.xlsx"], Files());
    }

    [Fact]
    public void A_page_that_is_not_a_reports_stops_the_whole_report()
    {
        Write("out/survey-south.html");

        Assert.Equal(2, Run(Write("north.csv"), Write("south.csv")));

        Assert.Equal(["survey-south.html"], Files());
    }

    [Fact]
    public void A_comparison_that_lacks_a_survey_stands_beside_the_earlier_one()
    {
        Run(Write("north.csv"), Write("south.csv"));
        string earlier = Read("survey-north.html");

        Assert.Equal(1, Run(Write("north.csv", inTen: 5), Write("south.csv"), scratch.PathOf("absent.csv")));

        Assert.Equal(earlier, Read("survey-north.html"));
        Assert.Contains("href=\"survey-north.partial.html\"", Read("index.partial.html"));
        Assert.Contains("href=\"index.partial.html\"", Read("survey-north.partial.html"));
    }

    private static Report Compare(params string[] paths) =>
        Report.Compare([
            .. paths.Select(path =>
                (
                    Path.GetFileName(path),
                    Report.OfSurvey(SurveyFile.Open(path), new Request("report").With("orders", "1"))
                )
            ),
        ]);

    private int Run(params string[] surveys) =>
        CommandLine.Run(["report", .. surveys, "--output", scratch.PathOf("out")]).ExitCode;

    private string[] Files() =>
        [
            .. new DirectoryInfo(scratch.PathOf("out"))
                .GetFiles()
                .Select(file => file.Name)
                .Order(StringComparer.Ordinal),
        ];

    private string Read(string name) => File.ReadAllText(scratch.PathOf($"out/{name}"));

    /// <summary>1,200 women with a first birth nine years ago. So many in ten have a second.</summary>
    private string Write(string name, int inTen = 9, int delay = 0)
    {
        List<string> lines = ["woman_id,woman_birth,interview,birth_date"];
        for (int woman = 0; woman < 1200; woman++)
        {
            lines.Add($"{woman},1000,1400,1290");
            if (woman % 10 < inTen)
            {
                lines.Add($"{woman},1000,1400,{1308 + delay + (woman / 10 % 24)}");
            }
        }

        Directory.CreateDirectory(Path.GetDirectoryName(scratch.PathOf(name))!);
        return scratch.Write(name, string.Join('\n', lines));
    }
}
