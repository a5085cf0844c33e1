namespace Birthspan.Tests;

public sealed class FailedFitTests
{
    /// <summary>Women with x = 0 or 1 and z = 0 or 1, of whom some go on after waits that depend on both.</summary>
    private static Woman[] Ordinary =>
        [
            .. Enumerable
                .Range(0, 60)
                .Select(at =>
                    Woman.Aged(
                        500,
                        at % 5 == 0 ? [150] : [150, 135 - (at * 7 % 31) - (9 * (at % 2)) - (at % 3 == 0 ? 5 : 0)]
                    ) with
                    {
                        X = at % 2,
                        Z = at % 3 == 0 ? 1 : 0,
                    }
                ),
        ];

    [Theory]
    [InlineData(HazardModel.Cox)]
    [InlineData(HazardModel.Piecewise)]
    [InlineData(HazardModel.Cure)]
    public void Collinear_terms_are_all_named_and_the_others_stand(HazardModel model)
    {
        var table = Fit(Ordinary, model, "x", "z", "residence");

        Assert.All(
            table.Select("coefficient", ("term", "x")).Concat(table.Select("ratio", ("term", "residence=1"))),
            row => Assert.Equal(Status.NotIdentified, row.Estimate.Status)
        );
        Assert.Contains(table.Warnings, warning => warning.Contains("x and residence=1: each is collinear"));
        AssertSame(Fit(Ordinary, model, "x", "z"), table, "z");
    }

    [Theory]
    [InlineData(HazardModel.Cox)]
    [InlineData(HazardModel.Piecewise)]
    public void A_group_with_no_births_is_separated_and_the_others_stand(HazardModel model)
    {
        var table = Fit(
            [.. Ordinary, Woman.Aged(500, 150) with { X = 2 }, Woman.Aged(500, 90) with { X = 2 }],
            model,
            "residence",
            "z"
        );

        Assert.Equal(Status.NotIdentified, table.Find("ratio", ("term", "residence=2")).Status);
        Assert.Contains(table.Warnings, warning => warning.Contains("for residence=2: separation"));
        Assert.Equal(
            Fit(Ordinary, model, "residence", "z").ValueOf("coefficient", ("term", "z")),
            table.ValueOf("coefficient", ("term", "z")),
            1e-7
        );
    }

    [Theory]
    [InlineData(HazardModel.Cox)]
    [InlineData(HazardModel.Piecewise)]
    public void A_reference_with_no_births_takes_its_whole_factor(HazardModel model)
    {
        var table = Fit(
            [.. Ordinary, Woman.Aged(500, 150) with { X = -1 }, Woman.Aged(500, 90) with { X = -1 }],
            model,
            "residence",
            "z"
        );

        Assert.Contains(table.Warnings, warning => warning.Contains("for residence=0 and residence=1: separation"));
        Assert.Equal(
            Fit(Ordinary, model, "residence", "z").ValueOf("coefficient", ("term", "z")),
            table.ValueOf("coefficient", ("term", "z")),
            1e-7
        );
    }

    [Fact]
    public void A_quantity_that_puts_the_births_in_order_is_separated()
    {
        var table = Fit(
            [.. Enumerable.Range(0, 20).Select(at => Woman.Aged(500, 150, 135 - at) with { X = 1000 * at })],
            HazardModel.Cox,
            "x"
        );

        Assert.Null(table.Find("coefficient").Value);
        Assert.Contains(table.Warnings, warning => warning.Contains("for x: separation"));
    }

    [Fact]
    public void A_cure_model_in_which_nobody_stops_is_not_identified()
    {
        var table = Fit([.. Ordinary.Where(woman => woman.BirthsAgo.Length > 1)], HazardModel.Cure, "x");

        Assert.All(table.Rows, row => Assert.Equal(Status.NotIdentified, row.Estimate.Status));
        Assert.Contains(table.Warnings, warning => warning.Contains("do not settle the intercept"));
    }

    [Theory]
    [InlineData(HazardModel.Cox)]
    [InlineData(HazardModel.Piecewise)]
    [InlineData(HazardModel.Cure)]
    public void With_no_births_there_is_no_fit(HazardModel model)
    {
        var table = Fit([Woman.Aged(500, 150), Woman.Aged(500, 90) with { X = 1 }], model, "x");

        Assert.All(table.Rows, row => Assert.Equal(Status.NotIdentified, row.Estimate.Status));
        Assert.Contains(table.Warnings, warning => warning.Contains("nothing to fit"));
    }

    [Fact]
    public void A_likelihood_that_rises_for_ever_does_not_converge() =>
        Assert.Equal([Fate.NotConverged], new Maximum(new Slope([0]), birthWeight: 1).Fates);

    [Fact]
    public void Intervals_with_a_missing_covariate_are_counted_and_change_nothing()
    {
        var table = Fit([.. Ordinary, Woman.Aged(500, 150, 140) with { X = null }], HazardModel.Cox, "x");

        Assert.Equal(1, table.LeftOut["missing-x"]);
        Assert.Equal(Fit(Ordinary, HazardModel.Cox, "x").ValueOf("coefficient"), table.ValueOf("coefficient"), 1e-12);
    }

    [Theory]
    [InlineData(1e-9)]
    [InlineData(1e9)]
    public void The_scale_of_the_weights_changes_no_fit(double weight) =>
        AssertSame(
            Fit(Ordinary, HazardModel.Cure, "x"),
            Fit([.. Ordinary.Select(woman => woman with { Weight = weight })], HazardModel.Cure, "x"),
            "x"
        );

    private static ResultTable Fit(Woman[] women, HazardModel model, params string[] covariates) =>
        Hazards.Coefficients(
            Woman.Survey(women) with
            {
                Orders = ["1"],
            },
            new()
            {
                Model = model,
                Covariates = covariates,
                Breaks = [0, 24],
            }
        );

    private static void AssertSame(ResultTable expected, ResultTable actual, string term) =>
        Assert.All(
            expected.Select("coefficient", ("term", term)).Zip(actual.Select("coefficient", ("term", term))),
            pair =>
            {
                Assert.Equal(pair.First.Estimate.Value!.Value, pair.Second.Estimate.Value!.Value, 1e-7);
                Assert.Equal(pair.First.Estimate.Se!.Value, pair.Second.Estimate.Se!.Value, 1e-6);
            }
        );

    private sealed class Slope : Likelihood
    {
        public Slope(double[] parameters)
            : base(parameters) => (Logarithm, Gradient[0], Information[0, 0], Magnitude[0]) = (parameters[0], 1, 1, 1);

        public override Likelihood At(double[] other) => new Slope(other);

        public override void AddScore(Stretch stretch, ReadOnlySpan<Entry> row, Span<double> score) =>
            throw new NotSupportedException();
    }
}
