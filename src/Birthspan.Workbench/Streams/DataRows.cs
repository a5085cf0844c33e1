using System.Text.Json.Nodes;
using Birthspan.Files;

namespace Birthspan.Workbench;

/// <summary>Gathers the rows that a command would write to a file, as the columns of a data frame.</summary>
internal sealed class DataRows(RunOptions run)
{
    /// <summary>More than this would pass the longest text that R can hold.</summary>
    public const int MostCells = 100_000_000;

    /// <summary>More than this would pass the longest value that JSON is written with.</summary>
    public const int MostRows = 15_000_000;

    public JsonArray Columns { get; } = [];

    /// <summary>It is a <see cref="RowSink"/>.</summary>
    public void Take(IReadOnlyList<OutputColumn> columns, RowSource source)
    {
        var batches = new List<Segment[]>();
        long rows = 0;
        source(batch =>
        {
            run.Cancellation.ThrowIfCancellationRequested();
            rows += batch[0].Length;
            batches.Add(rows <= MostRows && rows * batch.Length <= MostCells ? batch : throw TooLarge());
        });
        string[] names = OutputColumn.DistinctNames(columns.Select(column => column.Info.Name));
        foreach (var (place, column) in columns.Index())
        {
            run.Cancellation.ThrowIfCancellationRequested();
            var reply = ColumnOf(names[place], column.Info, batches.ConvertAll(batch => batch[place]));
            Columns.Add((JsonNode)Labelled(reply, column));
        }
    }

    private static UsageException TooLarge() =>
        new(
            id: "too-many-cells",
            place: null,
            cause: $"The data frame would pass the limit of {Wording.Count(MostCells)} cells "
                + $"or {Wording.Count(MostRows)} rows",
            remedy: $"Ask for fewer columns or rows, or write a file with the command line."
        );

    private static JsonObject ColumnOf(string name, ColumnInfo info, List<Segment> segments)
    {
        var range = new ColumnRange(info.IsText);
        segments.ForEach(range.Add);
        var cells = segments.SelectMany(segment => Enumerable.Range(0, segment.Length).Select(row => segment[row]));
        if (range.IsText)
        {
            var texts = cells.Select(cell => cell.ToString());
            return info.Order is { } order ? ReplyColumn.OfFactor(name, texts, order) : ReplyColumn.OfText(name, texts);
        }

        var numbers = cells.Select(cell => info.IsSingle ? Cell.Shortest(cell.Number) : cell.Number);

        // Weights that all happen to be whole are still weights, whose sum may pass the largest whole number.
        bool areWhole = range.IsWhole && name != RoleNames.Weight;
        return areWhole ? ReplyColumn.OfWholes(name, numbers) : ReplyColumn.OfNumbers(name, numbers);
    }

    private static JsonObject Labelled(JsonObject reply, OutputColumn column)
    {
        reply["label"] = column.Info.Description;
        if (column.Labels is { Count: > 0 } labels)
        {
            var sorted = labels.Where(label => !label.Key.IsMissing).OrderBy(label => label.Key.Number).ToList();
            JsonNode CodeOf(Cell code) =>
                code.Text is { } text ? JsonValue.Create(text) : JsonValue.Create(code.Number);

            reply["codes"] = Json.List(sorted.Select(label => CodeOf(label.Key)));
            reply["labels"] = Json.List(sorted.Select(label => label.Value));
        }

        return reply;
    }
}
