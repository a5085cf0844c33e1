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

    private static readonly string[] Statuses = [.. Enum.GetValues<Status>().Select(status => Wording.Name(status))];

    /// <summary>A user's variable named like one of the fixed columns gets <c>_key</c>, so that no name stands twice.</summary>
    public IReadOnlyList<string> Header { get; } =
    [
        .. table.Keys.SelectMany(key =>
            (string[])
                [
                    Fixed.Contains(key.Name) ? $"{key.Name}_key" : key.Name,
                    .. key.IsLabelled ? [$"{key.Name}_label"] : Array.Empty<string>(),
                ]
        ),
        .. Fixed,
    ];

    public IEnumerable<TidyCell> CellsOf(ResultRow row)
    {
        for (int column = 0; column < table.Keys.Count; column++)
        {
            yield return new(row.Keys[column].Code);
            if (table.Keys[column].IsLabelled)
            {
                yield return new(row.Keys[column].Label);
            }
        }

        var estimate = row.Estimate;
        yield return new(row.Statistic);
        yield return new(null, estimate.Value, row.Unit);
        yield return new(null, estimate.Se, row.Unit == Unit.Months ? Unit.Children : row.Unit);
        yield return new(null, estimate.Lower, row.Unit);
        yield return new(null, estimate.Upper, row.Unit);
        yield return new(null, estimate.N, Unit.Count);
        yield return new(null, estimate.WeightedN, Unit.Count);
        yield return new(Statuses[(int)estimate.Status]);
    }
}

/// <summary>Text, a number, or neither. <paramref name="ShownAs"/> sets the number's decimals in a workbook.</summary>
internal readonly record struct TidyCell(string? Text, double? Number = null, Unit ShownAs = Unit.Number);
