using System.Text.RegularExpressions;

namespace Birthspan.Files;

/// <summary>Warns of ids and codes of the design whose last digits have been rounded away, which merges them.</summary>
internal static partial class RoundedCodes
{
    /// <summary>Rounding befalls a whole column, so a sample of its rows shows it.</summary>
    private const int RowsSampled = 500;

    /// <summary>A spreadsheet shows a number from here on as 2.01500E+11, and saves what it shows.</summary>
    private const double LeastShortened = 1e11;
    private const int DigitsShown = 6;

    /// <summary>A four-byte float, which is Stata's default, skips whole numbers above this.</summary>
    private const double MostExactSingle = 1 << 24;

    public static void Warn(RoleReader reader, string role, Column column)
    {
        int step = Math.Max(1, column.Length / RowsSampled);
        var sample = Enumerable.Range(0, column.Length / step).Select(at => column[at * step]);
        Cell[] cells = [.. sample.Where(cell => !cell.IsMissing).Distinct()];
        bool areAllShortened = cells.Length > 0 && Array.TrueForAll(cells, IsShortenedNumber);
        if (areAllShortened || cells.Any(cell => IsRounded(cell, column.Info)))
        {
            reader.Warn(
                role,
                id: "rounded-codes",
                $"The codes of {column.Info.Name} seem to have been rounded, as a spreadsheet or a numeric type does "
                    + $"to long numbers. Different values of {role} may have become one, which makes "
                    + $"{(role == RoleNames.WomanId ? "histories" : "standard errors")} wrong. "
                    + $"Take the column from the original file, as text."
            );
        }
    }

    private static bool IsRounded(Cell cell, ColumnInfo column)
    {
        if (cell.Text is { } text)
        {
            return ShortenedText().IsMatch(text);
        }

        return column.IsSingle
            ? cell.Number > MostExactSingle
            : double.IsInteger(cell.Number) && !Cell.IsExactWhole(cell.Number);
    }

    /// <summary>Such a text, after it has been opened and saved as a number again.</summary>
    private static bool IsShortenedNumber(Cell cell) =>
        cell.Number >= LeastShortened && Wording.Number(cell.Number).TrimEnd('0').Length <= DigitsShown;

    /// <summary>A power of 11 or more, after at most eight decimals.</summary>
    [GeneratedRegex(@"^\s*[1-9]([.,][0-9]{1,8})?[eE]\+0?(1[1-9]|[2-9][0-9])\s*$")]
    private static partial Regex ShortenedText();
}
