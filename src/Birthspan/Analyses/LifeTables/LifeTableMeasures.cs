namespace Birthspan;

/// <summary>The statistics of life tables.</summary>
internal static class LifeTableMeasures
{
    public static readonly Measure FirstQuartile = new("q1", Unit.Months, "First quartile");
    public static readonly Measure Median = new("median", Unit.Months, "Median");
    public static readonly Measure ThirdQuartile = new("q3", Unit.Months, "Third quartile");
    public static readonly Measure Quintum = new("quintum", Unit.Share, "Birth in five years");
    public static readonly Measure Trimean = new("trimean", Unit.Months, "Trimean");
    public static readonly Measure RestrictedMean = new("restricted-mean", Unit.Months, "Restricted mean");
    public static readonly Measure TrapezoidMean = new("trapezoid-mean", Unit.Months, "Mean by trapezoids");
    public static readonly Measure ImpliedRate = new("implied-rate", Unit.Rate, "Implied births per year");
    public static readonly Measure AtRisk = new("at-risk", Unit.Count, "At risk");
    public static readonly Measure Hazard = new("hazard", Unit.Share, "Hazard");
    public static readonly Measure Survival = new("survival", Unit.Share, "Still waiting");
}
