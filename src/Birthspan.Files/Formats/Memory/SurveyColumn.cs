namespace Birthspan.Files;

/// <summary>One column of a table in memory, such as a data frame. It holds its own copy of the values.</summary>
/// <example>
/// <code>
/// var residence = SurveyColumn.OfNumbers(
///     "v025",
///     [1, 2, double.NaN],
///     label: "Type of place of residence",
///     valueLabels: new Dictionary&lt;double, string&gt; { [1] = "urban", [2] = "rural" });
/// </code>
/// </example>
public sealed class SurveyColumn
{
    /// <summary>The rows of each segment but the last.</summary>
    internal const int SegmentRows = 1 << 13;

    private readonly Lazy<SurveyColumn>? fetched;
    private readonly Segment[] segments = [];
    private readonly Dictionary<Cell, string>? valueLabels;

    /// <summary>A column whose values stay with their owner until they are first read. A failure is not kept.</summary>
    internal SurveyColumn(ColumnInfo info, int length, Func<SurveyColumn> fetch)
    {
        Info = info;
        Length = length;
        fetched = new Lazy<SurveyColumn>(fetch, LazyThreadSafetyMode.PublicationOnly);
    }

    private SurveyColumn(ColumnInfo info, int length, Func<int, Cell> cellOf, Dictionary<Cell, string>? valueLabels)
    {
        Info = info;
        Length = length;
        this.valueLabels = valueLabels;
        segments = Segment.Slices(length, SegmentRows, cellOf);
    }

    /// <summary>The name by which layouts and analyses know it.</summary>
    public string Name => Info.Name;

    /// <summary>What it holds, in a few words; null if that was not given.</summary>
    public string? Label => Info.Description;

    /// <summary>The number of rows.</summary>
    public int Length { get; }

    internal ColumnInfo Info { get; }

    internal Segment[] Segments => fetched?.Value.Segments ?? segments;

    internal IReadOnlyDictionary<Cell, string>? ValueLabels => fetched?.Value.ValueLabels ?? valueLabels;

    /// <summary>A column of numbers: amounts, codes, or dates as century-month codes.</summary>
    /// <param name="name">The column's name.</param>
    /// <param name="values">A number for each row; <see cref="double.NaN"/> is missing.</param>
    /// <param name="label">What the column holds.</param>
    /// <param name="valueLabels">The names of its codes.</param>
    public static SurveyColumn OfNumbers(
        string name,
        IReadOnlyList<double> values,
        string? label = null,
        IReadOnlyDictionary<double, string>? valueLabels = null
    )
    {
        ArgumentNullException.ThrowIfNull(values);
        var labels = LabelsByCell(valueLabels, Cell.Of);
        return new SurveyColumn(InfoOf(name, label), values.Count, row => Cell.Of(values[row]), labels);
    }

    /// <summary>A column of text. Numbers and dates that are written in it are read as they are in a file.</summary>
    /// <param name="name">The column's name.</param>
    /// <param name="values">A text for each row; null and empty texts are missing, and <c>NA</c> is not.</param>
    /// <param name="label">What the column holds.</param>
    /// <param name="valueLabels">The names of its codes.</param>
    public static SurveyColumn OfText(
        string name,
        IReadOnlyList<string?> values,
        string? label = null,
        IReadOnlyDictionary<string, string>? valueLabels = null
    )
    {
        ArgumentNullException.ThrowIfNull(values);
        var info = InfoOf(name, label) with { IsText = true };
        return new SurveyColumn(info, values.Count, row => TextCell(values[row]), LabelsByCell(valueLabels, TextCell));
    }

    /// <summary>A column of Gregorian dates.</summary>
    /// <param name="name">The column's name.</param>
    /// <param name="values">A date for each row; null is missing.</param>
    /// <param name="label">What the column holds.</param>
    public static SurveyColumn OfDates(string name, IReadOnlyList<DateOnly?> values, string? label = null)
    {
        ArgumentNullException.ThrowIfNull(values);
        return new SurveyColumn(InfoOf(name, label), values.Count, row => DateCell(values[row]), valueLabels: null);
    }

    private static ColumnInfo InfoOf(string name, string? label)
    {
        ArgumentNullException.ThrowIfNull(name);
        return new ColumnInfo(name) { Description = string.IsNullOrWhiteSpace(label) ? null : label };
    }

    private static Cell TextCell(string? text) => Cell.Of(text?.Trim());

    private static Cell DateCell(DateOnly? date) =>
        date is { } known ? Cell.Of(known.ToDateTime(TimeOnly.MinValue)) : Cell.Missing;

    private static Dictionary<Cell, string>? LabelsByCell<TCode>(
        IReadOnlyDictionary<TCode, string>? labels,
        Func<TCode, Cell> cellOf
    )
    {
        if (labels is null)
        {
            return null;
        }

        var byCell = new Dictionary<Cell, string>();
        foreach (var (code, label) in labels)
        {
            // A labelled data frame may also name its kinds of missing value, which are no level.
            var cell = cellOf(code);
            if (!cell.IsMissing && !string.IsNullOrEmpty(label))
            {
                byCell.TryAdd(cell, label);
            }
        }

        return byCell;
    }
}
