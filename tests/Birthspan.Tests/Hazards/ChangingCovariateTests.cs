using Birthspan.Validation;

namespace Birthspan.Tests;

/// <summary>Products, and the covariates that change with time.</summary>
public class ChangingCovariateTests
{
    private static readonly Survey Survey = DrawnSurvey.Of(DrawnSurvey.Women);

    [Fact]
    public void An_interval_is_split_at_each_january_and_duration_that_it_passes_in_order()
    {
        // It begins in April 2016 and closes 40 months later: January 2018 is its month 21.
        var survey = Woman.Survey(new Woman(50, 10)) with { Orders = ["1"] };
        var options = new HazardOptions { Covariates = ["months:0,36*calendar-year:2010,2018"] };
        var regression = new HazardRegression(survey, options, needsTerms: true);
        var model = regression.Model;

        var stretches = model.StretchesOf(regression.Fits.Records[0], new Stretch[model.Design.MostStretches]);

        Stretch[] expected =
        [
            new(Row: 3, Exit.Birth(40), Weight: 1),
            new(Row: 0, Exit.Through(20), Weight: 1),
            new(Row: 2, Exit.Through(20), Weight: -1),
            new(Row: 2, Exit.Through(35), Weight: 1),
            new(Row: 3, Exit.Through(35), Weight: -1),
        ];
        Assert.Equal(expected, stretches.ToArray());
        Assert.Equal(
            ["calendar-year=2018+", "months=36+*calendar-year=2018+"],
            regression.Fits.Terms.Select(term => term.Key.Code)
        );
    }

    [Theory]
    [InlineData("cox")]
    [InlineData("piecewise")]
    public void A_product_with_the_duration_is_the_test_of_proportionality(string model)
    {
        var plain = new Request("hazards").With("model", model).With("breaks", "0,20");

        var product = Survey.Run(plain.With("covariates", "residence*months:0,36"));

        var late = Survey.Run(plain.WithTable("proportionality").With("covariates", "residence")).Find("ratio");
        var found = product.Find("ratio", ("term", "residence=2*months=36+"));
        Assert.Equal(late.Value!.Value, found.Value!.Value, tolerance: 1e-8);
        Assert.Equal(late.Se!.Value, found.Se!.Value, tolerance: 1e-8);
    }

    [Fact]
    public void A_known_postponement_is_found_and_a_fall_at_every_duration_is_not_taken_for_one()
    {
        var known = Postponement.Known.Run(samples: 20);
        var none = Postponement.None.Run(samples: 20);

        Assert.Equal(1 / 0.7, known.Ratio, tolerance: 0.05);
        Assert.InRange(known.Found, 0.9, 1);
        Assert.InRange(none.Found, 0, 0.15);
    }

    [Fact]
    public void A_product_of_three_brings_its_pairs_and_a_variable_may_be_in_two_products()
    {
        var formula = new ModelFormula(["a*b:1,2*c", "B*d"], Linear: [], References: []);

        Assert.Equal(["a", "b:1,2", "c", "d"], formula.Variables());
        Assert.Equal(
            ["a b", "a c", "b c", "B d", "a b c"],
            formula.Products().Select(names => string.Join(' ', names))
        );
    }

    [Theory]
    [InlineData("--covariates months:0,36", "duration-alone")]
    [InlineData("--covariates calendar-year", "time-needs-cuts")]
    [InlineData("--covariates calendar-year:2005.5", "time-needs-cuts")]
    [InlineData("--covariates calendar-year:2005 --model cure", "changing-covariate-in-cure")]
    [InlineData("--covariates z*z", "covariate-named-twice")]
    [InlineData("--covariates z*x,x*z", "covariate-named-twice")]
    [InlineData("--covariates z:0,1*x,z:0,2*order", "covariate-named-twice")]
    [InlineData("--covariates z*x*order*age*period", "product-too-long")]
    [InlineData("--covariates z*months:0,36 --table baseline", "baseline-with-changing-slope")]
    [InlineData("--covariates z --by calendar-year", "only-a-covariate")]
    public void A_formula_that_cannot_be_fitted_is_refused_with_its_cause(string options, string id)
    {
        var refusal = Assert.Throws<UsageException>(() => Survey.Run(EveryTable.Parse($"hazards {options}")));

        Assert.Equal(id, refusal.Explanation.Id);
    }
}
