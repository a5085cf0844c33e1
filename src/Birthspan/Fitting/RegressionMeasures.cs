namespace Birthspan;

/// <summary>The statistics that every regression has.</summary>
internal static class RegressionMeasures
{
    public static readonly Measure Coefficient = new("coefficient", Unit.Number, "Coefficient");
    public static readonly Measure Records = new("records", Unit.Count, "Records");

    /// <summary>A statistic of the model that has one covariate alone.</summary>
    public static Measure Crude(Measure measure) =>
        new($"crude-{measure.Name}", measure.Unit, $"Crude {measure.Label.ToLowerInvariant()}");

    public static Measure Events(string label) => new("events", Unit.Count, label);

    public static Measure Ratio(string label) => new("ratio", Unit.Ratio, label);
}

/// <summary>What one kind of regression calls things.</summary>
/// <param name="Noun">Its records.</param>
/// <param name="Events">The count of its events, such as births or deaths.</param>
/// <param name="Ratio">The exponential of a coefficient; null if that means nothing.</param>
internal sealed record RegressionWords(RecordNoun Noun, Measure Events, Measure? Ratio)
{
    /// <summary>What people quote of a term.</summary>
    public Measure Quoted => Ratio ?? RegressionMeasures.Coefficient;
}
