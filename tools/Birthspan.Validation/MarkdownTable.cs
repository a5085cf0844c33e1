namespace Birthspan.Validation;

/// <summary>Prints a table of findings as the manual has it.</summary>
internal static class MarkdownTable
{
    /// <summary>Marks each row that is not as it should be, and returns whether all are.</summary>
    public static bool Print(string[] heads, IEnumerable<Row> rows)
    {
        PrintLine(heads);
        PrintLine(heads.Select(_ => "---"));
        bool allHold = true;
        foreach (var (cells, holds) in rows)
        {
            PrintLine(holds ? cells : [.. cells[..^1], $"{cells[^1]} FAILS"]);
            allHold &= holds;
        }

        Console.WriteLine();
        return allHold;
    }

    private static void PrintLine(IEnumerable<string> cells) =>
        Console.WriteLine("| " + string.Join(" | ", cells) + " |");

    public sealed record Row(string[] Cells, bool Holds);
}
