namespace Birthspan.Tests;

public class RenewalTests
{
    private static readonly Scenario Exact = Scenario.Named("bare") with
    {
        Fecundability = (0.1, 0.04),
        Amenorrhoea = (11, 6),
        Stopping = [0.05, 0.1, 0, 0.2],
    };

    /// <summary>Here the age at a first birth says nothing about fecundability, as the model assumes.</summary>
    private static readonly Scenario Alike = Exact with { Fecundability = (0.1, 0) };

    private static readonly Scenario WithUsers = Alike with { Users = 0.4, Effectiveness = 0.7, UseFrom = 84 };

    private static readonly Lazy<Survey> Large = new(() => Simulated(Exact, 20_000));

    [Theory]
    [InlineData(2.3, 40)]
    [InlineData(0.5, 0.5)]
    [InlineData(5000, 45_000)]
    public void Twelve_nodes_have_the_moments_of_their_beta_distribution(double a, double b)
    {
        var nodes = new BetaNodes(a, b);

        // E pⁿ⁺¹ = E pⁿ × (a + n)/(a + b + n).
        double moment = 1;
        for (int power = 0; power <= 23; power++)
        {
            double found = nodes.Values.Zip(nodes.Shares, (value, share) => share * Math.Pow(value, power)).Sum();
            Assert.Equal(moment, found, 1e-9 * moment);
            moment *= (a + power) / (a + b + power);
        }
    }

    [Fact]
    public void A_users_chance_falls_in_the_month_that_the_window_opens()
    {
        // Women are all but alike at 0.2, amenorrhoea is 2 months, and users halve their chance from month 5.
        double[] point = [Math.Log(0.25), 16, Math.Log(2), double.NegativeInfinity, 0.5, 0.5, 0, 0, 0, 0];
        double[] amenorrhoeic = IntervalLaw.Amenorrhoeic(RenewalPoint.AmenorrhoeaOf(point), months: 99);
        var law = new IntervalLaw(point, amenorrhoeic, longest: 99, hasUsers: true);
        double MeanOf(ByNode chances) => 2 * ByNode.Dot(law.Shares[1], chances);

        // She misses in months 3 and 4 at 0.2, and in month 5 at 0.1. Each length from 0 to 99 has 0.00001 more.
        Assert.Equal((0.999 * 0.8 * 0.8 * 0.9 * 0.1) + 0.00001, MeanOf(law.Closed(15, loweredFrom: 5)), 1e-7);
        Assert.Equal((0.999 * 0.8 * 0.8 * 0.9 * 0.9) + 0.00084, MeanOf(law.Open(15, loweredFrom: 5)), 1e-7);
        Assert.Equal(0.00001, MeanOf(law.Closed(11, IntervalLaw.NeverLowered)), 1e-12);
    }

    [Fact]
    public void Where_the_model_holds_it_recovers_the_truth()
    {
        var summary = Run(Large.Value, "renewal");
        var stopping = Run(Large.Value, "renewal --table stopping");

        summary.Find("mean-fecundability").Recovers(0.1, largestSe: 0.002);
        summary.Find("sd-fecundability").Recovers(0.04, largestSe: 0.002);
        summary.Find("mean-amenorrhoea").Recovers(11, largestSe: 0.15);
        summary.Find("sd-amenorrhoea").Recovers(6, largestSe: 0.2);
        stopping.Find("share", ("order", "2")).Recovers(0.1, largestSe: 0.003);
        stopping.Find("share", ("order", "4+")).Recovers(0.2, largestSe: 0.004);
    }

    [Theory]
    [InlineData("renewal --table fit", false)]
    [InlineData("contraception --method histories --between-ages 22,32 --table intervals", true)]
    [InlineData("contraception --method histories --between-ages 22,32 --table intervals --rank 2", true)]
    public void Where_the_model_holds_its_lengths_are_those_observed(string words, bool hasUsers)
    {
        var table = Run(hasUsers ? Simulated(WithUsers, 20_000) : Large.Value, $"{words} --breaks 0,18,24,30,36,48,60");

        Assert.All(table.Select("share").Zip(table.Select("fitted")), pair =>
            Assert.Equal(
                pair.First.Estimate.Value!.Value,
                pair.Second.Estimate.Value!.Value,
                3.5 * pair.First.Estimate.Se!.Value
            )
        );
    }

    [Fact]
    public void The_mean_open_intervals_are_the_two_set_ups_of_Shukla_at_the_fitted_law()
    {
        var table = Run(Large.Value, "renewal --amenorrhoea 11,6");
        double mean = table.ValueOf("mean-fecundability");
        double size = (mean * (1 - mean) / Math.Pow(table.ValueOf("sd-fecundability"), 2)) - 1;

        // An interval is 9 months, the amenorrhoea, and a geometric wait. The beta is integrated by the midpoint rule.
        static double Length(double p) => 20 + (1 / p);
        static double Square(double p) => (Length(p) * Length(p)) + 36 + ((1 - p) / (p * p));
        double Over(Func<double, double> figure) =>
            Enumerable
                .Range(0, 20_000)
                .Select(step => (step + 0.5) / 20_000)
                .Average(p => figure(p) * MathNet.Numerics.Distributions.Beta.PDF(mean * size, (1 - mean) * size, p));

        Assert.Equal(Over(p => Square(p) / (2 * Length(p))), table.ValueOf("mean-open"), 1e-5);
        Assert.Equal(Over(Square) / (2 * Over(Length)), table.ValueOf("mean-open-pooled"), 1e-5);
    }

