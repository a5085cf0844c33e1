using System.Globalization;

namespace Birthspan.Reports;

/// <summary>Writes a number as the format "0.#" does, which is slow for the many points of a report's plots.</summary>
internal static class Tenths
{
    private const double Largest = 1e6;

    /// <summary>
    /// The format rounds decimal digits, so it alone can say which way a number this near a half goes.
    /// </summary>
    private const double NearHalf = 0.499;

    public static string Of(double value)
    {
        double tenths = Math.Round(10 * value);
        if (value is not (> 0 and < Largest) || Math.Abs((10 * value) - tenths) > NearHalf)
        {
            return value.ToString("0.#", CultureInfo.InvariantCulture);
        }

        var (whole, tenth) = Math.DivRem((int)tenths, 10);
        return tenth == 0 ? Wording.Number(whole) : string.Create(CultureInfo.InvariantCulture, $"{whole}.{tenth}");
    }
}
