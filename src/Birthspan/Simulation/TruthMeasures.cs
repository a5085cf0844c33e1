namespace Birthspan;

/// <summary>The statistics of simulated women's complete histories.</summary>
internal static class TruthMeasures
{
    public static readonly Measure MeanClosed = new("mean-closed", Unit.Months, "Mean closed interval");
    public static readonly Measure Ratio = new("ratio", Unit.Share, "Progression ratio");
    public static readonly Measure MeanStraddling = new("mean-straddling", Unit.Months, "Mean straddling interval");
    public static readonly Measure Children = new("children", Unit.Children, "Children per woman");
    public static readonly Measure MeanFecundability = new("mean-fecundability", Unit.Number, "Mean fecundability");
    public static readonly Measure Users = new("users", Unit.Share, "Users of contraception");
}
