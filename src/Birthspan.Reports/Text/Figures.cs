using System.Globalization;

namespace Birthspan.Reports;

/// <summary>Numbers as a reader wants them: months to one decimal, shares as percentages.</summary>
internal static class Figures
{
    /// <summary>A p-value under this is given only as being so.</summary>
    public const double SmallestP = 0.001;

    /// <summary>What a proportion is multiplied by for a reader.</summary>
    public static double ScaleOf(Unit unit) =>
        unit switch
        {
            Unit.Share => 100,
            Unit.PerThousand => 1000,
            _ => 1,
        };

    /// <summary>What follows a head or an axis's title to give its unit.</summary>
    public static string Suffix(Unit unit) =>
        unit switch
        {
            Unit.Months => " (months)",
            Unit.Share => " (%)",
            Unit.PerThousand => " (per 1,000)",
            _ => "",
        };

    public static string Of(double value, Unit unit) =>
        unit switch
        {
            Unit.Months => Fixed(value, decimals: 1),
            Unit.Share when value is > 0 and < 0.001 => Fixed(100 * value, decimals: 2),
            Unit.Share => Fixed(100 * value, decimals: 1),
            Unit.PerThousand => Fixed(1000 * value, decimals: value < 0.01 ? 1 : 0),
            Unit.Count => Fixed(value, decimals: 0),
            Unit.Children or Unit.Ratio => Fixed(value, decimals: 2),
            Unit.PValue => value < SmallestP ? "<0.001" : Fixed(value, decimals: 3),
            Unit.YesNo => value == 0 ? "no" : "yes",
            _ => BySize(value),
        };

    /// <summary>A figure with no sampling error keeps six digits, since it may be checked against a formula.</summary>
    public static string Exact(double value, Unit unit) =>
        unit switch
        {
            Unit.Count or Unit.YesNo => Of(value, unit),
            Unit.Share => (100 * value).ToString("G6", CultureInfo.InvariantCulture),
            _ => value.ToString("G6", CultureInfo.InvariantCulture),
        };

    /// <summary>"36.8–38.2", or "-6.9 to -3.6" where a dash would be misread; null if there are no limits.</summary>
    public static string? Limits(Estimate estimate, Unit unit) =>
        (estimate.Lower, estimate.Upper) switch
        {
            (null, null) => null,
            (null, { } upper) => $"up to {Of(upper, unit)}",
            ({ } lower, null) => $"from {Of(lower, unit)}",
            ({ } lower and < 0, { } upper) => $"{Of(lower, unit)} to {Of(upper, unit)}",
            ({ } lower, { } upper) => $"{Of(lower, unit)}–{Of(upper, unit)}",
        };

    /// <summary>A number with no unit gets more decimals the smaller it is.</summary>
    private static string BySize(double value) =>
        Math.Abs(value) switch
        {
            0 => "0",
            >= 1e9 or < 1e-4 => value.ToString("0.00e0", CultureInfo.InvariantCulture),
            >= 100 => Fixed(value, decimals: 1),
            >= 10 => Fixed(value, decimals: 2),
            >= 0.01 => Fixed(value, decimals: 3),
            >= 0.001 => Fixed(value, decimals: 4),
            _ => Fixed(value, decimals: 5),
        };

    private static string Fixed(double value, int decimals)
    {
        string format = decimals == 0 ? "#,##0" : "#,##0." + new string('0', decimals);
        string text = value.ToString(format, CultureInfo.InvariantCulture);
        bool roundsToZero = text.Trim('-', '0', '.').Length == 0;
        return roundsToZero ? text.TrimStart('-') : text;
    }
}
