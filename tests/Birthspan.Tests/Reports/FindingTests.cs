using System.Text.RegularExpressions;
using Birthspan.Files;
using Birthspan.Reports;

namespace Birthspan.Tests;

/// <summary>A finding says no more than its table.</summary>
public sealed class FindingTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void Labels_drawn_at_random_give_a_finding_only_where_the_test_does_and_that_is_rare()
    {
        int[] groups = [.. Enumerable.Repeat<int[]>([2, 4, 14, 25], count: 10).SelectMany(sizes => sizes)];
        string[] names = [.. groups.Select((_, column) => $"label{column}")];
        var survey = Drawn(names, groups);

        var findings = Report.OfSurvey(survey, new Request("report").WithItems("by", names)).FindingSentences;

        bool TestFinds(string name)
        {
            var table = survey.Run(EveryTable.Parse($"lifetable --table differences --started-within 120 --by {name}"));
            return table.Find("p-value") is { Status: Status.Ok, Value: < 0.05 };
        }

        var claimed = findings.Where(finding => finding.Id == "groups-differ").Select(finding => finding.Arguments[0]);
        Assert.Equal(names.Where(TestFinds), claimed);

        // Of 40 tests at 5%, more than 6 reject in under 1 survey of 250.
        Assert.InRange(claimed.Count(), 0, 6);
        Assert.Contains(findings, finding => finding.Id == "groups-alike");
        Assert.DoesNotContain(findings, finding => finding.Id == "wait-changed");
    }

    [Fact]
    public void Of_many_groups_that_differ_no_two_are_picked_out()
    {
        var survey = Drawn(["district"], [8], monthsPerGroup: 5);

        var findings = Report.OfSurvey(survey, new Request("report").With("by", "district")).FindingSentences;

        string finding = findings.Single(finding => finding.Id == "groups-differ").ToString();
        Assert.EndsWith("the 8 groups (p < 0.001). The test does not say which of them differ.", finding);
    }

    [Fact]
    public void A_few_women_of_unstated_residence_do_not_hide_the_gap_between_town_and_country()
    {
        var survey = SurveyFile.Open(Shared.File("data/wfs-colombia-1976/cofertx.dta"));

        var findings = Report.OfSurvey(survey, new Request("report").With("where", "age>=20")).Findings;

        Assert.Contains(findings, finding =>
            Regex.IsMatch(finding, "^By residence, without its small groups, .* a gap")
        );
    }

    [Fact]
    public void The_first_finding_is_of_the_last_ten_years_and_each_table_has_its_own_level()
    {
        var survey = new Survey(Simulator.Survey(new() { Women = 1000 }));
        var report = Report.OfSurvey(survey, new Request("report").With("level", 0.8));
        var page = new StringWriter();
        report.WriteHtml(page);

        double quintum = survey
            .Run(EveryTable.Parse("lifetable --started-within 120"))
            .ValueOf("quintum", ("order", "all"));
        Assert.Contains($"and {Figures.Of(quintum, Unit.Share)}% (", report.Findings[0]);
        string[] halves = Regex.Split(page.ToString(), "</span> How far each measure can be trusted</h2>");
        Assert.DoesNotMatch("95% confidence intervals", halves[0]);
        Assert.DoesNotMatch(
            "80% confidence intervals",
            halves[1][..halves[1].IndexOf("</section>", StringComparison.Ordinal)]
        );
    }

    [Fact]
    public void A_name_in_capitals_loses_no_differential_and_a_hidden_column_is_warned_of()
    {
        var survey = Drawn(["region", "age"], [2, 3]);
        var request = new Request("report").WithItems("where", ["REGION>0", "age>20"]);
        var ofTable = survey.Run(new Request("lifetable").WithItems("where", ["REGION>0", "age>20"])).Notes;

        var report = Report.OfSurvey(survey, request);

        Assert.Contains(report.Findings, finding => finding.StartsWith("By region", StringComparison.Ordinal));
        Assert.Contains(report.Notes, note => note.Arguments.Contains("age") && ofTable.Contains(note));
    }

    [Fact]
    public void A_small_domain_is_told_which_findings_and_plots_it_lacks()
    {
        var survey = SurveyFile.Open(Shared.File("data/dhs-model/zzir.dta"));
        var report = Report.OfSurvey(survey, new Request("report").With("where", "v021<=4"));
        var page = new StringWriter();
        report.WriteHtml(page);

        Assert.Matches("^No finding is given on the mean closed interval, .*the trend", report.Findings[^1]);
        Assert.Contains("A plot is left out", page.ToString());
    }

    [Fact]
    public void The_models_take_a_rough_mean_of_amenorrhoea_before_an_assumed_one()
    {
        var survey = SurveyFile.Open(Shared.File("data/dhs-model/zzir.dta"));
        var page = new StringWriter();

        Report.OfSurvey(survey, new Request("report").With("where", "v021<=8")).WriteHtml(page);

        Assert.Contains("own mean, which rests on few births or clusters", page.ToString());
    }

    [Fact]
    public void Without_errors_a_report_does_not_blame_the_size_of_its_groups()
    {
        var request = new Request("report").With("by", "district").With("variance", "none");

        var findings = Report.OfSurvey(Drawn(["district"], [2]), request).FindingSentences;

        Assert.EndsWith("there is no test.", findings.Single(finding => finding.Id == "groups-untested").ToString());
    }

    [Fact]
    public void A_report_needs_a_survey() =>
        Assert.Throws<ArgumentNullException>(() => Report.OfSurvey(null!, new Request("report")));

    /// <summary>150 clusters of 20 women. Clusters differ in their waits, and each draws its labels by lot.</summary>
    private Survey Drawn(string[] names, int[] groups, int monthsPerGroup = 0)
    {
        const int Interview = 1446;
        var random = new Random(12);
        List<string> lines = [$"woman_id,cluster,woman_birth,interview,birth_date,{string.Join(',', names)}"];
        for (int cluster = 0; cluster < 150; cluster++)
        {
            int[] labels = Array.ConvertAll(groups, count => 1 + random.Next(count));
            int meanWait = 25 + random.Next(20) + (monthsPerGroup * labels[0]);
            for (int woman = 20 * cluster; woman < 20 * (cluster + 1); woman++)
            {
                int born = Interview - random.Next(23 * 12, 50 * 12);
                int date = born + random.Next(17 * 12, 23 * 12);
                while (date < Math.Min(Interview, born + (44 * 12)))
                {
                    lines.Add($"{woman},{cluster},{born},{Interview},{date},{string.Join(',', labels)}");
                    date += 12 + (int)(-meanWait * Math.Log(1 - random.NextDouble()));
                }
            }
        }

        return SurveyFile.Open(scratch.Write("drawn.csv", string.Join('\n', lines)));
    }
}
