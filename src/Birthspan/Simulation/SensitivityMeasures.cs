namespace Birthspan;

/// <summary>The statistics of a sensitivity analysis. A baseline takes the unit of its measure.</summary>
internal static class SensitivityMeasures
{
    public static readonly Measure Baseline = new("baseline", Unit.Months, "Before the change");
    public static readonly Measure Change = new("change", Unit.Number, "Change");
    public static readonly Measure LongRun = new("long-run", Unit.Number, "In the long run");
    public static readonly Measure Response = new("response", Unit.Number, "Response");
    public static readonly Measure Seen = new("mean", Unit.Months, "Seen");
    public static readonly Measure TrueMean = new("true-mean", Unit.Months, "True");
    public static readonly Measure Bias = new("bias", Unit.Months, "Bias");
}
