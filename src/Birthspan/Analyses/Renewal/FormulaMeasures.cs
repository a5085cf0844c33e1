namespace Birthspan;

/// <summary>
/// The statistics of the renewal models' calculators. Their unit is left open, since the formulas take any unit of
/// time.
/// </summary>
internal static class FormulaMeasures
{
    public static readonly Measure Mean = new("mean", Unit.Number, "Mean");
    public static readonly Measure SecondMoment = new("second-moment", Unit.Number, "Mean square");
    public static readonly Measure Sd = new("sd", Unit.Number, "Standard deviation");
    public static readonly Measure MeanClosed = new("mean-closed", Unit.Number, "Mean closed interval");
    public static readonly Measure MeanPooled = new("mean-pooled", Unit.Number, "Pooled mean");
    public static readonly Measure ShareWithBirth = new("share-with-birth", Unit.Number, "Share who have given birth");
    public static readonly Measure Rate = new("rate", Unit.Number, "Conception rate");
    public static readonly Measure Wait = new("wait", Unit.Number, "Mean wait to conceive");
    public static readonly Measure Density = new("density", Unit.Number, "Density");
    public static readonly Measure IntervalsPerWoman = new("intervals-per-woman", Unit.Number, "Intervals per woman");
    public static readonly Measure ShareFromUsers = new(
        "share-from-users",
        Unit.Number,
        "Share of intervals from users"
    );
    public static readonly Measure Share = new("share", Unit.Number, "Share of women");
    public static readonly Measure Pi1 = new("pi1", Unit.Number, "Share who may conceive");
    public static readonly Measure Pi2 = new("pi2", Unit.Number, "Share in amenorrhoea");
    public static readonly Measure Pi3 = new("pi3", Unit.Number, "Share pregnant");
    public static readonly Measure Pi5 = new("pi5", Unit.Number, "Share who gave birth lately");
    public static readonly Measure RenewalMean = new("mean-renewal", Unit.Number, "Renewal mean");
}
