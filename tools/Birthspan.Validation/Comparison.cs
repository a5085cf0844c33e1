namespace Birthspan.Validation;

/// <summary>A known value beside an estimate from one large simulated survey.</summary>
/// <param name="Scenario">The population.</param>
/// <param name="Quantity">What is compared.</param>
/// <param name="Expected">The formula's value, or the truth.</param>
/// <param name="Found">The estimate.</param>
/// <param name="ShouldAgree">False for an erroneous formula, or an estimator whose assumptions fail.</param>
internal sealed record Comparison(
    string Scenario,
    string Quantity,
    double Expected,
    Estimate Found,
    bool ShouldAgree = true
)
{
    private const double MostErrors = 3.5;

    /// <summary>For a model that is only nearly true: the bias that is allowed, as a share of the truth.</summary>
    public double? Within { get; init; }

    /// <summary>The same in the estimate's own unit, for a truth that may be 0.</summary>
    public double? WithinPoints { get; init; }

    public bool Agrees =>
        (WithinPoints ?? (Within * Expected)) is { } allowed ? Difference <= allowed : Gap <= MostErrors;

    /// <summary>An estimate that is missing neither agrees nor differs.</summary>
    public bool Holds => ShouldAgree ? Agrees : Gap > MostErrors;

    private double Difference => Math.Abs((Found.Value ?? double.NaN) - Expected);

    private double? Gap => Difference / Found.Se;
}
