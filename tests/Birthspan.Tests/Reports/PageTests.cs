using System.Net;
using System.Security.Cryptography;
using System.Text;
using System.Text.RegularExpressions;
using Birthspan.Files;
using Birthspan.Reports;

namespace Birthspan.Tests;

/// <summary>What a survey's page says, and in which order.</summary>
[Collection(nameof(ExampleReport))]
public sealed class PageTests(ExampleReport example) : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void Every_section_opens_with_its_conclusion()
    {
        var openings = Regex.Matches(example.Html, "<h2><span>A?[0-9]+.</span>.*</h2>\\s*(.*)");

        Assert.InRange(openings.Count, 15, 20);
        Assert.All(openings, opening => Assert.StartsWith("<p class=\"conclusion", opening.Groups[1].Value));
        Assert.DoesNotContain("too weak for a conclusion", example.Html);
    }

    [Fact]
    public void Every_finding_of_the_report_is_on_its_page()
    {
        var report = Report.Of(new Analysis(Simulator.Survey(new() { Women = 1500 })));

        string text = TextOf(HtmlOf(report));

        Assert.All(report.Findings, finding => Assert.Contains(finding, text));
    }

    [Fact]
    public void A_gap_names_its_reference_and_a_trend_has_one_age_limit()
    {
        string text = TextOf(example.Html);
        string trend = text[text.LastIndexOf("Change over time", StringComparison.Ordinal)..];
        trend = trend[..trend.IndexOf("How many go on", StringComparison.Ordinal)];

        Assert.Contains("Gap from “rural” (points)", text);
        Assert.Single(Regex.Matches(trend, "under (?:age )?([0-9]+)").Select(age => age.Groups[1].Value).Distinct());
    }

    [Fact]
    public void No_role_or_rule_stands_bare_before_the_methods()
    {
        string sections = example.Html[..example.Html.IndexOf("class=\"methods\"", StringComparison.Ordinal)];
        string text = TextOf(Regex.Replace(sections, "<code>.*</code>", ""));

        Assert.DoesNotMatch(
            @"\b[a-z]+_[a-z]+\b(?! \()|Rule I|(?<!his )rule I|Trimean|(?<!their )trimean|quintum",
            text
        );
    }

    [Fact]
    public void Every_role_has_plain_words() =>
        Assert.All(RoleTable.All, role => Assert.NotNull(RoleWords.Of(role.Name)));

    [Fact]
    public void The_page_allows_its_own_script_and_no_other()
    {
        string script = Regex.Match(example.Html, "(?s)<script[^>]*>(.*)</script>").Groups[1].Value;

        Assert.Equal(
            Convert.ToBase64String(SHA256.HashData(Encoding.UTF8.GetBytes(script))),
            Regex.Match(example.Html, "script-src 'sha256-([^']*)'\"").Groups[1].Value
        );
    }

    // Month 1380 is December 2014. DHS's code for Niger is NI, which ISO gives to Nicaragua.
    [Theory]
    [InlineData("NI6", 1380, "Niger, 2014")]
    [InlineData("GM7", 1381, "the Gambia, 2014–15")]
    [InlineData("QQ1", 1380, "women.csv, 2014")]
    public void A_survey_is_named_by_its_country_and_years(string code, int lastInterview, string name)
    {
        string rows = $"v000,v008,v011,b3_01\n{code},1380,1000,1300\n{code},{lastInterview},1010,1310\n";
        var survey = SurveyFile.Open(scratch.Write("women.csv", rows));

        string html = HtmlOf(Report.OfSurvey(survey, new Request("report")));

        Assert.Contains($"<title>Birth intervals in {name}</title>", WebUtility.HtmlDecode(html));
    }

    // Lengths run evenly from 18 to 41 months, so that 1 in 12 is a whole year, unless every third is made 24.
    [Theory]
    [InlineData(false, "The dates are not heaped")]
    [InlineData(true, "The dates are heaped")]
    public void The_section_on_quality_says_whether_dates_are_heaped(bool rounds, string conclusion)
    {
        List<string> lines = ["woman_id,woman_birth,interview,birth_date"];
        for (int woman = 0; woman < 1200; woman++)
        {
            int first = 1200 + (woman % 97);
            int length = rounds && woman % 3 == 0 ? 24 : 18 + (woman % 24);
            lines.AddRange($"{woman},950,1400,{first}", $"{woman},950,1400,{first + length}");
        }

        var survey = SurveyFile.Open(scratch.Write("lengths.csv", string.Join('\n', lines)));

        Assert.Contains($"\"conclusion\">{conclusion}", HtmlOf(Report.OfSurvey(survey, new Request("report"))));
    }

    private static string HtmlOf(Report report)
    {
        var page = new StringWriter();
        report.WriteHtml(page);
        return page.ToString();
    }

    private static string TextOf(string html) =>
        WebUtility.HtmlDecode(Regex.Replace(html, "(?s)<head>.*</head>|<[^>]*>", ""));
}
