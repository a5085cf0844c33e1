using System.Globalization;

namespace Birthspan.Files;

/// <summary>One value of a file: a number, a text that is not empty, or missing.</summary>
internal readonly record struct Cell(double Number, string? Text)
{
    /// <summary>A double holds every whole number of this many digits.</summary>
    public const int MostExactDigits = 15;
    private const double ExactLimit = 1e15;
    private const int LongestQuoted = 40;

    public static Cell Missing { get; } = new(double.NaN, Text: null);

    /// <summary>What stands for a spreadsheet's formula whose result was not saved.</summary>
    public static Cell Uncalculated { get; } = Of("#UNCALCULATED");

    public bool IsMissing => Text is null && double.IsNaN(Number);

    /// <remarks>Adding 0 turns −0 into 0.</remarks>
    public static Cell Of(double number) => new(number + 0.0, Text: null);

    public static Cell Of(string? text) => new(double.NaN, string.IsNullOrEmpty(text) ? null : text);

    public static Cell Of(DateTime date)
    {
        string format = date.TimeOfDay == TimeSpan.Zero ? "yyyy-MM-dd" : "yyyy-MM-dd HH:mm:ss";
        return Of(date.ToString(format, CultureInfo.InvariantCulture));
    }

    /// <summary>Whether a number is whole, and small enough to be written with all its digits.</summary>
    public static bool IsExactWhole(double number) => double.IsInteger(number) && Math.Abs(number) < ExactLimit;

    /// <summary>The number that a four-byte float was meant to be: 3.58, and not 3.5799999237.</summary>
    public static double Shortest(double single)
    {
        if (IsExactWhole(single))
        {
            return single;
        }

        string written = ((float)single).ToString(CultureInfo.InvariantCulture);
        return double.Parse(written, CultureInfo.InvariantCulture);
    }

    /// <summary>Reads digits that a whole number would be written back as, so that <c>007</c> stays text.</summary>
    public static bool TryWhole(ReadOnlySpan<byte> text, out double number)
    {
        number = 0;
        bool isNegative = text is [(byte)'-', _, ..];
        var digits = isNegative ? text[1..] : text;
        if (digits.Length is 0 or > MostExactDigits || (digits[0] == '0' && text.Length > 1))
        {
            return false;
        }

        long whole = 0;
        foreach (byte digit in digits)
        {
            if (!char.IsAsciiDigit((char)digit))
            {
                return false;
            }

            whole = (10 * whole) + (digit - '0');
        }

        number = isNegative ? -whole : whole;
        return true;
    }

    public override string ToString() => IsMissing ? "" : Text ?? Wording.Number(Number);

    /// <summary>The value as a message quotes it.</summary>
    public string Quoted()
    {
        string text = ToString();
        return text.Length > LongestQuoted ? $"\"{text[..LongestQuoted]}…\"" : $"\"{text}\"";
    }
}
