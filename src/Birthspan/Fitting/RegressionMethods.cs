namespace Birthspan;

/// <summary>The methods that all regressions share, in sentences for a paper.</summary>
internal static class RegressionMethods
{
    public static Message TestOfTerm { get; } =
        new("test-of-term", $"A p-value is that of the t test that the term's coefficient is 0.");

    public static Message Crude { get; } =
        new("crude-models", $"Each crude figure comes from a model with that covariate alone, on the same records.");

    public static Message SideBySide { get; } =
        new(
            "side-by-side",
            $"The adjusted figures and p-values come from one model with all the covariates; counts are unweighted."
        );

    public static Message JointTest { get; } =
        new(
            "joint-test",
            $"Each p-value is that of a design-based score test (Boos 1992) that all of a covariate's terms are 0, "
                + $"with those of its products, in the model that has the other covariates.",
            Works.Boos1992
        );

    public static Message Products { get; } =
        new(
            "reading-products",
            $"In a model with a product, a covariate's own terms are its effects "
                + $"at the other's reference group, or at 0."
        );

    public static Message Sandwich { get; } =
        new(
            "sandwich-variances",
            $"Variances are Binder's (1983, 1992) sandwich of the clusters' scores.",
            Works.Binder1983,
            Works.Binder1992
        );

    public static Message Covariates(ModelFormula formula, RecordNoun noun) =>
        new(
            "covariates",
            $"Its covariates are {Wording.List(formula.Covariates)}, and {noun.Many} that lack one are left out."
        );
}