    [Fact]
    public void With_many_slow_women_the_pooled_mean_is_infinite()
    {
        // The beta's a is 0.1 × (0.09/0.0064 − 1) = 1.3.
        var table = Run(Simulated(Exact with { Fecundability = (0.1, 0.08) }, 10_000), "renewal");

        Assert.Equal(Status.Ok, table.Find("mean-open").Status);
        Assert.Equal(Status.OutOfRange, table.Find("mean-open-pooled").Status);
    }

    [Fact]
    public void Women_who_are_alike_and_never_stop_are_fitted_at_those_limits()
    {
        var survey = Simulated(Scenario.Named("bare"), 5000);

        var summary = Run(survey, "renewal");
        var stopping = Run(survey, "renewal --table stopping").Find("share", ("order", "1"));

        summary.Find("mean-fecundability").Recovers(0.1, largestSe: 0.002);
        Assert.Equal(5, summary.ValueOf("mean-amenorrhoea"), 0.1);
        Assert.Equal((0, null), (summary.Find("sd-amenorrhoea").Value, summary.Find("sd-amenorrhoea").Se));
        Assert.InRange(summary.ValueOf("sd-fecundability"), 0, 0.01);
        Assert.Equal((0, null), (stopping.Value, stopping.Se));
    }

    [Theory]
    [InlineData("renewal", "mean-fecundability")]
    [InlineData("renewal", "sd-amenorrhoea")]
    [InlineData("renewal --amenorrhoea 7,1", "mean-open")]
    [InlineData("contraception --method histories --between-ages 25,35", "reduction")]
    [InlineData("contraception --method moments --between-ages 25,35 --dead-time 17", "users")]
    public void The_error_is_that_of_fitting_afresh_with_each_cluster_reweighted(string words, string statistic) =>
        Reweighting.AssertErrorMatches(survey => Run(survey, words).Find(statistic), tolerance: 2e-3);

    [Fact]
    public void A_history_ends_before_the_interview_and_eight_months_after_the_age_limit()
    {
        // At 368 months of age the first woman's second birth counts; a month later the second woman's first does not.
        var survey = DrawnSurvey.Of([
            Woman.Aged(400, 60, 32),
            Woman.Aged(400, 31),
            Woman.Aged(300, 14, 0),
            Woman.Aged(300),
        ]);

        var table = Run(survey, "renewal --table fit --amenorrhoea 3,0 --breaks 0,1,13,14,28,29");

        Assert.Equal(1, table.Find("share", ("plan", "closed"), ("months", "28")).Value);
        Assert.Equal(0.5, table.Find("share", ("plan", "open"), ("months", "0")).Value);
        Assert.Equal(0.5, table.Find("share", ("plan", "open"), ("months", "13")).Value);
        Assert.Equal((1, 1), (table.LeftOut["first-birth-too-late"], table.LeftOut["no-birth"]));
    }

    [Fact]
    public void Mothers_with_no_closed_interval_give_no_number()
    {
        var table = Run(DrawnSurvey.Of([Woman.Aged(300, 14), Woman.Aged(300, 40)]), "renewal");

        Assert.All(table.Rows, row => Assert.Equal(Status.NotIdentified, row.Estimate.Status));
        Assert.Contains(table.Notes, note => note.Id == "amenorrhoea-from-intervals");
    }

    [Fact]
    public void A_window_that_opens_before_the_births_gives_no_reduction()
    {
        var request = EveryTable.Parse("contraception --method histories --between-durations 0,10");

        var table = DrawnSurvey.Of(DrawnSurvey.Women).Run(request);

        Assert.All(table.Rows, row => Assert.Equal(Status.NotIdentified, row.Estimate.Status));
        Assert.Contains(table.Notes, note => note.Id == "window-opens-too-early");
    }

    [Fact]
    public void Whole_histories_find_the_users_and_none_where_there_are_none()
    {
        const string Words = "contraception --method histories --between-ages 22,32";

        var withUsers = Run(Simulated(WithUsers, 20_000), Words);
        var withNone = Run(Simulated(Alike, 20_000), Words);

        withUsers.Find("reduction").Recovers(0.28, largestSe: 0.015);
        withUsers.Find("users").Recovers(0.4, largestSe: 0.04);
        withUsers.Find("effectiveness").Recovers(0.7, largestSe: 0.04);
        withNone.Find("reduction").Recovers(0, largestSe: 0.015);
        Assert.Equal(Status.NotIdentified, withNone.Find("users").Status);
    }

    [Theory]
    [InlineData("renewal --amenorrhoea 11", "not-mean-and-sd")]
    [InlineData("renewal --amenorrhoea 0,3", "outside-limits")]
    [InlineData("renewal --under-age 360", "outside-limits")]
    [InlineData("contraception --method histories --between-ages 30,40", "window-after-age-limit")]
    public void A_wrong_call_is_refused(string words, string id) =>
        Assert.Equal(id, Assert.Throws<UsageException>(() => Run(Large.Value, words)).Explanation.Id);

    private static ResultTable Run(Survey survey, string words) => survey.Run(EveryTable.Parse(words));

    private static Survey Simulated(Scenario scenario, int women) =>
        new(Simulator.Survey(new SimulationOptions { Scenario = scenario, Women = women }));
}
