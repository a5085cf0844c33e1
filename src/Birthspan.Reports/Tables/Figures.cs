using System.Globalization;

namespace Birthspan.Reports;

/// <summary>Numbers as a reader wants them: months to one decimal, shares as percentages.</summary>
internal static class Figures
{
    public static string Of(double value, Unit unit) =>
        unit switch
        {
            Unit.Months => Fixed(value, 1),
            Unit.Share => Fixed(100 * value, value is > 0 and < 0.001 ? 2 : 1),
            Unit.Count => Fixed(value, 0),
            Unit.Children or Unit.Ratio => Fixed(value, 2),
            Unit.PValue => value < 0.001 ? "<0.001" : Fixed(value, 3),
            Unit.YesNo => value == 0 ? "no" : "yes",
            _ => Math.Abs(value) switch
            {
                0 => "0",
                >= 1e9 or < 1e-4 => value.ToString("0.00e0", CultureInfo.InvariantCulture),
                >= 100 => Fixed(value, 1),
                >= 10 => Fixed(value, 2),
                >= 0.01 => Fixed(value, 3),
                >= 0.001 => Fixed(value, 4),
                _ => Fixed(value, 5),
            },
        };

    /// <summary>A figure with no sampling error keeps six digits, since it may be checked against a formula.</summary>
    public static string Exact(double value, Unit unit) =>
        unit is Unit.Count or Unit.YesNo
            ? Of(value, unit)
            : (unit == Unit.Share ? 100 * value : value).ToString("G6", CultureInfo.InvariantCulture);

    /// <summary>"36.8–38.2", or "-6.9 to -3.6" where a dash would be misread; null if there are no limits.</summary>
    public static string? Limits(Estimate estimate, Unit unit) =>
        (estimate.Lower, estimate.Upper) switch
        {
            (null, null) => null,
            (null, { } upper) => $"up to {Of(upper, unit)}",
            ({ } lower, null) => $"from {Of(lower, unit)}",
            ({ } lower, { } upper) => $"{Of(lower, unit)}{(lower < 0 ? " to " : "–")}{Of(upper, unit)}",
        };

    private static string Fixed(double value, int decimals) =>
        value.ToString(decimals == 0 ? "#,##0" : "#,##0." + new string('0', decimals), CultureInfo.InvariantCulture)
            is var text
        && text.Trim('-', '0', '.').Length == 0
            ? text.TrimStart('-')
            : text;
}
