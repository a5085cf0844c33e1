namespace Birthspan.Tests;

public class StraddlingTests
{
    // Months before the interview of each woman's deliveries. The second woman has the weight 2.
    private static readonly Woman[] Women = [new(70, 40, 10), new(54, 30) { Weight = 2 }, new(20), new()];
    private static readonly Analysis Few = Woman.Survey(Women) with { Orders = ["1+"] };
    private static readonly StraddlingOptions FiveMonths = new(Amenorrhoea: 5);

    [Theory]
    [InlineData(24.8, 14.9, 27.2, null, 37.93)]
    [InlineData(10.8, 8.7, 28.9, null, 29.28)]
    [InlineData(28.1, 26.1, 24.4, 0.4365, 37.70)]
    public void The_formula_gives_Sehgals_table(double open, double sd, double closed, double? pi1, double published)
    {
        var options = new StraddlingModelOptions(open, sd, closed, Amenorrhoea: 5) { Pi1 = pi1 };

        Assert.Equal(published, StraddlingModel.Summary(options).ValueOf("mean"), 0.01);
    }

    [Fact]
    public void If_all_are_waiting_the_variance_is_that_of_the_open_interval_and_a_geometric_wait()
    {
        // Nobody is in amenorrhoea, 24 sds below the mean. The wait is 10, with the variance 90.
        var options = new StraddlingModelOptions(MeanOpen: 101, SdOpen: 4, MeanClosed: 24, Amenorrhoea: 5);

        var table = StraddlingModel.Summary(options with { Pi1 = 1, SdClosed = 7 });

        Assert.Equal(120, table.ValueOf("mean"), 1e-12);
        Assert.Equal(Math.Sqrt(16 + 90), table.ValueOf("sd"), 1e-10);
    }

    [Theory]
    [InlineData(14.5, "mean sd wait pi1 pi3")]
    [InlineData(90, "mean sd pi3")]
    [InlineData(15, "")]
    public void Only_what_depends_on_an_impossible_step_is_out_of_range(double closed, string statistics)
    {
        var options = new StraddlingModelOptions(MeanOpen: 20, SdOpen: 25, closed, Amenorrhoea: 5) { SdClosed = 9 };

        var outOfRange = StraddlingModel.Summary(options).Rows.Where(row => row.Estimate.Status == Status.OutOfRange);

        Assert.Equal(statistics, string.Join(" ", outOfRange.Select(row => row.Statistic)));
    }

    [Fact]
    public void The_surveys_moments_go_into_the_formula()
    {
        var table = Straddling.Summary(Few, FiveMonths);

        // Open: 10, 30 (twice) and 20, so U = 22.5 and σ² = 575 − 22.5². Closed: 30, 30 and 24 (twice), so B = 27.
        var formula = StraddlingModel.Summary(new StraddlingModelOptions(22.5, Math.Sqrt(68.75), 27, Amenorrhoea: 5));
        Assert.Equal(formula.ValueOf("mean"), Overall(table, "mean").Value!.Value, 1e-12);
        Assert.Equal(46, Overall(table, "mean-renewal").Value);
        Assert.Equal(3, Overall(table, "mean-renewal").N);
    }

    [Fact]
    public void An_earlier_point_sees_only_the_deliveries_before_it()
    {
        var table = Straddling.Summary(Few, FiveMonths with { Point = ReferencePoint.AtDate(Woman.Interview - 30) });

        // 31 months ago the open intervals were 9 and 23 (twice), and one of 30 had closed. The open ones then ran to
        // 30 and 24 (twice).
        Assert.Equal(55.0 / 3, Overall(table, "mean-open").Value!.Value, 1e-12);
        Assert.Equal(30, Overall(table, "mean-closed").Value);
        Assert.Equal(26, Overall(table, "observed").Value);
    }

    [Fact]
    public void A_group_says_why_it_has_no_estimate()
    {
        var table = Straddling.Summary(Few with { Orders = ["2", "3"] }, FiveMonths);

        Assert.Equal(Status.NotIdentified, table.Find("mean", ("order", "2")).Status);
        Assert.Equal(Status.Empty, table.Find("mean", ("order", "3")).Status);
    }

    [Fact]
    public void The_fit_sets_the_observed_shares_beside_the_normal_ones()
    {
        var table = Straddling.Fit(Few, FiveMonths with { Breaks = [0, 23] });

        // The classes meet at 22.5, which is the mean.
        Assert.Equal(0.5, table.Find("share", ("order", "all"), ("months", "23+")).Value);
        Assert.Equal(0.5, table.ValueOf("fitted", ("order", "all"), ("months", "0-22")), 1e-15);
    }

    [Fact]
    public void The_observed_mean_is_that_of_the_straddling_plan()
    {
        var survey = new Analysis(Simulator.Example());
        var point = ReferencePoint.AtDuration(5);

        var lengths = Intervals.Summary(survey, new IntervalOptions { Plans = [Plan.Straddling], Point = point });
        var estimates = Straddling.Summary(survey, new StraddlingOptions(Amenorrhoea: 11) { Point = point });

        var plan = lengths.Find("mean", ("order", "2"));
        var observed = estimates.Find("observed", ("order", "2"));
        Assert.Equal(plan.N, observed.N);
        Assert.Equal(plan.Value!.Value, observed.Value!.Value, 1e-10);
        Assert.Equal(plan.Se!.Value, observed.Se!.Value, 1e-10);
    }

    private static Estimate Overall(ResultTable table, string statistic) => table.Find(statistic, ("order", "all"));
}
