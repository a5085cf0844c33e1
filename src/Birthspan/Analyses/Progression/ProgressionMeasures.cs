namespace Birthspan;

/// <summary>The statistics of the tables of parity progression.</summary>
internal static class ProgressionMeasures
{
    public static readonly Measure Ratio = new("ratio", Unit.Share, "Progression ratio");
    public static readonly Measure TotalFertility = new("tfr", Unit.Children, "Total fertility");
    public static readonly Measure Unadjusted = new("unadjusted", Unit.Share, "Unadjusted ratio");
    public static readonly Measure Truncated = new("truncated", Unit.Share, "Truncated ratio");
    public static readonly Measure Index = new("index", Unit.Ratio, "Index of change");
    public static readonly Measure ShareGoingOn = new("w", Unit.Share, "Srinivasan's figure");
    public static readonly Measure MeanOpen = new("mean-open", Unit.Months, "Mean open interval");
    public static readonly Measure MeanClosed = new("mean-closed", Unit.Months, "Mean closed interval");
    public static readonly Measure MeanSquareClosed = new(
        "mean-square-closed",
        Unit.Number,
        "Mean square of the closed interval"
    );
    public static readonly Measure MeanRemaining = new("mean-remaining", Unit.Months, "Mean time left to age 45");
    public static readonly Measure MeanSquareRemaining = new(
        "mean-square-remaining",
        Unit.Number,
        "Mean square of the time left"
    );
}
