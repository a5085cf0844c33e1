namespace Birthspan.Tests;

public class StraddlingTests
{
    // Months before the interview of each woman's deliveries. The second woman has the weight 2.
    private static readonly Analysis Few = Woman.Survey(
        new(70, 40, 10),
        new(54, 30) { Weight = 2 },
        new(20),
        new()
    ) with
    {
        Orders = ["1+"],
    };

    [Theory]
    [InlineData(24.8, 14.9, 27.2, null, 37.93)]
    [InlineData(10.8, 8.7, 28.9, null, 29.28)]
    [InlineData(28.1, 26.1, 24.4, 0.4365, 37.70)]
    public void The_formula_gives_Sehgals_table(double open, double sd, double closed, double? pi1, double published) =>
        Assert.Equal(
            published,
            StraddlingModel.Summary(new(open, sd, closed, 5) { Pi1 = pi1 }).Find("mean").Value!.Value,
            0.01
        );

    [Fact]
    public void If_all_are_waiting_the_variance_is_that_of_the_open_interval_and_a_geometric_wait()
    {
        // Nobody is in amenorrhoea, 24 sds below the mean. The wait is 10, with the variance 90.
        var table = StraddlingModel.Summary(new(101, 4, 24, 5) { Pi1 = 1, SdClosed = 7 });

        Assert.Equal(120, table.Find("mean").Value!.Value, 1e-12);
        Assert.Equal(Math.Sqrt(16 + 90), table.Find("sd").Value!.Value, 1e-10);
    }

    [Theory]
    [InlineData(14.5, "mean sd wait pi1 pi3")]
    [InlineData(90, "mean sd pi3")]
    [InlineData(15, "")]
    public void Only_what_depends_on_an_impossible_step_is_out_of_range(double closed, string statistics) =>
        Assert.Equal(
            statistics,
            string.Join(
                " ",
                StraddlingModel
                    .Summary(new(20, 25, closed, 5) { SdClosed = 9 })
                    .Rows.Where(row => row.Estimate.Status == Status.OutOfRange)
                    .Select(row => row.Statistic)
            )
        );

    [Fact]
    public void The_surveys_moments_go_into_the_formula()
    {
        var table = Straddling.Summary(Few, new(5));

        // Open: 10, 30 (twice) and 20, so U = 22.5 and σ² = 575 − 22.5². Closed: 30, 30 and 24 (twice), so B = 27.
        var formula = StraddlingModel.Summary(new(22.5, Math.Sqrt(68.75), 27, 5));
        Assert.Equal(formula.Find("mean").Value!.Value, Overall(table, "mean").Value!.Value, 1e-12);
        Assert.Equal((46, 3), (Overall(table, "mean-renewal").Value, Overall(table, "mean-renewal").N));
    }

    [Fact]
    public void An_earlier_point_sees_only_the_deliveries_before_it()
    {
        var table = Straddling.Summary(Few, new(5) { Point = ReferencePoint.AtDate(Woman.Interview - 30) });

        // 31 months ago the open intervals were 9 and 23 (twice), and one of 30 had closed. The open ones then ran to 30 and 24 (twice).
        Assert.Equal(55.0 / 3, Overall(table, "mean-open").Value!.Value, 1e-12);
        Assert.Equal((30, 26), (Overall(table, "mean-closed").Value, Overall(table, "observed").Value));
    }

    [Fact]
    public void A_group_says_why_it_has_no_estimate()
    {
        var table = Straddling.Summary(Few with { Orders = ["2", "3"] }, new(5));

        Assert.Equal(Status.NotIdentified, table.Find("mean", ("order", "2")).Status);
        Assert.Equal(Status.Empty, table.Find("mean", ("order", "3")).Status);
    }

    [Fact]
    public void The_fit_sets_the_observed_shares_beside_the_normal_ones()
    {
        var table = Straddling.Fit(Few, new(5) { Breaks = [0, 23] });

        // The classes meet at 22.5, which is the mean.
        Assert.Equal(0.5, table.Find("share", ("order", "all"), ("months", "23+")).Value);
        Assert.Equal(0.5, table.Find("fitted", ("order", "all"), ("months", "0-22")).Value!.Value, 1e-15);
    }

    [Fact]
    public void The_observed_mean_is_that_of_the_straddling_plan()
    {
        var (survey, point) = (new Analysis(Simulator.Example()), ReferencePoint.AtDuration(5));

        var plan = Intervals
            .Summary(survey, new() { Plans = [Plan.Straddling], Point = point })
            .Find("mean", ("order", "2"));
        var observed = Straddling.Summary(survey, new(11) { Point = point }).Find("observed", ("order", "2"));

        Assert.Equal(plan.N, observed.N);
        Assert.Equal(plan.Value!.Value, observed.Value!.Value, 1e-10);
        Assert.Equal(plan.Se!.Value, observed.Se!.Value, 1e-10);
    }

    private static Estimate Overall(ResultTable table, string statistic) => table.Find(statistic, ("order", "all"));
}
