using System.Globalization;

namespace Birthspan.Files;

/// <summary>One value of a file: a number, a text that is not empty, or missing.</summary>
internal readonly record struct Cell(double Number, string? Text)
{
    public static Cell Missing { get; } = new(double.NaN, null);

    /// <summary>What stands for a spreadsheet's formula whose result was not saved.</summary>
    public static Cell Uncalculated { get; } = Of("#UNCALCULATED");

    public bool IsMissing => Text is null && double.IsNaN(Number);

    public static Cell Of(double number) => new(number + 0.0, null);

    public static Cell Of(string? text) => new(double.NaN, string.IsNullOrEmpty(text) ? null : text);

    public static Cell Of(DateTime date) =>
        Of(
            date.ToString(
                date.TimeOfDay == TimeSpan.Zero ? "yyyy-MM-dd" : "yyyy-MM-dd HH:mm:ss",
                CultureInfo.InvariantCulture
            )
        );

    /// <summary>The number that a four-byte float was meant to be: 3.58, and not 3.5799999237.</summary>
    public static double Shortest(double single) =>
        double.IsInteger(single) && Math.Abs(single) < 1e15
            ? single
            : double.Parse(((float)single).ToString(CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);

    /// <summary>Reads digits that a whole number would be written back as, so that <c>007</c> stays text.</summary>
    public static bool TryWhole(ReadOnlySpan<byte> text, out double number)
    {
        number = 0;
        var digits = text is [(byte)'-', _, ..] ? text[1..] : text;
        if (digits.Length is 0 or > 15 || (digits[0] == '0' && text.Length > 1))
        {
            return false;
        }

        long whole = 0;
        foreach (byte digit in digits)
        {
            if ((uint)(digit - '0') > 9)
            {
                return false;
            }

            whole = (10 * whole) + (digit - '0');
        }

        number = digits.Length == text.Length ? whole : -whole;
        return true;
    }

    public override string ToString() => Text ?? (double.IsNaN(Number) ? "" : Wording.Number(Number));

    /// <summary>The value as a message quotes it.</summary>
    public string Quoted() => ToString() is { Length: > 40 } text ? $"\"{text[..40]}…\"" : $"\"{this}\"";
}
