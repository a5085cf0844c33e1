namespace Birthspan.Reports;

/// <summary>A column of estimates.</summary>
/// <param name="Head">Its head, to which "(%)" is added if it holds only shares.</param>
/// <param name="Measure">The statistic that fills it, if one does.</param>
internal sealed record JournalColumn(string Head, Measure? Measure = null)
{
    /// <summary>Whether the head names the unit itself, so that nothing is added.</summary>
    public bool StatesUnit { get; init; }

    public static implicit operator JournalColumn(string head) => new(head);

    public static implicit operator JournalColumn(Measure measure) => new(measure.Label, measure);
}

/// <summary>An estimate, and where it stands in a table.</summary>
/// <param name="Line">What tells its line from the others.</param>
/// <param name="Names">The words that name that line.</param>
/// <param name="Column">Its column.</param>
/// <param name="Row">The estimate.</param>
internal sealed record JournalCell(string Line, string[] Names, JournalColumn Column, ResultRow Row);

/// <summary>One group's estimates; a cell is null where the group has no such statistic.</summary>
internal sealed record JournalLine(string[] Keys, ResultRow?[] Cells)
{
    private const int MostCountsListed = 3;

    /// <summary>
    /// The records behind the line: a few counts in the order of their columns, or the range of many.
    /// </summary>
    public string Count
    {
        get
        {
            int[] counts = [.. Cells.Select(cell => cell?.Estimate.N).OfType<int>().Distinct()];
            return counts.Length > MostCountsListed
                ? $"{Wording.Count(counts.Min())}–{Wording.Count(counts.Max())}"
                : string.Join(" / ", counts.Select(count => Wording.Count(count)));
        }
    }

    public string LeastCount => Cells.Min(cell => cell?.Estimate.N) is { } least ? Wording.Count(least) : "";
}

/// <summary>
/// Estimates laid out as a journal would print them: a line for each group, a column for each statistic.
/// </summary>
internal sealed class JournalTable
{
    /// <summary>DHS reports bracket a percentage of 25 to 49 unweighted cases. One of fewer is flagged.</summary>
    private const int MostBracketed = 49;

    /// <summary>Statistical offices use it for "read with caution". A star or a dagger reads as significance.</summary>
    private const char FewMark = '!';

    private static readonly string Percent = Figures.Suffix(Unit.Share);

    private readonly Status[] statuses;
    private readonly bool hasBrackets;

    /// <summary>The heads of the columns that hold something other than shares.</summary>
    private readonly HashSet<string> notAllShares;

    /// <summary>
    /// Lays out some cells. With no heads for keys there is one line, which is turned to run down the page.
    /// </summary>
    /// <param name="keyHeads">The heads of the columns that name the lines.</param>
    /// <param name="cells">The estimates.</param>
    /// <param name="uprightHead">The head over the names of the columns, when those run down the page.</param>
    /// <param name="placeOf">Puts the columns in order. By default they stand as their cells come.</param>
    public JournalTable(
        string[] keyHeads,
        IReadOnlyList<JournalCell> cells,
        string uprightHead = "statistic",
        Func<JournalColumn, int>? placeOf = null
    )
    {
        var byColumn = cells.OrderBy(cell => placeOf?.Invoke(cell.Column) ?? 0);
        notAllShares = [.. cells.Where(cell => cell.Row.Unit != Unit.Share).Select(cell => cell.Column.Head)];
        if (keyHeads.Length == 0)
        {
            KeyHeads = [uprightHead];
            Heads = ["estimate"];
            Lines = [.. byColumn.Select(cell => new JournalLine([HeadOf(cell)], [cell.Row]))];
        }
        else
        {
            KeyHeads = keyHeads;
            Heads = [.. byColumn.Select(HeadOf).Distinct()];
            Lines = [.. cells.GroupBy(cell => cell.Line).Select(line => LineOf([.. line]))];
        }

        var estimates = cells.Select(cell => cell.Row.Estimate).ToList();
        HasCounts = estimates.Exists(estimate => estimate.N is not null);
        hasBrackets = cells.Any(cell => IsBracketed(cell.Row));
        HasLimits = estimates.Exists(estimate => estimate.Lower is not null || estimate.Upper is not null);
        statuses =
        [
            .. estimates.Select(estimate => estimate.Status).Where(status => status != Status.Ok).Distinct().Order(),
        ];
    }

    public string[] KeyHeads { get; }

    public string[] Heads { get; }

    public JournalLine[] Lines { get; }

    public bool HasCounts
    {
        get => field && Counts != Counts.None;
        init;
    }

    public Counts Counts { get; init; }

    /// <summary>True if each key has a column of its own on paper, and heads no block.</summary>
    public bool IsFlat { get; init; }

    public bool HasLimits { get; }

    /// <summary>An estimate, flagged if it rests on few records; or the reason why there is none.</summary>
    public static string Show(ResultRow row) =>
        row.Estimate switch
        {
            { Value: { } value, N: null, Se: null } => Figures.Exact(value, row.Unit),
            { Value: { } value, Status: Status.Few } => $"{Figures.Of(value, row.Unit)}{FewMark}",
            { Value: { } value } when IsBracketed(row) => $"({Figures.Of(value, row.Unit)})",
            { Value: { } value } => Figures.Of(value, row.Unit),
            _ => Wording.Name(row.Estimate.Status, ' '),
        };

    /// <summary>What the brackets, flags and blanks mean.</summary>
    public string Notes(double level)
    {
        var notes = new List<string>();
        if (HasLimits)
        {
            notes.Add($"{Wording.Percent(level)} confidence intervals in brackets.");
        }

        if (HasCounts)
        {
            notes.Add("n is unweighted.");
        }

        if (hasBrackets)
        {
            notes.Add($"A percentage in parentheses rests on {Estimate.FewRecords}–{MostBracketed} unweighted cases.");
        }

        notes.AddRange(statuses.Select(MeaningOf));
        return string.Join(' ', notes);
    }

    private static bool IsBracketed(ResultRow row) =>
        row is { Unit: Unit.Share, Estimate: { Status: Status.Ok, N: >= Estimate.FewRecords and <= MostBracketed } };

    private static string MeaningOf(Status status) =>
        status switch
        {
            Status.Few => $"{FewMark} Rests on too few records, clusters or events: read it with caution.",
            Status.Empty => "Empty: no records.",
            Status.NotReached =>
                "Not reached: observation, or the table's last month, ends before the curve gets there.",
            Status.NotIdentified => "Not identified: the data cannot tell.",
            Status.NotConverged => "Not converged: the fit did not settle.",
            Status.Withheld => "Withheld: it rests on one or two women or records.",
            _ => "Out of range: the formula gives an impossible value.",
        };

    private string HeadOf(JournalCell cell)
    {
        var column = cell.Column;
        if (cell.Row.Unit == Unit.PerThousand && !column.StatesUnit)
        {
            return column.Head + Figures.Suffix(Unit.PerThousand);
        }

        return column.StatesUnit || notAllShares.Contains(column.Head) ? column.Head : column.Head + Percent;
    }

    private JournalLine LineOf(JournalCell[] cells)
    {
        string[] names = [.. cells[0].Names];

        // A column that mixes units cannot say in its head that a figure is a percentage, so the line does.
        if (Array.Exists(cells, cell => cell.Row.Unit == Unit.Share && notAllShares.Contains(cell.Column.Head)))
        {
            names[^1] += Percent;
        }

        return new JournalLine(names, [.. Heads.Select(head => Array.Find(cells, cell => HeadOf(cell) == head)?.Row)]);
    }
}
