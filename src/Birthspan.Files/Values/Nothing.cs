using System.Buffers;

namespace Birthspan.Files;

/// <summary>What people type in a cell that has nothing to hold, as opposed to one whose value is unknown.</summary>
internal static class Nothing
{
    private static readonly SearchValues<char> Dashes = SearchValues.Create(
        "-_/. \u2010\u2011\u2012\u2013\u2014\u2015\u2212"
    );

    private static readonly string[] Words =
    [
        "none",
        "nil",
        "no",
        "na",
        "n.a",
        "nat",
        "nan",
        "not applicable",
        "no birth",
        "no births",
        "no child",
        "no children",
        "childless",
        "aucun",
        "aucune",
        "néant",
        "ninguno",
        "nenhum",
    ];

    public static bool IsDash(Cell cell) => cell.Text is { } text && !text.AsSpan().ContainsAnyExcept(Dashes);

    /// <summary>Whether a cell that should hold a date says that there is none.</summary>
    public static bool IsSaidBy(Cell cell) =>
        cell.Text is [not (>= '0' and <= '9'), ..] text
        && (IsDash(cell) || Words.Contains(text.Trim().TrimEnd('.'), StringComparer.OrdinalIgnoreCase));
}
