namespace Birthspan.Files;

/// <summary>Reads one source of a layout file: <c>"v021"</c>, or <c>{ column = "v005", scale = 1e-6 }</c>.</summary>
internal static class SourceSyntax
{
    private static readonly string[] Keys =
    [
        "column",
        "columns",
        "year",
        "month",
        "missing",
        "scale",
        "codes",
        "yes",
        "blank",
        "link",
        "labels",
    ];

    public static Source Parse(TomlValue entry)
    {
        if (entry.IsText)
        {
            return new Source([entry.Text]);
        }

        entry.RefuseOtherKeys(Keys);
        return new Source(ColumnsOf(entry))
        {
            IsYearAndMonth = entry["year"] is not null,
            Missing = Cells(entry["missing"]),
            Yes = entry["yes"] is { } yes ? Cells(yes) : null,
            Blank = entry["blank"]?.Number,
            Scale = entry["scale"] is { } scale ? ScaleOf(scale) : 1,
            Codes = [.. entry["codes"]?.Entries.Select(code => (CellOf(code.Key), CodeOf(code))) ?? []],
            Labels = entry["labels"] is { } labels ? LabelsOf(labels) : null,
            Link = entry["link"]?.Text,
        };
    }

    /// <summary>A list of a file's values, such as its missing codes.</summary>
    public static Cell[] Cells(TomlValue? list) =>
        [.. list?.Items.Select(item => item.IsText ? CellOf(item.Text) : Cell.Of(item.Number)) ?? []];

    private static string[] ColumnsOf(TomlValue entry) =>
        (entry["column"], entry["columns"], entry["year"], entry["month"]) switch
        {
            ({ } one, null, null, null) => [one.Text],
            (null, { Items.Count: > 0 } several, null, null) => [.. several.Items.Select(column => column.Text)],
            (null, null, { } year, { } month) => [year.Text, month.Text],
            _ => throw entry.Fault(
                id: "layout-source",
                cause: $"{entry.Key} needs one source",
                remedy: $"Give it column, or columns, or year with month."
            ),
        };

    private static double ScaleOf(TomlValue scale)
    {
        if (scale.Number <= 0)
        {
            throw scale.Wrong($"above 0");
        }

        return scale.Number;
    }

    private static double CodeOf(TomlValue code)
    {
        if (!code.IsText)
        {
            return code.Number;
        }

        return code.OneOf("continuing", "never") == "never" ? RoleValue.Never : RoleValue.Continuing;
    }

    private static Dictionary<Cell, string> LabelsOf(TomlValue labels) =>
        labels
            .Entries.DistinctBy(label => CellOf(label.Key))
            .ToDictionary(label => CellOf(label.Key), label => label.Text);

    private static Cell CellOf(string text) =>
        NumberText.Parse(text.Trim(), commaIsDecimal: false) is { } number ? Cell.Of(number) : Cell.Of(text.Trim());
}
