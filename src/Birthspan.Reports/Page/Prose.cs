namespace Birthspan.Reports;

/// <summary>Estimates in sentences.</summary>
internal static class Prose
{
    public static string Capital(string text) =>
        text.Length == 0 || text.StartsWith("--", StringComparison.Ordinal)
            ? text
            : char.ToUpperInvariant(text[0]) + text[1..];

    /// <summary>"35.1 months" or "74.9%".</summary>
    public static string Value(ResultRow row) =>
        Figures.Of(row.Estimate.Value!.Value, row.Unit)
        + row.Unit switch
        {
            Unit.Months => " months",
            Unit.Share => "%",
            _ => "",
        };

    /// <summary>"35.1 months (34.2–36.4)".</summary>
    public static string WithLimits(ResultRow row) => Value(row) + Limits(row);

    public static string Limits(ResultRow row) =>
        Figures.Limits(row.Estimate, row.Unit) is { } limits ? $" ({limits})" : "";

    /// <summary>Whether both limits lie on one side of a value. Nothing less is called a difference.</summary>
    public static bool Excludes(Estimate estimate, double value) =>
        estimate.Status == Status.Ok && (estimate.Lower > value || estimate.Upper < value);

    /// <summary>"p &lt; 0.001" or "p = 0.046".</summary>
    public static string P(double value) => value < 0.001 ? "p < 0.001" : $"p = {Figures.Of(value, Unit.PValue)}";
}
