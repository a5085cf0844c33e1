using System.Globalization;

namespace Birthspan.Files;

/// <summary>Streams some columns of a file to a writer.</summary>
internal sealed class Extraction
{
    private readonly string path;
    private readonly ExtractOptions options;
    private readonly TableReader firstReader;
    private readonly int[] places;
    private readonly OutputColumn[] columns;
    private int passesDone;

    private Extraction(string path, ExtractOptions options, OpenTable table)
    {
        this.path = path;
        this.options = options;
        firstReader = table.Reader;
        places =
            options.Columns.Count == 0
                ? [.. Enumerable.Range(0, table.Header.Names.Count)]
                : [.. options.Columns.SelectMany(name => PlacesOf(table.Header, name))];
        columns = Array.ConvertAll(places, ColumnAt);
    }

    public static void Write(string path, Stream output, ExtractOptions options) =>
        Give(path, options, (columns, rows) => TableWriter.Write(output, options.Format, columns, rows));

    /// <summary>Gives the columns that the format of the options would have.</summary>
    public static void Give(string path, ExtractOptions options, RowSink sink)
    {
        using var shelf = OpenShelf(path, options);
        var table = shelf.OpenOnlyTable();
        var extraction = new Extraction(path, options, table);

        // Labels that stand in place of their codes are not written as value labels too.
        var columns = extraction.columns;
        if (options.Labels)
        {
            columns = Array.ConvertAll(columns, WithLabelsAsText);
        }

        sink(columns, extraction.GiveRows);
        foreach (var note in table.Reader.Notes.Concat(IdleOptions.Of([table], options.Sheet, options.Encoding)))
        {
            options.Warn?.Invoke(note);
        }
    }

    private static OutputColumn WithLabelsAsText(OutputColumn column)
    {
        string[]? order = column.Labels?.OrderBy(label => label.Key.Number).Select(label => label.Value).ToArray();
        return new OutputColumn(column.Info with { Order = order });
    }

    /// <summary>In a typed file, a row that fits a built-in layout is the header.</summary>
    private static TableShelf OpenShelf(string path, ExtractOptions options) =>
        TableShelf.Of(path, new ReadOptions { Encoding = options.Encoding, Sheet = options.Sheet });

    /// <summary>A name as typed is tried first, since a file may hold two that a layout would take for one.</summary>
    private static IEnumerable<int> PlacesOf(Header header, string name)
    {
        if (header.Names.Index().Where(column => column.Item == name).ToList() is [var exact])
        {
            return [exact.Index];
        }

        if (!header.Has(name))
        {
            var option = Mention.Option("columns");
            throw new UsageException(
                id: "unknown-column",
                place: option,
                cause: $"{header.File} has no column {name}",
                remedy: $"{Wording.Suggest(name, header.Names)}Without {option}, the first row lists them all."
            );
        }

        if (Source.HasSlot(name))
        {
            return header.FindSlots(name, header.FirstSlot(name)).Where(place => place != Header.Absent);
        }

        return [header.Find(name)];
    }

    private static Cell Labelled(Cell cell, OutputColumn column)
    {
        if (column.Labels!.TryGetValue(cell, out string? label) && label.Length > 0)
        {
            return Cell.Of(label);
        }

        return column.Info.IsSingle ? Cell.Of(Cell.Shortest(cell.Number)) : cell;
    }

    private static Segment AsNumbersIfAllAre(Segment segment)
    {
        Cell[] typed = [.. Enumerable.Range(0, segment.Length).Select(row => segment[row])];
        Cell[] cells = Array.ConvertAll(typed, AsNumber);
        bool areNumbers = Array.TrueForAll(cells, cell => cell.Text is null) && !CodeSpelling.MattersAmong(typed);
        return areNumbers ? Segment.Of(cells.Length, row => cells[row]) : segment;
    }

    private static Cell AsNumber(Cell cell)
    {
        if (cell.Text is not { } text || LooksLikeId(text))
        {
            return cell;
        }

        bool isNumber = double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double number);
        return isNumber && double.IsFinite(number) ? Cell.Of(number) : cell;
    }

    /// <summary>Leading zeros, or more digits than a number holds, mark an id.</summary>
    private static bool LooksLikeId(string text) =>
        text is ['0', >= '0' and <= '9', ..]
        || (text.Length > Cell.MostExactDigits && !text.Contains('.', StringComparison.Ordinal));

    private OutputColumn ColumnAt(int place)
    {
        bool needsLabels = options.Labels || options.Format == DataFormat.Stata;
        return new OutputColumn(firstReader.Columns[place], needsLabels ? firstReader.LabelsOf(place) : null);
    }

    private void GiveRows(Action<Segment[]> receive)
    {
        // A reader's rows can be read once, so a second pass opens the file again.
        using var again = passesDone == 0 ? null : OpenShelf(path, options);
        var reader = again?.OpenOnlyTable().Reader ?? firstReader;
        int passes = options.Format == DataFormat.Csv ? 1 : 2;
        reader.Read(places, Decode, receive, share => options.Progress?.Report((passesDone + share) / passes));
        passesDone++;
    }

    private Segment[] Decode(Batch batch) =>
        [.. places.Select((place, at) => Convert(batch.Decode(place), columns[at]))];

    private Segment Convert(Segment segment, OutputColumn column)
    {
        if (options.Labels && column.Labels is not null)
        {
            return Segment.Of(segment.Length, row => Labelled(segment[row], column));
        }

        // A typed file has no types, so its decimals are text until a format that has types needs them as numbers.
        bool needsNumbers = options.Format != DataFormat.Csv && !column.Info.IsText;
        return needsNumbers && segment is TextSegment or ConstantSegment ? AsNumbersIfAllAre(segment) : segment;
    }
}
