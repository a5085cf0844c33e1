using System.Globalization;

namespace Birthspan.Files;

/// <summary>Streams some columns of a file to a writer.</summary>
internal static class Extraction
{
    public static void Write(string path, Stream output, ExtractOptions options)
    {
        SurveyFinder Open() => new(path, new() { Sheet = options.Sheet, Encoding = options.Encoding });

        using var finder = Open();
        var first = finder.FindTable();
        var header = new Header(first);
        int[] places =
            options.Columns.Count == 0
                ? [.. Enumerable.Range(0, header.Names.Count)]
                : [.. options.Columns.SelectMany(name => PlacesOf(header, name))];
        OutputColumn[] columns =
        [
            .. places.Select(place => new OutputColumn(
                first.Columns[place],
                options.Labels || options.Format == DataFormat.Stata ? first.LabelsOf(place) : null
            )),
        ];
        int passes = 0;
        TableWriter.Write(
            output,
            options.Format,
            options.Labels ? Array.ConvertAll(columns, column => column with { Labels = null }) : columns,
            receive =>
            {
                // A reader's rows can be read once, so a second pass opens the file again.
                using var again = passes++ == 0 ? null : Open();
                (again?.FindTable() ?? first).Read(
                    places,
                    batch => places.Select((place, at) => Convert(batch.Decode(place), columns[at], options)).ToArray(),
                    receive,
                    share =>
                        options.Progress?.Report(options.Format == DataFormat.Csv ? share : (passes - 1 + share) / 2)
                );
            }
        );
    }

    /// <summary>A name as typed is tried first, since a file may hold two that a layout would take for one.</summary>
    private static IEnumerable<int> PlacesOf(Header header, string name) =>
        header.Names.Index().Where(column => column.Item == name).ToList() is [var exact] ? [exact.Index]
        : !header.Has(name)
            ? throw new UsageException(
                "--columns",
                $"{header.File} has no column {name}",
                $"{Wording.Suggest(name, header.Names)}Without --columns, the first row lists them all."
            )
        : name.Contains(Source.Slot, StringComparison.Ordinal)
            ? header.FindSlots(name, header.FirstSlot(name)).Where(place => place != Header.Absent)
        : [header.Find(name)];

    private static Segment Convert(Segment segment, OutputColumn column, ExtractOptions options)
    {
        if (options.Labels && column.Labels is { } labels)
        {
            return Segment.Of(segment.Length, row => labels.TryGetValue(segment[row], out string? label)
                && label.Length > 0
                    ? Cell.Of(label)
                : column.Info.IsSingle ? Cell.Of(Cell.Shortest(segment[row].Number))
                : segment[row]);
        }

        // A typed file has no types, so its decimals are text until a format that has types needs them as numbers.
        if (options.Format != DataFormat.Csv && !column.Info.IsText && segment is TextSegment or ConstantSegment)
        {
            Cell[] cells = [.. Enumerable.Range(0, segment.Length).Select(row => AsNumber(segment[row]))];
            return Array.TrueForAll(cells, cell => cell.Text is null)
                ? Segment.Of(cells.Length, row => cells[row])
                : segment;
        }

        return segment;
    }

    /// <summary>Leading zeros, or more digits than a number holds, mark an id.</summary>
    private static Cell AsNumber(Cell cell) =>
        cell.Text is { } text and not ['0', >= '0' and <= '9', ..]
        && (text.Length <= 15 || text.Contains('.', StringComparison.Ordinal))
        && double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double number)
        && double.IsFinite(number)
            ? Cell.Of(number)
            : cell;
}
