namespace Birthspan.Reports;

/// <summary>How one table of an analysis is shown to people, as a table and as a chart, by every renderer.</summary>
/// <param name="Command">The command that gives the table.</param>
/// <param name="Name">The table's name.</param>
/// <param name="Plot">How it is drawn.</param>
internal sealed record Display(string Command, string Name, Plot Plot)
{
    private static readonly Display[] All =
    [
        .. SpacingDisplays.All,
        .. StudyDisplays.All,
        .. FertilityDisplays.All,
        .. ModelDisplays.All,
        .. FormulaDisplays.All,
        .. GroupedDisplays.All,
        .. QualityDisplays.All,
    ];

    /// <summary>The statistics that people quote, in the order and the words of their columns. Others follow.</summary>
    public IReadOnlyList<Measure> Leading { get; init; } = [];

    /// <summary>The statistics that are shown only when all are asked for.</summary>
    public IReadOnlyList<Measure> Rare { get; init; } = [];

    /// <summary>A key whose classes become columns, where they are few.</summary>
    public string? Across { get; init; }

    /// <summary>The words for some keys, where their names and the plot's axis do not serve.</summary>
    public IReadOnlyList<(string Key, string Head)> Heads { get; init; } = [];

    /// <summary>Gives a group of a key the words in which a reader sees it; null where its label serves.</summary>
    public Func<string, Key, string?> NameOf { get; init; } = (_, _) => null;

    public Counts Counts { get; init; }

    /// <summary>True if each key has a column of its own, because they describe one line and do not nest.</summary>
    public bool IsFlat { get; init; }

    /// <summary>Completes a display whose statistics, or whose words for them, depend on the result.</summary>
    public Func<Display, ResultTable, Display> FittedTo { get; init; } = (display, _) => display;

    /// <summary>
    /// The display of a result. An analysis that has none of its own gets dots for its first statistic.
    /// </summary>
    public static Display For(ResultTable result)
    {
        if (Own(result) is { } own)
        {
            return own;
        }

        var leading = result.Rows.FirstOrDefault(row => row.Unit != Unit.PValue);
        leading ??= result.Rows.Count > 0 ? result.Rows[0] : null;
        var measure = leading is null
            ? new Measure("estimate", Unit.Number, Label: "Estimate")
            : new Glossary(result).MeasureOf(leading);
        return new Display(result.Command, result.Name, Plot.Dots(Glossary.WithUnit(measure), measure));
    }

    /// <summary>The display that was made for a result's table; null if there is none.</summary>
    public static Display? Own(ResultTable result) =>
        All.Where(display => display.Command == result.Command && display.Name == result.Name)
            .Select(display => display.FittedTo(display, result))
            .FirstOrDefault(display => display.Shows(result));

    /// <summary>The chart of some of a result's rows.</summary>
    public Chart Chart(string caption, Slice rows) => Plot.Draw(caption, rows);

    /// <summary>Two methods may give tables of one name, which differ in their keys or their statistics.</summary>
    private bool Shows(ResultTable result)
    {
        bool hasPosition = Plot.Position is null || result.Keys.Any(key => key.Name == Plot.Position);
        return hasPosition && Plot.Layers.All(layer => result.Rows.Any(row => IsOf(layer.Measure, row)));
    }

    /// <summary>A measure with no unit of its own, such as a difference, stands for any.</summary>
    private static bool IsOf(Measure measure, ResultRow row) =>
        row.Is(measure) && (row.Unit == measure.Unit || measure.Unit == Unit.Number);
}

/// <summary>Where a table has its column of unweighted counts.</summary>
internal enum Counts
{
    Last,

    /// <summary>As in a paper's first table.</summary>
    First,

    /// <summary>Its own columns count its records.</summary>
    None,
}
