namespace Birthspan.Tests;

public sealed class TrendsTests
{
    [Fact]
    public void A_halving_of_fecundability_is_recovered()
    {
        // The next birth can come from month 15 on, with chance p each month: so the median is 14.5 + ln 2/−ln(1 − p),
        // and the ratio 1 − (1 − p)^45.
        var scenario = Scenario.Named("bare") with { Trend = 0.5, TrendMonths = (121, 120) };
        var survey = new Analysis(Simulator.Survey(new() { Scenario = scenario, Women = 5000 }));
        static double Median(double p) => 14.5 - (Math.Log(2) / Math.Log(1 - p));

        var periods = Trends.Periods(survey);
        var change = Trends.Change(survey);

        periods.Find("median", ("order", "all"), ("period", "1999-2003")).Recovers(Median(0.1), largestSe: 0.3);
        periods.Find("median", ("order", "all"), ("period", "2014-2018")).Recovers(Median(0.05), largestSe: 0.5);
        change
            .Find("difference", ("order", "all"), ("measure", "median"))
            .Recovers(Median(0.05) - Median(0.1), largestSe: 0.6);
        change
            .Find("difference", ("order", "all"), ("measure", "ratio"))
            .Recovers(Math.Pow(0.9, 45) - Math.Pow(0.95, 45), largestSe: 0.015);
        Assert.InRange(change.ValueOf("p-value", ("order", "all"), ("measure", "median")), 0, 1e-6);
    }

    [Fact]
    public void With_no_trend_only_the_comparison_at_all_ages_shows_one_and_it_is_flagged()
    {
        var steady = new Scenario { Trend = 1, Heaping = 0 };
        var survey = new Analysis(Simulator.Survey(new() { Scenario = steady, Women = 20_000 }));

        var atCommonAges = Trends.Change(survey);
        var atAllAges = Trends.Change(survey, new() { UnderAge = 50 });

        atCommonAges.Find("difference", ("order", "all"), ("measure", "median")).Recovers(0, largestSe: 0.5);
        Assert.True(atAllAges.Find("difference", ("order", "all"), ("measure", "median")).Lower > 2);
        Assert.Contains(atAllAges.Warnings, warning => warning.Contains("1999-2003 (under 28)"));
        Assert.Contains(
            LifeTable.Summary(survey with { By = ["period"], Variance = VarianceMethod.None }).Warnings,
            warning => warning.Contains("birthspan trends")
        );
    }

    [Fact]
    public void The_error_of_a_difference_of_medians_matches_its_spread_over_surveys()
    {
        // The standard deviation of 100 draws is itself good to 7%.
        var differences = new List<Estimate>();
        for (int seed = 1; seed <= 100; seed++)
        {
            var histories = Simulator.Survey(new() { Women = 1500, Seed = seed });
            var change = Trends.Change(new Analysis(histories) { Orders = ["1+"] });
            differences.Add(change.Find("difference", ("order", "all"), ("measure", "median")));
        }

        double mean = differences.Average(difference => difference.Value!.Value);
        double spread = Math.Sqrt(
            differences.Sum(difference => Math.Pow(difference.Value!.Value - mean, 2)) / (differences.Count - 1)
        );

        Assert.InRange(differences.Average(difference => difference.Se!.Value) / spread, 0.8, 1.2);
    }

    [Fact]
    public void The_jackknife_agrees_with_linearisation()
    {
        var survey = new Analysis(Simulator.Example()) { By = ["residence"] };

        var linearised = Trends.Change(survey).Select("difference");
        var jackknifed = Trends.Change(survey with { Variance = VarianceMethod.Jackknife }).Select("difference");

        var ratios = jackknifed.Zip(linearised, (a, b) => a.Estimate.Se!.Value / b.Estimate.Se!.Value);
        Assert.All(ratios, ratio => Assert.InRange(ratio, 0.95, 1.05));
    }

    [Fact]
    public void A_span_in_which_the_survey_has_no_adults_is_refused()
    {
        var survey = new Analysis(Simulator.Example());

        var refusal = Assert.Throws<SurveyDataException>(() =>
            Trends.Periods(survey, new TrendOptions { Periods = 7 })
        );

        Assert.Contains("--periods", refusal.Remedy);
    }

    [Fact]
    public void Surveys_side_by_side_each_keep_their_own_periods()
    {
        var survey = new Analysis(Simulator.Example());
        var table = ResultTable.Stack(
            "survey",
            [("a", Trends.Change(survey)), ("b", Trends.Change(survey, new() { LastYear = 2014, Periods = 2 }))]
        );

        Assert.Equal(
            ["1999-2003 to 2014-2018", "2005-2009 to 2010-2014"],
            table.Rows.Select(row => row.Keys[1].Code).Distinct()
        );
        Assert.Matches("^a: .*1999-2003.*; b: .*2005-2009", table.Title);
    }
}
