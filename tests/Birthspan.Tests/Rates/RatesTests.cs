using System.Globalization;
using Birthspan.Files;

namespace Birthspan.Tests;

public sealed class RatesTests
{
    private const double Exact = 1e-12;

    private static readonly SurveySource EverMarried = Woman.Source with { IsEverMarried = true };

    /// <summary>
    /// A woman in the middle of each age group from 15-19 to 40-44, each with one birth in the last three years.
    /// </summary>
    private static Woman[] UpTo44 => [.. Enumerable.Range(0, 6).Select(group => Woman.Aged(228 + (60 * group), 10))];

    [Fact]
    public void A_woman_who_turns_25_in_the_window_lives_in_two_age_groups()
    {
        // She turned 25 twelve months ago: two years at 20-24 with twins, and one at 25-29 with a birth in its first
        // month. The births 37 months ago and in the month of interview are outside. The second woman adds 3 × 3 years
        // at 25-29.
        var table = Rates.AgeSpecific(
            Woman.Survey(Woman.Aged(312, 37, 24, 24, 12, 0), Woman.Aged(348) with { Weight = 3 })
        );

        Assert.Equal(2.0 / 2, table.ValueOf("rate", ("age", "20-24")), Exact);
        Assert.Equal(1.0 / 10, table.ValueOf("rate", ("age", "25-29")), Exact);
        Assert.Equal(Status.Empty, table.Find("rate", ("age", "30-34")).Status);
    }

    [Fact]
    public void An_age_group_with_no_women_leaves_total_fertility_unknown()
    {
        var table = Rates.Summary(Woman.Survey(UpTo44));

        Assert.Equal(Status.NotIdentified, table.Find("tfr").Status);
        Assert.Equal(6.0 / 18, table.ValueOf("gfr"), Exact);
        Assert.Contains(table.Warnings, warning => warning.Contains("every age from 15 to 49"));
    }

    [Fact]
    public void A_survey_of_women_under_45_stops_there_and_says_so()
    {
        var table = Rates.Summary(Woman.SurveyFrom(Woman.Source with { OldestAge = 44 }, [], UpTo44));

        Assert.Equal(5 * 6 / 3.0, table.ValueOf("tfr"), Exact);
        Assert.Contains(table.Warnings, warning => warning.Contains("ends at age 44"));
    }

    [Fact]
    public void The_general_rate_counts_a_birth_under_15_but_not_the_months_under_15() =>
        Assert.Equal(1.0 / 1, Rates.Summary(Woman.Survey(Woman.Aged(192, 20))).ValueOf("gfr"), Exact);

    [Fact]
    public void Marital_rates_begin_at_first_union()
    {
        var table = Rates.Summary(
            Woman.Survey(Woman.Aged(348, 30, 5) with { UnionAgo = 18 }, Woman.Aged(348, 7)),
            new() { Marital = true }
        );

        Assert.Equal(1 / 1.5, table.ValueOf("gfr"), Exact);
        Assert.Equal(1, table.LeftOut["no-union-date"]);
    }

    [Fact]
    public void An_ever_married_group_takes_its_own_factor_and_any_other_the_overall_one()
    {
        var factors = new Dictionary<Role, short[]>
        {
            [Role.AllWomen] = [200, 200],
            [Role.AllWomenResidence] = [400, 100],
        };
        var mother = Woman.Aged(348, 5);
        var survey = Woman.SurveyFrom(EverMarried, factors, mother with { X = 1 }, mother with { X = 2 });

        var byResidence = Rates.Summary(survey with { By = ["x"] });
        var byOther = Rates.Summary(survey with { By = ["z"] });

        Assert.Equal(2.0 / 12, byResidence.ValueOf("gfr", ("x", "all")), Exact);
        Assert.Equal(1.0 / 12, byResidence.ValueOf("gfr", ("x", "1")), Exact);
        Assert.Equal(1.0 / 12, Rates.Summary(survey with { Where = ["x=1"] }).ValueOf("gfr"), Exact);
        Assert.Equal(2.0 / 12, byOther.ValueOf("gfr", ("z", "0")), Exact);
        Assert.Contains(byOther.Warnings, warning => warning.Contains("no all-women factors for groups of z"));
        Assert.DoesNotContain(byResidence.Warnings, warning => warning.Contains("no all-women factors"));
    }

