using System.Text.Encodings.Web;
using System.Text.Json;

namespace Birthspan.Reports;

/// <summary>A result as one JSON object, with an object in <c>rows</c> for each row of the CSV.</summary>
public static class JsonTable
{
    /// <summary>Writes the object in UTF-8.</summary>
    public static void Write(ResultTable table, Stream output)
    {
        // The relaxed encoder leaves "5+" and accents readable, and still escapes control characters.
        var style = new JsonWriterOptions
        {
            Indented = true,
            NewLine = "\n",
            Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
        };
        using var json = new Utf8JsonWriter(output, style);
        json.WriteStartObject();
        json.WriteString("version", Product.Version);
        json.WriteString("command", table.Command);
        json.WriteString("table", table.Name);
        json.WriteString("methods", table.Methods);
        json.WriteStartArray("warnings");
        foreach (string warning in table.WithoutRecords().Warnings)
        {
            json.WriteStringValue(warning);
        }

        json.WriteEndArray();
        json.WriteStartObject("left_out");
        foreach (string reason in table.LeftOut.Entries.Select(entry => entry.Reason).Distinct())
        {
            json.WriteNumber(reason, table.LeftOut[reason]);
        }

        json.WriteEndObject();
        json.WriteString("title", table.Title);
        json.WriteNumber("level", table.Level);
        WriteUnits(table, json);
        WriteRows(table, json);
        json.WriteEndObject();
        json.Flush();
        output.WriteByte((byte)'\n');
    }

    /// <summary>The unit of each statistic, or <c>mixed</c> where its rows differ.</summary>
    private static void WriteUnits(ResultTable table, Utf8JsonWriter json)
    {
        // A rate that people read per 1,000 is written as the proportion that it is.
        static Unit AsWritten(Unit unit) => unit == Unit.PerThousand ? Unit.Share : unit;

        json.WriteStartObject("units");
        foreach (var units in table.Rows.GroupBy(row => row.Statistic, row => AsWritten(row.Unit)))
        {
            json.WriteString(units.Key, units.Distinct().Count() == 1 ? Wording.Name(units.First()) : "mixed");
        }

        json.WriteEndObject();
    }

    private static void WriteRows(ResultTable table, Utf8JsonWriter json)
    {
        var tidy = new TidyTable(table);
        json.WriteStartArray("rows");
        foreach (var row in table.Rows)
        {
            json.WriteStartObject();
            foreach (var (name, cell) in tidy.Header.Zip(tidy.CellsOf(row)))
            {
                if (cell.Number is { } number)
                {
                    json.WriteNumber(name, number);
                }
                else
                {
                    json.WriteString(name, cell.Text is "" ? null : cell.Text);
                }
            }

            json.WriteEndObject();
            if (json.BytesPending > ushort.MaxValue)
            {
                json.Flush();
            }
        }

        json.WriteEndArray();
    }
}
