namespace Birthspan.Tests;

public class SurveyModelTests
{
    private static readonly ContraceptionOptions SecondDecade = new(Window.BetweenDurations(10, 20)) { DeadTime = 15 };
    private static readonly Scenario Interior = Scenario.Named("interior");

    [Fact]
    public void The_rate_is_the_one_that_gives_the_weighted_mean_open_interval()
    {
        var survey = Woman.Survey(new Woman(60, 10) { Weight = 3 }, new Woman(28), new Woman());

        var table = ConceptionRate.Summary(survey, new ConceptionRateOptions { DeadTime = 15 });
        var longDeadTime = ConceptionRate.Summary(survey, new ConceptionRateOptions { DeadTime = 29 });
        var longUnions = ConceptionRate.Summary(survey, new ConceptionRateOptions { MinDuration = 21 });

        // (3 × 10 + 28)/4 = 14.5 = E X²/2 E X = 725/50 at a wait of 10.
        Assert.Equal(0.1, table.ValueOf("rate"), 1e-14);
        Assert.Equal(1, table.LeftOut["no-birth"]);
        Assert.Equal(Status.OutOfRange, longDeadTime.Find("rate").Status);
        Assert.Equal(2, longUnions.LeftOut["union-too-recent"]);
    }

    [Fact]
    public void Only_a_mother_needs_a_date_of_union()
    {
        var survey = Woman.Survey(new Woman(28) { Z = 1 }, new Woman(), new Woman());
        survey.Histories.Union = null;

        var childless = ConceptionRate.Summary(survey with { Where = ["z=0"] });
        var refusal = Assert.Throws<SurveyDataException>(() => ConceptionRate.Summary(survey));

        Assert.Equal(2, childless.LeftOut["no-birth"]);
        Assert.Contains("union_date", refusal.Message);
    }

    [Fact]
    public void Where_the_model_holds_its_curve_passes_through_the_observed_shares()
    {
        var survey = Survey(Interior with { Users = 0 }, 20_000);
        var options = new ConceptionRateOptions { DeadTime = 15, Breaks = [0, 6, 12, 18, 24, 36, 60] };

        var classes = ObservedAndFitted(ConceptionRate.Fit(survey, options));

        Assert.Equal(1, classes.Sum(one => one.Fitted), 1e-12);
        Assert.All(classes, one => Assert.Equal(one.Observed, one.Fitted, 3.5 * one.Se!.Value));
    }

    [Fact]
    public void A_window_holds_its_first_month_and_not_its_last()
    {
        var survey = Woman.Survey(new Woman(121, 120, 50, 0), new Woman { Weight = 3 });

        var table = Contraception.Counts(survey, SecondDecade);

        Assert.Equal(0.25, table.Find("share", ("births", "2")).Value);
        Assert.Equal(0, table.Find("share", ("births", "8+")).Value);
    }

    [Fact]
    public void The_fitted_counts_are_the_models_at_the_estimates()
    {
        var survey = Survey(Interior, 2000);
        var summary = Contraception.Summary(survey, SecondDecade);
        var model = new InteriorModelOptions(summary.ValueOf("rate"), DeadTime: 15, Window: 120)
        {
            Users = summary.ValueOf("users"),
            Effectiveness = summary.ValueOf("effectiveness"),
        };

        var counts = Contraception.Counts(survey, SecondDecade);

        double shareWithThree = InteriorModel.Counts(model).ValueOf("share", ("births", "3"));
        Assert.Equal(shareWithThree, counts.ValueOf("fitted", ("births", "3")), 1e-12);

        var occupied = ObservedAndFitted(counts).Where(cell => cell.Observed > 0);
        double deviance = occupied.Sum(cell => 2 * 2000 * cell.Observed * Math.Log(cell.Observed / cell.Fitted));
        Assert.Equal(deviance, summary.ValueOf("deviance"), 1e-8);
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
        var counts = Contraception.Counts(survey, SecondDecade).Rows.ToLookup(row => row.Statistic == "fitted");
        Assert.All(counts[true], row => Assert.Equal(status, row.Estimate.Status));
        Assert.All(counts[false], row => Assert.NotNull(row.Estimate.Value));
    }

    [Fact]
    public void A_window_that_nobody_has_finished_is_empty()
    {
        var table = Contraception.Summary(Survey(Interior, 50), new ContraceptionOptions(Window.BetweenAges(30, 40)));

        Assert.All(table.Rows, row => Assert.Equal(Status.Empty, row.Estimate.Status));
        Assert.Equal(50, table.LeftOut["window-not-over"]);
    }

    [Fact]
    public void The_jackknife_confirms_the_linearised_errors()
    {
        var clustered = Interior with { ClusterSd = 0.15, RuralWeight = 2, Clusters = 80 };
        var survey = Survey(clustered, 4000) with { Orders = ["1+"] };
        var straddling = new StraddlingOptions(Amenorrhoea: 6);
        Func<Analysis, ResultTable>[] tables =
        [
            analysis => Contraception.Summary(analysis, SecondDecade),
            analysis => Contraception.Counts(analysis, SecondDecade),
            analysis => ConceptionRate.Summary(analysis),
            analysis => ConceptionRate.Fit(analysis),
            analysis => Straddling.Summary(analysis, straddling with { Point = ReferencePoint.AtDuration(15) }),
            analysis => Straddling.Fit(analysis, straddling with { Breaks = [0, 12, 24, 48] }),
        ];

        foreach (var tableOf in tables)
        {
            var linearised = ErrorsIn(tableOf(survey));
            var jackknife = ErrorsIn(tableOf(survey with { Variance = VarianceMethod.Jackknife }));

            Assert.All(linearised.Zip(jackknife), pair => Assert.Equal(pair.First, pair.Second, 0.02 * pair.First));
        }
    }

    private static IEnumerable<double> ErrorsIn(ResultTable table) =>
        table.Rows.Where(row => !row.Is(ContraceptionMeasures.Deviance)).Select(row => row.Estimate.Se!.Value);

    /// <summary>Each class's observed share, with its error, and its fitted share.</summary>
    private static List<(double Observed, double? Se, double Fitted)> ObservedAndFitted(ResultTable table)
    {
        var observed = table.Select("share").Select(row => row.Estimate);
        var fitted = table.Select("fitted").Select(row => row.Estimate.Value!.Value);
        return [.. observed.Zip(fitted, (seen, share) => (seen.Value!.Value, seen.Se, share))];
    }

    private static Analysis Survey(Scenario scenario, int women) =>
        new(Simulator.Survey(new SimulationOptions { Scenario = scenario, Women = women }));
}
