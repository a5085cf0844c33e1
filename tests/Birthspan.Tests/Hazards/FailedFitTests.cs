namespace Birthspan.Tests;

public sealed class FailedFitTests
{
    /// <summary>Women with x = 0 or 1 and z = 0 or 1, of whom some go on after waits that depend on both.</summary>
    private static Woman[] Ordinary => [.. Enumerable.Range(0, 60).Select(OrdinaryWoman)];

    [Theory]
    [InlineData(HazardModel.Cox)]
    [InlineData(HazardModel.Piecewise)]
    [InlineData(HazardModel.Cure)]
    public void Collinear_terms_are_all_named_and_the_others_stand(HazardModel model)
    {
        var table = Fit(Ordinary, model, "x", "z", "residence");

        var ofX = table.Select("coefficient", ("term", "x"));
        var ofResidence = table.Select("ratio", ("term", "residence=1"));
        Assert.All(ofX.Concat(ofResidence), row => Assert.Equal(Status.NotIdentified, row.Estimate.Status));
        Assert.Contains(table.Warnings, warning => warning.Contains("x and residence=1: each is collinear"));
        AssertSame(Fit(Ordinary, model, "x", "z"), table, "z");
    }

    [Theory]
    [InlineData(HazardModel.Cox)]
    [InlineData(HazardModel.Piecewise)]
    public void A_group_with_no_births_is_separated_and_the_others_stand(HazardModel model)
    {
        var table = Fit([.. Ordinary, .. WithNoNextBirth(x: 2)], model, "residence", "z");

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
        var table = Fit([.. Ordinary, .. WithNoNextBirth(x: -1)], model, "residence", "z");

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
        var women = Enumerable.Range(0, 20).Select(at => Woman.Aged(500, 150, 135 - at) with { X = 1000 * at });

        var table = Fit([.. women], HazardModel.Cox, "x");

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
    public void Intervals_with_a_missing_covariate_are_counted_and_change_nothing()
    {
        var table = Fit([.. Ordinary, Woman.Aged(500, 150, 140) with { X = null }], HazardModel.Cox, "x");

        Assert.Equal(1, table.LeftOut["missing-x"]);
        Assert.Equal(Fit(Ordinary, HazardModel.Cox, "x").ValueOf("coefficient"), table.ValueOf("coefficient"), 1e-12);
    }

    [Theory]
    [InlineData(1e-9)]
    [InlineData(1e9)]
    public void The_scale_of_the_weights_changes_no_fit(double weight)
    {
        Woman[] rescaled = [.. Ordinary.Select(woman => woman with { Weight = weight })];

        AssertSame(Fit(Ordinary, HazardModel.Cure, "x"), Fit(rescaled, HazardModel.Cure, "x"), "x");
    }

    /// <summary>Every fifth woman stops. The others wait 15 to 45 months, and longer if x or z is 1.</summary>
    private static Woman OrdinaryWoman(int number)
    {
        int x = number % 2;
        int z = number % 3 == 0 ? 1 : 0;
        int wait = 15 + (number * 7 % 31) + (9 * x) + (5 * z);
        int[] birthsAgo = number % 5 == 0 ? [150] : [150, 150 - wait];
        return Woman.Aged(500, birthsAgo) with { X = x, Z = z };
    }

    private static Woman[] WithNoNextBirth(double x) =>
        [Woman.Aged(500, 150) with { X = x }, Woman.Aged(500, 90) with { X = x }];

    private static ResultTable Fit(Woman[] women, HazardModel model, params string[] covariates)
    {
        var survey = Woman.Survey(women) with { Orders = ["1"] };
        var options = new HazardOptions
        {
            Model = model,
            Covariates = covariates,
            Breaks = [0, 24],
        };
        return Hazards.Coefficients(survey, options);
    }

    private static void AssertSame(ResultTable expected, ResultTable actual, string term)
    {
        IEnumerable<Estimate> CoefficientsIn(ResultTable table) =>
            table.Select("coefficient", ("term", term)).Select(row => row.Estimate);

        foreach (var (wanted, found) in CoefficientsIn(expected).Zip(CoefficientsIn(actual)))
        {
            Assert.Equal(wanted.Value!.Value, found.Value!.Value, 1e-7);
            Assert.Equal(wanted.Se!.Value, found.Se!.Value, 1e-6);
        }
    }
}
