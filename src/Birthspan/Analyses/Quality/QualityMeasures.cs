namespace Birthspan;

/// <summary>The statistics of the tables of data quality.</summary>
internal static class QualityMeasures
{
    public static readonly Measure Q1 = new("q1", Unit.Number, "Q1");
    public static readonly Measure Q1ByChance = new("q1-expected", Unit.Number, "Q1 by chance");
    public static readonly Measure Q2 = new("q2", Unit.Number, "Q2");
    public static readonly Measure Q2ByChance = new("q2-expected", Unit.Number, "Q2 by chance");
    public static readonly Measure Count = new("count", Unit.Count, "Number");
    public static readonly Measure Share = new("share", Unit.Share, "Share");
    public static readonly Measure Births = new("births", Unit.Count, "Births");
    public static readonly Measure YearRatio = new("ratio", Unit.Ratio, "Ratio to the years beside it");
    public static readonly Measure Available = new("available", Unit.Count, "Available");
    public static readonly Measure Kept = new("kept", Unit.Count, "Kept");
}
