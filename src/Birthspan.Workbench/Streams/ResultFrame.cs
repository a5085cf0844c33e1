using System.Text.Json.Nodes;
using Birthspan.Reports;

namespace Birthspan.Workbench;

/// <summary>A result as a data frame with the columns of its CSV, and with what a reader needs to judge it.</summary>
internal static class ResultFrame
{
    /// <param name="table">The result.</param>
    /// <param name="inputs">The files that it was made from, which no saved copy may replace.</param>
    /// <param name="voice">Words the messages.</param>
    public static JsonObject Of(ResultTable table, IReadOnlyList<string> inputs, Voice voice) =>
        new()
        {
            ["columns"] = Json.List(ColumnsOf(table)),
            ["title"] = table.Title,
            ["level"] = table.Level,
            ["methods"] = string.Join(' ', table.MethodSentences.Select(voice.Say)),
            ["notes"] = Json.Messages(table.Notes, voice),
            ["leftOut"] = ColumnsOf(table.LeftOut),
            ["packed"] = PackedResult.Of(table, inputs),
        };

    public static JsonArray ColumnsOf(Ledger ledger) =>
        Json.List([
            ReplyColumn.OfText("records", ledger.Entries.Select(entry => entry.Records)),
            ReplyColumn.OfText("reason", ledger.Entries.Select(entry => entry.Reason)),
            ReplyColumn.OfWholes("count", ledger.Entries.Select(entry => (double)entry.Count)),
        ]);

    private static IEnumerable<JsonObject> ColumnsOf(ResultTable table)
    {
        var tidy = new TidyTable(table);
        TidyCell[][] rows = [.. table.Rows.Select(tidy.CellsOf)];
        int keyColumns = table.Keys.Sum(key => key.IsLabelled ? 2 : 1);
        foreach (var (place, name) in tidy.Header.Index())
        {
            var texts = rows.Select(cells => cells[place].Text);
            var numbers = rows.Select(cells => cells[place].Number ?? double.NaN);
            yield return name switch
            {
                _ when place < keyColumns => KeyOf(name, [.. texts]),
                "statistic" or "status" => ReplyColumn.OfText(name, texts),
                "n" => ReplyColumn.OfWholes(name, numbers),
                _ => ReplyColumn.OfNumbers(name, numbers),
            };
        }
    }

    /// <summary>A key of numbers alone, such as the month of a curve, is numbers. Groups have a margin too.</summary>
    private static JsonObject KeyOf(string name, string?[] codes)
    {
        static double NumberOf(string? code) =>
            code is not null && OptionText.IsShortestNumber(code, out double number) ? number : double.NaN;

        bool areNumbers = codes.Length > 0 && codes.Distinct().All(code => !double.IsNaN(NumberOf(code)));
        return areNumbers
            ? ReplyColumn.OfNumbers(name, codes.Select(NumberOf))
            : ReplyColumn.OfFactor(name, codes, order: []);
    }
}
