namespace Birthspan.Reports;

/// <summary>A result as the flat columns that CSV, JSON and the workbook share.</summary>
internal sealed class TidyTable(ResultTable table)
{
    private static readonly string[] Fixed =
    [
        "statistic",
        "estimate",
        "se",
        "lower",
        "upper",
        "n",
        "weighted_n",
        "status",
    ];

    private static readonly Dictionary<Status, string> Statuses = Enum.GetValues<Status>()
        .ToDictionary(status => status, status => Wording.Name(status));

    public IReadOnlyList<string> Header { get; } = [.. table.Keys.SelectMany(HeadsOf), .. Fixed];

    public TidyCell[] CellsOf(ResultRow row)
    {
        var cells = new TidyCell[Header.Count];
        Fill(cells, row);
        return cells;
    }

    /// <summary>The same, into a place for each column.</summary>
    public void Fill(Span<TidyCell> cells, ResultRow row)
    {
        int count = 0;
        for (int column = 0; column < table.Keys.Count; column++)
        {
            cells[count] = new TidyCell(row.Keys[column].Code);
            count++;
            if (table.Keys[column].IsLabelled)
            {
                cells[count] = new TidyCell(row.Keys[column].Label);
                count++;
            }
        }

        // An error in months is small, so it is shown to two decimals, as children are.
        var errorShownAs = row.Unit == Unit.Months ? Unit.Children : row.Unit;
        var estimate = row.Estimate;
        ReadOnlySpan<TidyCell> figures =
        [
            new TidyCell(row.Statistic),
            TidyCell.Of(estimate.Value, row.Unit),
            TidyCell.Of(estimate.Se, errorShownAs),
            TidyCell.Of(estimate.Lower, row.Unit),
            TidyCell.Of(estimate.Upper, row.Unit),
            TidyCell.Of(estimate.N, Unit.Count),
            TidyCell.Of(estimate.WeightedN, Unit.Count),
            new TidyCell(Statuses[estimate.Status]),
        ];
        figures.CopyTo(cells[count..]);
    }

    /// <summary>
    /// A variable named like one of the fixed columns gets <c>_key</c>, so that no name stands twice.
    /// </summary>
    private static IEnumerable<string> HeadsOf(KeyColumn key)
    {
        yield return Fixed.Contains(key.Name) ? $"{key.Name}_key" : key.Name;
        if (key.IsLabelled)
        {
            yield return $"{key.Name}_label";
        }
    }
}

/// <summary>Text, a number, or neither. <paramref name="ShownAs"/> sets the number's decimals in a workbook.</summary>
internal readonly record struct TidyCell(string? Text, double? Number = null, Unit ShownAs = Unit.Number)
{
    public static TidyCell Of(double? number, Unit shownAs) => new(Text: null, number, shownAs);
}
