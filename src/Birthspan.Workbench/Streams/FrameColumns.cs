using System.Runtime.InteropServices;
using System.Text.Json;
using Birthspan.Files;

namespace Birthspan.Workbench;

/// <summary>The columns of a caller's data frame. The values of each are fetched when they are first read.</summary>
/// <remarks>So a frame of thousands of columns opens at once, and one that cannot be read harms no other.</remarks>
internal sealed class FrameColumns
{
    private static readonly DateOnly Epoch = new(1970, 1, 1);

    private readonly Func<int, JsonElement> fetch;
    private readonly int rows;

    /// <param name="frame">Its <c>name</c>, its number of <c>rows</c>, and the heads of its <c>columns</c>.</param>
    /// <param name="fetch">Asks the caller for the values of the column at a place.</param>
    public FrameColumns(Arguments frame, Func<int, JsonElement> fetch)
    {
        this.fetch = fetch;
        Name = frame.Text("name") is { } name && !string.IsNullOrWhiteSpace(name) ? name : "data frame";
        rows = frame.Whole("rows") is >= 0 and var count ? count : throw Arguments.Malformed($"it has no rows");
        Limits.CheckCount(Name, rows, Limits.Rows, "rows");
        var heads = frame.Raw("columns") is { ValueKind: JsonValueKind.Array } list
            ? list.EnumerateArray()
            : throw Arguments.Malformed($"it has no list of columns");
        Columns = [.. heads.Select((head, place) => ColumnOf(new Arguments(head, "a column"), place))];
    }

    private enum Kind
    {
        Numbers,

        /// <summary>Numbers that the caller keeps as four-byte floats.</summary>
        Singles,
        Text,
        Factor,

        /// <summary>Days since the start of 1970.</summary>
        Dates,
        Unsupported,
    }

    public string Name { get; }

    public IReadOnlyList<SurveyColumn> Columns { get; }

    /// <summary>A factor's numbers are their own labels, so that no model takes them for amounts.</summary>
    private static Dictionary<string, string> NumbersAsLabels(IEnumerable<string> levels) =>
        levels.Where(level => OptionText.IsNumber(level, out _)).Distinct().ToDictionary(level => level);

    private static Dictionary<T, string> LabelsOf<T>(Arguments column, Func<string, T> codeOf)
        where T : notnull
    {
        var labels = new Dictionary<T, string>();
        foreach (var (code, label) in column.Texts("codes").Zip(column.Texts("labels")))
        {
            labels.TryAdd(codeOf(code), label);
        }

        return labels;
    }

    private SurveyColumn ColumnOf(Arguments head, int place)
    {
        var kind = head.Choice<Kind>("kind") ?? Kind.Unsupported;

        // A factor's levels come with its values, and so are known by the time that those are sorted.
        var levels = new List<string>();
        var info = new ColumnInfo(head.Text("name") ?? "")
        {
            Description = head.Text("label") is { } label && !string.IsNullOrWhiteSpace(label) ? label : null,
            IsText = kind is Kind.Text or Kind.Factor,
            IsSingle = kind == Kind.Singles,
            Order = kind == Kind.Factor ? levels : null,
        };
        string type = head.Text("type") ?? "unknown";
        return new SurveyColumn(info, rows, () =>
            kind == Kind.Unsupported
                ? throw Refusal(info, $"its type is {type}, which Birthspan cannot read")
                : Read(info, kind, new Arguments(fetch(place), "a column"), levels)
        );
    }

    private SurveyColumn Read(ColumnInfo info, Kind kind, Arguments column, List<string> levels)
    {
        if (column.Text("fault") is { } fault)
        {
            throw Refusal(info, $"{fault}");
        }

        if (info.IsText)
        {
            string[] texts = column.Texts("texts");
            levels.Clear();
            levels.AddRange(kind == Kind.Factor ? texts : []);
            string? TextAt(int place) =>
                place < texts.Length
                    ? texts.ElementAtOrDefault(place)
                    : throw Arguments.Malformed($"{info.Name} has a place beyond its texts");

            var labels = kind == Kind.Factor ? NumbersAsLabels(texts) : LabelsOf(column, code => code);
            var values = Array.ConvertAll(ValuesOf<int>(info, column), TextAt);
            return SurveyColumn.OfText(info.Name, values, valueLabels: labels.Count > 0 ? labels : null);
        }

        double[] numbers = ValuesOf<double>(info, column);
        if (Array.FindIndex(numbers, double.IsInfinity) is >= 0 and var row)
        {
            throw Refusal(info, $"its value in row {Wording.Count(row + 1)} is infinite");
        }

        if (kind == Kind.Dates)
        {
            return SurveyColumn.OfDates(info.Name, Array.ConvertAll(numbers, days => DateOf(info, days)));
        }

        var named = LabelsOf(column, code => OptionText.IsNumber(code, out double number) ? number : double.NaN);
        return SurveyColumn.OfNumbers(info.Name, numbers, valueLabels: named.Count > 0 ? named : null);
    }

    private T[] ValuesOf<T>(ColumnInfo info, Arguments column)
        where T : unmanaged
    {
        byte[]? bytes = null;
        bool isRead =
            column.Raw("values") is { ValueKind: JsonValueKind.String } text && text.TryGetBytesFromBase64(out bytes);
        var values = MemoryMarshal.Cast<byte, T>(bytes);
        return isRead && values.Length == rows
            ? values.ToArray()
            : throw Arguments.Malformed($"{info.Name} does not have one value for each row, in base 64");
    }

    private DateOnly? DateOf(ColumnInfo info, double days)
    {
        if (double.IsNaN(days))
        {
            return null;
        }

        double day = Epoch.DayNumber + Math.Floor(days);
        return day >= 0 && day <= DateOnly.MaxValue.DayNumber
            ? DateOnly.FromDayNumber((int)day)
            : throw Refusal(info, $"it has a date outside the years 1 to 9999");
    }

    private SurveyDataException Refusal(ColumnInfo info, Phrase cause) =>
        new(
            id: "unreadable-column",
            Name,
            place: $"column {info.Name}",
            cause,
            remedy: $"Make it a column of ordinary numbers, text, categories or dates, and open the survey again."
        );
}