    [Fact]
    public void Samples_that_lack_single_or_childless_women_are_refused()
    {
        var wife = Woman.Aged(348, 5) with { UnionAgo = 100 };
        var married = Woman.SurveyFrom(EverMarried, roles: [], wife);
        var mothers = Woman.SurveyFrom(Woman.Source with { HasOnlyMothers = true }, [], Woman.Aged(348, 5));

        Assert.Contains("--marital", Assert.Throws<SurveyDataException>(() => Rates.Summary(married)).Remedy);
        Assert.Equal(1.0 / 3, Rates.Summary(married, new() { Marital = true }).ValueOf("gfr"), Exact);
        Assert.Contains("childless", Assert.Throws<SurveyDataException>(() => Rates.Summary(mothers)).Cause);
    }

    [Fact]
    public void The_model_survey_gives_the_published_total_fertility()
    {
        var table = Rates.Summary(
            new(SurveyFile.Read(Shared.File("data/dhs-model/zzir.dta"), ["residence"])) { By = ["residence"] }
        );

        Assert.Equal(
            [4.718, 3.508, 5.703],
            table.Select("tfr").Select(row => Math.Round(row.Estimate.Value!.Value, 3))
        );
    }

    [Fact]
    public void The_regression_runs_through_each_units_open_mean_and_marital_rate()
    {
        // In the last two years: (3, 1), (12, 0.5) and (30, 0), so Sxx = 378 and Sxy = −13.5 about (15, 0.5). The woman
        // with no x is no unit.
        var survey = Woman.Survey(
            Wife(x: 1, birthsAgo: [20, 3]),
            Wife(x: 2, birthsAgo: [12]),
            Wife(x: 3, birthsAgo: [30]),
            Wife(x: null, birthsAgo: [1])
        );
        var options = new MaritalRegressionOptions(["x"]) { MonthsBefore = 24, FewestIntervals = 1 };

        var line = Rates.Regression(survey, options);

        Assert.Equal(-13.5 / 378, line.ValueOf("slope", ("age", "25-29")), Exact);
        Assert.Equal(0.5 + (15 * 13.5 / 378), line.ValueOf("intercept", ("age", "all")), Exact);
        Assert.Equal(3, line.Find("r", ("age", "all")).N);
        Assert.Equal(
            0.5,
            Rates.RegressionPoints(survey, options).ValueOf("rate", ("age", "all"), ("unit", "x=2")),
            Exact
        );
        Assert.Equal(
            Status.NotIdentified,
            Rates.Regression(survey with { Where = ["x<3"] }, options).Find("slope", ("age", "all")).Status
        );
    }

    [Fact]
    public void Srinivasans_points_give_his_lines_at_ages_20_to_44()
    {
        string[][] points = ReadTable20("points");
        string[][] linesAt20To44 = ReadTable20("lines")[2..7];

        Assert.All(linesAt20To44, line =>
        {
            var units = points.Where(row => row[0] == line[0] && Cell(row, "under-30") == 0);
            var coordinates = units.Select(row => (Cell(row, "mean-open"), Cell(row, "rate-per-1000")));
            var (intercept, slope, _) = MaritalRegression.Fit([.. coordinates]);
            Assert.Equal(Number(line[1]), intercept.Value!.Value, 0.06);
            Assert.Equal(Number(line[2]), slope.Value!.Value, 0.01);
        });

        double Cell(string[] row, string column) => Number(row[Array.IndexOf(points[0], column)]);
    }

    [Fact]
    public void Women_who_lived_the_window_mostly_after_45_have_no_general_rate()
    {
        var table = Rates.Summary(new(Simulator.Example()) { By = ["age"] });

        Assert.Equal(
            (Status.Ok, Status.NotIdentified),
            (table.Find("gfr", ("age", "40-44")).Status, table.Find("gfr", ("age", "45-49")).Status)
        );
    }

    private static Woman Wife(double? x, int[] birthsAgo) => Woman.Aged(348, birthsAgo) with { X = x, UnionAgo = 99 };

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    private static string[][] ReadTable20(string part)
    {
        string path = Shared.File($"published/srinivasan-1980/table-20-{part}.csv");
        return [.. File.ReadLines(path).Select(line => line.Split(','))];
    }
}
