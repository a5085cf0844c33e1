using System.CommandLine.Parsing;
using System.Globalization;
using System.IO.Compression;
using System.Net;
using System.Text.RegularExpressions;
using Birthspan.Reports;

namespace Birthspan.Tests;

[Collection(nameof(ExampleReport))]
public sealed partial class ReportTests(ExampleReport example) : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void The_example_says_that_it_is_simulated_and_names_what_it_lacks()
    {
        Assert.Contains("Simulated data.", example.Html);
        Assert.Contains(
            "Not shown: reported durations, since no column was found that records the months until periods returned",
            example.Html
        );
        Assert.Contains(
            "Not shown: marital fertility regression, since a line needs three groups of residence",
            example.Html
        );
    }

    [Fact]
    public void A_method_stands_under_the_tables_of_which_it_is_true()
    {
        string NumberOf(string title) => Regex.Match(example.Html, $"Table ([0-9]+).</span> {title}").Groups[1].Value;
        string all = NumberOf("Months to the next birth, by order, over all");
        string recent = NumberOf("Months to the next birth, by order, for intervals begun in the ten");
        string byAge = NumberOf("Months to the next birth, by the mother");

        string TextOf(string title) => Regex.Match(example.Html, $"<b>{title}.</b> (.*?)</p>").Groups[1].Value;

        Assert.Contains("Only intervals begun in the 120 months before", TextOf($"Table {recent}"));
        Assert.Matches("^An actuarial life table(?!.*120 months before)", TextOf($"Tables {all} and {byAge}"));
        Assert.Contains("Eligibility rule II: Eligibility follows rule II", example.Html);
    }

    [Fact]
    public void Every_command_on_the_page_gives_the_table_above_it() => AssertReproduced(example.Html, folder: "");

    [Fact]
    public void That_holds_for_a_real_survey_with_every_option()
    {
        string survey = Shared.File("data/dhs-model/zzir.dta");
        CommandLine.Run(
            "report",
            survey,
            "--by",
            "v133:0,1,7,v501",
            "--where",
            "v025=2",
            "--orders",
            "1,2+",
            "--level",
            "0.9",
            "--map",
            "stratum=v023",
            "--output",
            scratch.Folder
        );

        string html = File.ReadAllText(scratch.PathOf("index.html"));
        Assert.DoesNotContain(Path.GetDirectoryName(survey)!, html);
        AssertReproduced(html, Path.GetDirectoryName(survey)!);
    }

    [Fact]
    public void The_workbook_opens_with_its_contents_and_has_a_sheet_for_every_table()
    {
        using var book = ZipFile.OpenRead(example.Workbook);
        string sheets = new StreamReader(book.GetEntry("xl/workbook.xml")!.Open()).ReadToEnd();

        Assert.Matches("<sheets><sheet name=\"Contents\"", sheets);

        // Five fits of the models as they were published are in the workbook alone.
        int onPage = Command().Matches(example.Html).Select(match => match.Value).Distinct().Count();
        Assert.Equal(1 + onPage + 5, sheets.Split("<sheet ").Length - 1);
        Assert.Contains("open-interval fit", sheets);
    }

    [Fact]
    public void Labels_stay_text_and_no_woman_can_be_picked_out()
    {
        string[] places = ["<b>bold</b>", "=1+1", "{{ 1 + 1 }}", "a & b"];
        var lines = new List<string> { "woman_id,woman_birth,interview,birth_date,region" };
        for (int woman = 0; woman <= 200; woman++)
        {
            string place = woman == 200 ? "alone" : places[woman % 4];
            lines.Add($"secret-{woman},950,1400,1200,{place}");
            lines.Add($"secret-{woman},950,1400,{1220 + (woman % 31)},{place}");
        }

        string survey = scratch.Write(OperatingSystem.IsWindows() ? "(i).csv" : "<i).csv", string.Join('\n', lines));

        Assert.Equal(0, CommandLine.Run("report", survey, "--output", scratch.PathOf("out")).ExitCode);
        string html = File.ReadAllText(scratch.PathOf("out/index.html"));
        Assert.Contains("&lt;b&gt;bold&lt;/b&gt;", html);
        Assert.Contains("{{ 1 + 1 }}", html);
        Assert.DoesNotMatch("<b>bold|<i[>)]|secret-", html);
        string saved = string.Concat(SavedFiles.TablesIn(html));
        Assert.Contains("\n'=1+1,", saved);
        Assert.DoesNotMatch("(^|[\n,])=1|secret-", saved);
        Assert.Matches("alone</th><td class=\"none\"[^>]*>withheld", html);
        Assert.Matches("Region: alone vs [^<]*</th><td class=\"none\"[^>]*>withheld", html);
        Assert.Equal(
            2,
            CommandLine.Run("report", survey, "--by", "woman_id", "--output", scratch.PathOf("out")).ExitCode
        );
    }

    [Theory]
    [InlineData("1,950,1400,")]
    [InlineData("1,950,1400,1300")]
    [InlineData("1,950,1400,1300\n1,950,1400,1330\n2,1000,1400,1400")]
    public void A_survey_that_can_say_almost_nothing_still_has_a_report(string rows)
    {
        var (exitCode, output, error) = CommandLine.Run(
            "report",
            scratch.Write("tiny.csv", $"woman_id,woman_birth,interview,birth_date\n{rows}\n"),
            "--output",
            scratch.Folder
        );

        Assert.True(exitCode == 0, error);
        Assert.Contains("too few intervals", output);
        Assert.DoesNotMatch(@">(NaN|-?Infinity|∞)|[ ,""]NaN[ ,""]", File.ReadAllText(scratch.PathOf("index.html")));
    }

    [Theory]
    [InlineData("", "0")]
    [InlineData("1300", "1")]
    public void The_rules_count_a_plan_that_has_no_intervals_as_0(string birth, string closed)
    {
        // Her first birth, if she has one, closes the interval from her union.
        string rows = $"woman_id,woman_birth,interview,union_date,birth_date\n1,950,1400,1250,{birth}\n2,1000,1400,,\n";

        var (exitCode, _, error) = CommandLine.Run(
            "report",
            scratch.Write("tiny.csv", rows),
            "--output",
            scratch.Folder
        );

        Assert.True(exitCode == 0, error);
        Assert.Contains($"Of {closed} closed intervals", File.ReadAllText(scratch.PathOf("index.html")));
    }

    [Fact]
    public void A_difference_is_claimed_only_where_there_is_one()
    {
        static IReadOnlyList<string> Findings(double ruralFactor) =>
            Report
                .Of(
                    new(
                        Simulator.Survey(
                            new()
                            {
                                Scenario = new() { RuralFactor = ruralFactor },
                                Women = 2000,
                            }
                        )
                    )
                )
                .Findings;

        Assert.Contains(Findings(1), finding =>
            finding.StartsWith("By residence, there is no clear difference", StringComparison.Ordinal)
        );
        Assert.Contains(Findings(2), finding =>
            Regex.IsMatch(finding, "^By residence, .* “urban” and .* “rural”: a gap")
        );
    }

    [Fact]
    public void Several_surveys_are_compared_and_one_that_cannot_be_read_loses_no_other()
    {
        CommandLine.Run("simulate", "--women", "600", "--output", scratch.PathOf("north.csv"));
        var (exitCode, output, error) = CommandLine.Run(
            "report",
            scratch.PathOf("north.csv"),
            scratch.PathOf("absent.dta"),
            "--example",
            "--output",
            scratch.Folder
        );

        Assert.Equal(1, exitCode);
        Assert.Contains("absent.dta", error);
        Assert.Matches("In north.csv, .*half of births .*\\r?\\nIn example, .*half of births", output);
        Assert.Contains("The surveys side by side", File.ReadAllText(scratch.PathOf("index.html")));
    }

    [Fact]
    public void Findings_name_their_orders_and_the_childs_death_enters_the_model_once()
    {
        var survey = new Analysis(Simulator.Example()) { Orders = ["1-2"] };
        var findings = Report.Of(survey with { By = ["preceding-alive"] }).Findings;
        string[] covariates = ["order", "age-at-start:20,25,30,35,40", "period:2000,2005,2010,2015", "child-died"];
        var alone = Hazards.Coefficients(survey, new() { Covariates = covariates });

        Assert.EndsWith("are for intervals of order 1-2.", findings[0]);
        string ratio = Figures.Of(alone.ValueOf("ratio", ("term", "child-died")), Unit.Ratio);
        Assert.Contains(findings, finding => finding.Contains($"next birth is {ratio} (", StringComparison.Ordinal));
    }

    /// <summary>Each estimate and limit that a table shows is one that its commands print, rounded.</summary>
    private static void AssertReproduced(string html, string folder)
    {
        string[] exhibits = html.Split("<div class=\"exhibit ")[1..];
        Assert.InRange(exhibits.Length, 25, 60);
        Assert.All(exhibits, exhibit =>
        {
            var commands = Command().Matches(exhibit).Select(match => WebUtility.HtmlDecode(match.Groups[1].Value));
            double[] printed = [.. commands.SelectMany(command => NumbersPrintedBy(command, folder))];
            var cells = Cell().Matches(exhibit).Select(cell => WebUtility.HtmlDecode(cell.Groups[1].Value));
            var shown = cells.Where(cell => !cell.StartsWith('<')).SelectMany(SavedFiles.FiguresIn);

            Assert.DoesNotContain(shown, figure => !printed.Any(number => RoundsTo(number, figure)));
        });
    }

    private static IEnumerable<double> NumbersPrintedBy(string command, string folder)
    {
        var words = CommandLineParser.SplitCommandLine(command.Replace('\'', '"'));
        var placed = words.Select(word => File.Exists(Path.Combine(folder, word)) ? Path.Combine(folder, word) : word);
        var (exitCode, output, error) = CommandLine.Run([.. placed, "--format", "csv"]);
        Assert.True(exitCode == 0, error);
        foreach (string field in output.Split(',', '\n'))
        {
            if (double.TryParse(field, CultureInfo.InvariantCulture, out double number))
            {
                yield return number;
            }
        }
    }

    /// <summary>A figure may be a percentage, or a rate per 1,000.</summary>
    private static bool RoundsTo(double number, string figure)
    {
        int decimals = figure.Split('.') is [_, var fraction] ? fraction.Length : 0;
        double shown = double.Parse(figure, CultureInfo.InvariantCulture);
        return new[] { 1, 100, 1000 }.Any(scale =>
            Math.Abs((scale * number) - shown) <= 0.5001 / Math.Pow(10, decimals)
        );
    }

    [GeneratedRegex("<code>birthspan (.*?)</code>")]
    private static partial Regex Command();

    [GeneratedRegex("<td[^>]*>(.*?)</td>")]
    private static partial Regex Cell();
}
