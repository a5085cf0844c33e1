using System.Text.RegularExpressions;

namespace Birthspan.Files;

/// <summary>Decides which texts of a column are codes that would not survive being numbers.</summary>
/// <remarks>
/// <c>007</c> and <c>2E3</c> never do. A zero that ends <c>1.10</c> is part of a code, unless the column gives every
/// number that many decimals, as it does to amounts. <c>3.0</c> and R's <c>1e+05</c> are plain numbers.
/// </remarks>
internal sealed partial class CodeSpelling
{
    private readonly bool endingZerosMatter;
    private readonly bool gapsMatter;

    public CodeSpelling(IEnumerable<Cell> cells, bool isDeclaredText)
    {
        var decimals = cells.Select(cell => DecimalsOf(cell.Text)).Where(count => count > 0);
        endingZerosMatter = isDeclaredText || decimals.Distinct().Skip(1).Any();
        gapsMatter = isDeclaredText;
    }

    /// <summary>Whether a text has more digits than a number can hold.</summary>
    public static bool IsTooLong(string text) =>
        text.AsSpan().CountAny("0123456789") > Cell.MostExactDigits && !text.AsSpan().ContainsAny('.', ',');

    /// <summary>Whether any of a typed file's cells must keep its spelling.</summary>
    public static bool MattersAmong(Cell[] cells)
    {
        Cell[] distinct = [.. cells.Distinct()];
        var spelling = new CodeSpelling(distinct, isDeclaredText: false);
        return distinct.Any(cell => cell.Text is { } text && spelling.Matters(text));
    }

    /// <summary>Whether a text that reads as a number must keep its spelling.</summary>
    public bool Matters(string text)
    {
        bool endsInZero = text.EndsWith('0') && DecimalsOf(text) > 0;
        bool hasGap = text.Contains(' ', StringComparison.Ordinal);
        return IsTooLong(text) || Code().IsMatch(text) || (endsInZero && endingZerosMatter) || (hasGap && gapsMatter);
    }

    /// <summary>The digits after the mark of a number that is not whole; 0 for any other text.</summary>
    private static int DecimalsOf(string? text)
    {
        if (text is null || NumberText.IsDoubtful(text, ','))
        {
            return 0;
        }

        return Fraction().Match(text).Groups["decimals"].Length;
    }

    [GeneratedRegex(@"^0[0-9 ]+$|^0[0-9]+\.[0-9]+$|^[0-9]+[eE][0-9]+$")]
    private static partial Regex Code();

    [GeneratedRegex(@"^\s*[0-9]+[.,](?<decimals>0*[1-9][0-9]*)\s*$")]
    private static partial Regex Fraction();
}
