namespace Birthspan.Tests;

public class SurveyModelTests
{
    private static readonly ContraceptionOptions SecondDecade = new(Window.BetweenDurations(10, 20)) { DeadTime = 15 };
    private static readonly Scenario Interior = Scenario.Named("interior");

    [Fact]
    public void The_rate_is_the_one_that_gives_the_weighted_mean_open_interval()
    {
        var survey = Woman.Survey(new(60, 10) { Weight = 3 }, new(28), new());

        var table = ConceptionRate.Summary(survey, new() { DeadTime = 15 });

        // (3 × 10 + 28)/4 = 14.5 = E X²/2 E X = 725/50 at a wait of 10.
        Assert.Equal(0.1, table.Find("rate").Value!.Value, 1e-14);
        Assert.Equal(1, table.LeftOut["no-birth"]);
        Assert.Equal(Status.OutOfRange, ConceptionRate.Summary(survey, new() { DeadTime = 29 }).Find("rate").Status);
        Assert.Equal(2, ConceptionRate.Summary(survey, new() { MinDuration = 21 }).LeftOut["union-too-recent"]);
    }

    [Fact]
    public void Where_the_model_holds_its_curve_passes_through_the_observed_shares()
    {
        var survey = Survey(Interior with { Users = 0 }, 20_000);

        var rows = ConceptionRate
            .Fit(survey, new() { DeadTime = 15, Breaks = [0, 6, 12, 18, 24, 36, 60] })
            .Rows.Chunk(2)
            .ToList();

        Assert.Equal(1, rows.Sum(pair => pair[1].Estimate.Value!.Value), 1e-12);
        Assert.All(rows, pair =>
            Assert.Equal(pair[0].Estimate.Value!.Value, pair[1].Estimate.Value!.Value, 3.5 * pair[0].Estimate.Se!.Value)
        );
    }

    [Fact]
    public void A_window_holds_its_first_month_and_not_its_last()
    {
        var table = Contraception.Counts(Woman.Survey(new(121, 120, 50, 0), new() { Weight = 3 }), SecondDecade);

        Assert.Equal(0.25, table.Find("share", ("births", "2")).Value);
        Assert.Equal(0, table.Find("share", ("births", "8+")).Value);
    }

    [Fact]
    public void The_fitted_counts_are_the_models_at_the_estimates()
    {
        var survey = Survey(Interior, 2000);
        var summary = Contraception.Summary(survey, SecondDecade);
        var model = new InteriorModelOptions(summary.Find("rate").Value!.Value, 15, 120)
        {
            Users = summary.Find("users").Value!.Value,
            Effectiveness = summary.Find("effectiveness").Value!.Value,
        };

        var counts = Contraception.Counts(survey, SecondDecade);

        Assert.Equal(
            InteriorModel.Counts(model).Find("share", ("births", "3")).Value!.Value,
            counts.Find("fitted", ("births", "3")).Value!.Value,
            1e-12
        );
        double deviance = counts
            .Rows.Chunk(2)
            .Select(pair => (Share: pair[0].Estimate.Value!.Value, Fitted: pair[1].Estimate.Value!.Value))
            .Where(cell => cell.Share > 0)
            .Sum(cell => 2 * 2000 * cell.Share * Math.Log(cell.Share / cell.Fitted));
        Assert.Equal(deviance, summary.Find("deviance").Value!.Value, 1e-8);
    }

    [Theory]
    [InlineData(0, 0.7, 0, Status.NotIdentified)]
    [InlineData(0, 0, 0.3, Status.OutOfRange)]
    public void A_fit_with_no_users_or_only_the_sterile_gives_no_parameters(
        double users,
        double effectiveness,
        double sterile,
        Status status
    )
    {
        var survey = Survey(Interior with { Users = users, Effectiveness = effectiveness, Sterile = sterile }, 2000);

        Assert.All(Contraception.Summary(survey, SecondDecade).Rows, row => Assert.Equal(status, row.Estimate.Status));
        Assert.All(Contraception.Counts(survey, SecondDecade).Rows, row =>
            Assert.Equal(row.Statistic == "fitted" ? status : Status.Ok, row.Estimate.Status)
        );
    }

    [Fact]
    public void A_window_that_nobody_has_finished_is_empty()
    {
        var table = Contraception.Summary(Survey(Interior, 50), new(Window.BetweenAges(30, 40)));

        Assert.All(table.Rows, row => Assert.Equal(Status.Empty, row.Estimate.Status));
        Assert.Equal(50, table.LeftOut["window-not-over"]);
    }

    [Fact]
    public void The_jackknife_confirms_the_linearised_errors()
    {
        var survey = Survey(Interior with { ClusterSd = 0.15, RuralWeight = 2, Clusters = 80 }, 4000) with
        {
            Orders = ["1+"],
        };
        Func<Analysis, ResultTable>[] tables =
        [
            analysis => Contraception.Summary(analysis, SecondDecade),
            analysis => Contraception.Counts(analysis, SecondDecade),
            analysis => ConceptionRate.Summary(analysis),
            analysis => ConceptionRate.Fit(analysis),
            analysis => Straddling.Summary(analysis, new(6) { Point = ReferencePoint.AtDuration(15) }),
            analysis => Straddling.Fit(analysis, new(6) { Breaks = [0, 12, 24, 48] }),
        ];

        var pairs = tables
            .SelectMany(table =>
                table(survey).Rows.Zip(table(survey with { Variance = VarianceMethod.Jackknife }).Rows)
            )
            .Where(pair => pair.First.Statistic != "deviance");

        Assert.All(pairs, pair =>
            Assert.Equal(
                pair.First.Estimate.Se!.Value,
                pair.Second.Estimate.Se!.Value,
                0.02 * pair.First.Estimate.Se!.Value
            )
        );
    }

    private static Analysis Survey(Scenario scenario, int women) =>
        new(Simulator.Survey(new() { Scenario = scenario, Women = women }));
}
