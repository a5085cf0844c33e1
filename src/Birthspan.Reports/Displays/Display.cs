namespace Birthspan.Reports;

/// <summary>How one table of an analysis is shown to people, as a table and as a chart, by every renderer.</summary>
/// <param name="Command">The command that gives the table.</param>
/// <param name="Name">The table's name.</param>
/// <param name="Plot">How it is drawn.</param>
internal sealed record Display(string Command, string Name, Plot Plot)
{
    private const int MostClassesAcross = 8;

    private static readonly Display[] All =
    [
        .. SpacingDisplays.All,
        .. StudyDisplays.All,
        .. FertilityDisplays.All,
        .. ModelDisplays.All,
        .. GroupedDisplays.All,
        .. QualityDisplays.All,
    ];

    /// <summary>A key whose classes become columns, where they are few.</summary>
    public string? Across { get; init; }

    /// <summary>Gives a group of a key the words in which a reader sees it.</summary>
    public Func<string, Key, string> NameOf { get; init; } = (_, group) => group.ToString();

    /// <summary>False for a table whose own columns count its records.</summary>
    public bool ShowsCounts { get; init; } = true;

    /// <summary>
    /// The display of a result. An analysis that has none of its own gets dots for its first statistic.
    /// </summary>
    public static Display For(ResultTable result)
    {
        if (Array.Find(All, display => display.Shows(result)) is { } own)
        {
            return own;
        }

        var leading = result.Rows.FirstOrDefault(row => row.Unit != Unit.PValue);
        leading ??= result.Rows.Count > 0 ? result.Rows[0] : null;
        string name = leading?.Statistic ?? "estimate";
        var measure = new Measure(name, leading?.Unit ?? Unit.Number, Label: name);
        return new Display(result.Command, result.Name, Plot.Dots(valueTitle: name, measure));
    }

    /// <summary>
    /// Every row of a result: a line for each group, and a column for each statistic under its own name.
    /// </summary>
    public JournalTable Table(ResultTable result)
    {
        int? across = AcrossIn(result);
        int[] down = [.. Enumerable.Range(0, result.Keys.Count).Where(column => column != across)];
        var cells = new List<JournalCell>();
        foreach (var row in result.Rows)
        {
            Key[] keys = Array.ConvertAll(down, column => row.Keys[column]);
            string line = string.Join('\0', keys.Select(key => key.Code));
            string head = across is { } column ? row.Keys[column].ToString() : row.Statistic;
            string[] names = Array.ConvertAll(down, column => NameOf(result.Keys[column].Name, row.Keys[column]));
            cells.Add(new JournalCell(line, names, head, row));
        }

        string[] heads = Array.ConvertAll(down, column => result.Keys[column].Name);
        return ShowsCounts ? new JournalTable(heads, cells) : new JournalTable(heads, cells) { HasCounts = false };
    }

    /// <summary>The chart of some of a result's rows.</summary>
    public Chart Chart(string caption, Slice rows) => Plot.Draw(caption, rows);

    /// <summary>Two methods may give tables of one name, which differ in their keys or their statistics.</summary>
    private bool Shows(ResultTable result)
    {
        if (result.Command != Command || result.Name != Name)
        {
            return false;
        }

        bool hasPosition = Plot.Position is null || result.Keys.Any(key => key.Name == Plot.Position);
        return hasPosition && Plot.Layers.All(layer => result.Rows.Any(row => IsOf(layer.Measure, row)));
    }

    private static bool IsOf(Measure measure, ResultRow row) => row.Is(measure) && row.Unit == measure.Unit;

    private int? AcrossIn(ResultTable result)
    {
        if (Across is null)
        {
            return null;
        }

        bool isNarrow = new Slice(result).KeysOf(Across).Length <= MostClassesAcross;
        return isNarrow ? result.ColumnOf(Across) : null;
    }
}
