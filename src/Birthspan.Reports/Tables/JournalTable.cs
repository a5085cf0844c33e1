namespace Birthspan.Reports;

/// <summary>A result laid out as a journal would print it: a row for each group, and a column for each statistic.</summary>
internal sealed class JournalTable
{
    private const int MostClassesAcross = 8;

    /// <summary>Lays out all of a table's rows.</summary>
    public JournalTable(ResultTable table)
        : this(
            table.Keys,
            table.Rows,
            table.Name == "distribution"
            && table.Rows.Select(row => row.Keys[^1]).Distinct().Count() <= MostClassesAcross
                ? table.Keys.Count - 1
                : null
        ) { }

    /// <summary>Lays out some rows; the values of the key <paramref name="across"/>, if there is one, become columns.</summary>
    public JournalTable(IReadOnlyList<KeyColumn> keys, IReadOnlyList<ResultRow> rows, int? across)
    {
        int[] down = [.. Enumerable.Range(0, keys.Count).Where(key => key != across)];
        bool hasOneStatistic = rows.All(row => row.Statistic == rows[0].Statistic);
        string NameOf(ResultRow row) =>
            across is not { } key ? row.Statistic
            : hasOneStatistic ? row.Keys[key].ToString()
            : $"{row.Keys[key]} {row.Statistic}";
        var mixed = rows.Where(row => row.Unit != Unit.Share).Select(NameOf).ToHashSet();
        string ColumnOf(ResultRow row) =>
            NameOf(row)
            + (mixed.Contains(NameOf(row)) || NameOf(row).EndsWith("(points)", StringComparison.Ordinal) ? "" : " (%)");

        // A column that mixes units cannot say in its head that a figure is a percentage, so the line does.
        bool NeedsUnit(IEnumerable<ResultRow> line, string label) =>
            !label.Contains('%', StringComparison.Ordinal)
            && line.Any(row => row.Unit == Unit.Share && mixed.Contains(NameOf(row)));

        // With no groups, the statistics go down the page.
        bool isUpright = down.Length == 0;
        KeyHeads = isUpright
            ? [across is { } only ? keys[only].Name : "statistic"]
            : [.. down.Select(key => keys[key].Name)];
        Heads = isUpright ? ["estimate"] : [.. rows.Select(ColumnOf).Distinct()];
        Lines = isUpright
            ? [.. rows.Select(row => new JournalLine([ColumnOf(row)], [row]))]
            :
            [
                .. rows.GroupBy(row => string.Join('\0', down.Select(key => row.Keys[key].Code)))
                    .Select(group => new JournalLine(
                        [
                            .. down.Select(key => group.First().Keys[key].ToString())
                                .Select(
                                    (label, at) =>
                                        at == down.Length - 1 && NeedsUnit(group, label) ? $"{label} (%)" : label
                                ),
                        ],
                        [.. Heads.Select(head => group.FirstOrDefault(row => ColumnOf(row) == head))]
                    )),
            ];
        HasCounts = rows.Any(row => row.Estimate.N is not null);
        HasLimits = rows.Any(row => (row.Estimate.Lower ?? row.Estimate.Upper) is not null);
        Statuses = [.. rows.Select(row => row.Estimate.Status).Where(status => status != Status.Ok).Distinct().Order()];
    }

    public string[] KeyHeads { get; }

    public string[] Heads { get; }

    public JournalLine[] Lines { get; }

    public bool HasCounts { get; }

    public bool HasLimits { get; }

    private Status[] Statuses { get; }

    /// <summary>An estimate, flagged if it rests on few records; or the reason why there is none.</summary>
    public static string Show(ResultRow row) =>
        row.Estimate switch
        {
            { Value: { } value, N: null, Se: null } => Figures.Exact(value, row.Unit),
            { Value: { } value } => Figures.Of(value, row.Unit) + (row.Estimate.Status == Status.Few ? "*" : ""),
            _ => Wording.Name(row.Estimate.Status, ' '),
        };

    /// <summary>What the brackets, flags and blanks mean.</summary>
    public string Notes(double level) =>
        string.Join(
            " ",
            Statuses
                .Select(status =>
                    status switch
                    {
                        Status.Few => "* Fewer than 25 records, in all or at the duration that decides it.",
                        Status.Empty => "Empty: no records.",
                        Status.NotReached =>
                            "Not reached: observation, or the table's last month, ends before the curve gets there.",
                        Status.NotIdentified => "Not identified: the data cannot tell.",
                        Status.NotConverged => "Not converged: the fit did not settle.",
                        Status.Withheld => "Withheld: it rests on one or two women or records.",
                        _ => "Out of range: the formula gives an impossible value.",
                    }
                )
                .Prepend(HasCounts ? "n is unweighted." : "")
                .Prepend(HasLimits ? $"{Wording.Percent(level)} confidence limits in brackets." : "")
                .Where(note => note.Length > 0)
        );
}

/// <summary>One group's estimates; a cell is null where the group has no such statistic.</summary>
internal sealed record JournalLine(string[] Keys, ResultRow?[] Cells)
{
    /// <summary>The records behind the line: one count, up to three in the order of their columns, or the range of more.</summary>
    public string Count =>
        Cells.Select(cell => cell?.Estimate.N).OfType<int>().Distinct().ToArray() switch
        {
            { Length: > 3 } counts => $"{Wording.Count(counts.Min())}–{Wording.Count(counts.Max())}",
            var counts => string.Join(" / ", counts.Select(count => Wording.Count(count))),
        };
}
