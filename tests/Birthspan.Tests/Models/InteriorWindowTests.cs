namespace Birthspan.Tests;

public class InteriorWindowTests
{
    private const string SecondDecade = "contraception --between-durations 10,20 --dead-time 15";

    /// <summary>Births in May and June 2015, June 2017, May 2020 and the month of interview.</summary>
    private static readonly Survey One = DrawnSurvey.Of([new Woman(61, 60, 36, 1, 0)]);

    private static readonly Lazy<Survey> Interior = new(() =>
        new(Simulator.Survey(new SimulationOptions { Scenario = Scenario.Named("interior"), Women = 40_000 }))
    );

    [Theory]
    [InlineData("--last-years 5", 2, 29.5)]
    [InlineData("--between-dates 2015-06,2020-05", 2, 29.5)]
    [InlineData("--between-dates 2015-06,2020-04", 1, 24)]
    [InlineData("--last-years 5 --rank 2", 1, 35)]
    [InlineData("--last-years 5 --rank 2 --orders 3", 1, 35)]
    [InlineData("--between-durations 0,20 --from-union --rank 2", 1, 24)]
    public void A_window_holds_both_its_ends_and_ranks_count_its_births(string options, int intervals, double mean)
    {
        var found = Run(One, $"intervals --plan interior {options}").Find("mean", ("order", "all"));

        Assert.Equal((intervals, mean), (found.N, found.Value));
    }

    [Fact]
    public void A_window_that_holds_the_month_of_interview_is_not_over() =>
        Assert.Equal(
            1,
            Run(One, "intervals --plan interior --between-dates 2015-06,2020-06").LeftOut["window-not-over"]
        );

    [Theory]
    [InlineData("--between-dates 2015-06,2014-01", "months-out-of-order")]
    [InlineData("--between-dates 2015-06", "not-one-window")]
    [InlineData("--last-years 5 --between-ages 25,35", "not-one-window")]
    [InlineData("--last-years 0", "outside-limits")]
    [InlineData("--last-years 5 --rank 0", "outside-limits")]
    [InlineData("--between-dates 2031-01,2035-12", "date-outside-survey")]
    public void A_wrong_window_is_refused(string options, string id)
    {
        var refusal = Assert.ThrowsAny<BirthspanException>(() => Run(One, $"intervals --plan interior {options}"));

        Assert.Equal(id, refusal.Explanation.Id);
    }

    [Theory]
    [InlineData("")]
    [InlineData(" --rank 1")]
    public void Three_moments_recover_the_users(string rank)
    {
        var table = Run(Interior.Value, $"{SecondDecade} --method moments{rank}");

        table.Find("rate").Recovers(0.08, largestSe: 0.005);
        table.Find("users").Recovers(0.4, largestSe: 0.04);
        table.Find("reduction").Recovers(0.28, largestSe: 0.03);
    }

    [Fact]
    public void Intervals_that_are_all_alike_have_no_root()
    {
        var survey = DrawnSurvey.Of([new Woman(100, 70, 40), new Woman(90, 60)]);

        var table = Run(survey, $"{SecondDecade} --method moments");

        Assert.All(table.Rows, row => Assert.Equal(Status.NotIdentified, row.Estimate.Status));
    }

    [Theory]
    [InlineData("--method counts")]
    [InlineData("--method moments")]
    [InlineData("--method counts --rank 2")]
    public void Where_the_model_holds_its_intervals_are_those_observed(string options)
    {
        var table = Run(Interior.Value, $"{SecondDecade} --table intervals --breaks 0,18,24,36,48,72 {options}");

        Assert.All(table.Select("share").Zip(table.Select("fitted")), pair =>
            Assert.Equal(
                pair.First.Estimate.Value!.Value,
                pair.Second.Estimate.Value!.Value,
                3.5 * pair.First.Estimate.Se!.Value
            )
        );
    }

    [Fact]
    public void The_help_lists_the_models_apart_and_says_that_use_is_inferred()
    {
        string[] parts = CommandLine.Run("--help").Output.Split("Models, ");

        Assert.DoesNotContain("renewal", parts[0]);
        Assert.Contains("  renewal ", parts[1]);
        Assert.Contains(
            "not reported use",
            string.Join(' ', parts[1].Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries))
        );
        Assert.Contains("  model fit ", parts[2]);
    }

    private static ResultTable Run(Survey survey, string words) => survey.Run(EveryTable.Parse(words));
}
