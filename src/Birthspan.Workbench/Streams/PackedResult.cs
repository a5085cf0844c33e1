using System.IO.Compression;

namespace Birthspan.Workbench;

/// <summary>A result as one text, which the caller keeps and hands back to have it drawn, laid out or saved.</summary>
/// <remarks>
/// So a result outlives its survey, and may be stored with the caller's other objects. Its notes name no record.
/// </remarks>
internal static class PackedResult
{
    private const int Version = 1;

    public static string Of(ResultTable table, IReadOnlyList<string> inputs)
    {
        using var packed = new MemoryStream();
        using (var writer = new BinaryWriter(new BufferedStream(new ZLibStream(packed, CompressionLevel.Fastest))))
        {
            writer.Write(Version);
            WriteList(writer, inputs, writer.Write);
            Write(writer, table.WithoutRecords());
        }

        return Convert.ToBase64String(packed.ToArray());
    }

    /// <summary>The result, and the files that it was made from.</summary>
    public static (ResultTable Table, IReadOnlyList<string> Inputs) Read(string text)
    {
        try
        {
            using var packed = new MemoryStream(Convert.FromBase64String(text));
            using var reader = new BinaryReader(new BufferedStream(new ZLibStream(packed, CompressionMode.Decompress)));
            if (reader.ReadInt32() != Version)
            {
                throw Unreadable($"it was stored by another release of Birthspan");
            }

            var inputs = ReadList(reader, reader.ReadString);
            var table = ReadTable(reader);

            // The checksum is at the end.
            return reader.BaseStream.ReadByte() < 0 ? (table, inputs) : throw Unreadable($"it is damaged");
        }
        catch (Exception fault) when (fault is FormatException or IOException or InvalidDataException)
        {
            throw Unreadable($"it is damaged");
        }
    }

    private static UsageException Unreadable(Phrase cause) =>
        new(id: "unreadable-result", place: $"the result", cause, remedy: $"Run its analysis again.");

    private static void Write(BinaryWriter writer, ResultTable table)
    {
        void WriteTexts(params string[] texts) => Array.ForEach(texts, writer.Write);
        void WriteMessage(Message message) => WriteTexts(message.Id, message.ToString());

        WriteTexts(table.Command, table.Name, table.Title);
        WriteList(writer, table.Keys, key =>
        {
            writer.Write(key.Name);
            writer.Write(key.IsLabelled);
        });
        WriteList(writer, table.Rows, row => WriteRow(writer, row));
        WriteList(writer, table.LeftOut.Entries, entry =>
        {
            WriteTexts(entry.Records, entry.Reason);
            writer.Write(entry.Count);
        });
        WriteList(writer, table.MethodSentences, WriteMessage);
        WriteList(writer, table.Notes, WriteMessage);
        WriteList(writer, table.Measures, measure => WriteTexts(measure.Name, $"{measure.Unit}", measure.Label));
        WriteList(writer, table.VariableLabels, variable => WriteTexts(variable.Name, variable.Label));
        writer.Write(table.Level);
    }

    private static ResultTable ReadTable(BinaryReader reader)
    {
        Message ReadMessage() => new(id: reader.ReadString(), $"{reader.ReadString()}");

        var (command, name, title) = (reader.ReadString(), reader.ReadString(), reader.ReadString());
        var keys = ReadList(reader, () => new KeyColumn(reader.ReadString(), reader.ReadBoolean()));
        var rows = ReadList(reader, () => ReadRow(reader));
        var leftOut = new Ledger();
        foreach (
            var (records, reason, count) in ReadList(reader, () =>
                (reader.ReadString(), reader.ReadString(), reader.ReadInt32())
            )
        )
        {
            leftOut.Add(records, reason, count);
        }

        return new ResultTable(command, name, title, keys, rows)
        {
            LeftOut = leftOut,
            MethodSentences = ReadList(reader, ReadMessage),
            Notes = ReadList(reader, ReadMessage),
            Measures = ReadList(reader, () =>
                new Measure(reader.ReadString(), ReadChoice<Unit>(reader), reader.ReadString())
            ),
            VariableLabels = ReadList(reader, () => (reader.ReadString(), reader.ReadString())),
            Level = reader.ReadDouble(),
        };
    }

    private static void WriteRow(BinaryWriter writer, ResultRow row)
    {
        WriteList(writer, row.Keys, key =>
        {
            writer.Write(key.Code);
            writer.Write(key.Label is not null);
            writer.Write(key.Label ?? "");
        });
        var (value, error, lower, upper, records, weight, status) = row.Estimate;
        writer.Write(row.Statistic);
        writer.Write(row.Unit.ToString());
        foreach (double? number in (ReadOnlySpan<double?>)[value, error, lower, upper, records, weight])
        {
            writer.Write(number ?? double.NaN);
        }

        writer.Write(status.ToString());
    }

    private static ResultRow ReadRow(BinaryReader reader)
    {
        double? Number() => reader.ReadDouble() is var number && double.IsNaN(number) ? null : number;

        var keys = ReadList(reader, () =>
        {
            var (code, hasLabel, label) = (reader.ReadString(), reader.ReadBoolean(), reader.ReadString());
            return new Key(code, hasLabel ? label : null);
        });
        var (statistic, unit) = (reader.ReadString(), ReadChoice<Unit>(reader));
        var estimate = new Estimate(
            Number(),
            Number(),
            Number(),
            Number(),
            (int?)Number(),
            Number(),
            ReadChoice<Status>(reader)
        );
        return new ResultRow(keys, statistic, unit, estimate);
    }

    /// <summary>It is stored by name, so that a later release may add to its kind.</summary>
    private static T ReadChoice<T>(BinaryReader reader)
        where T : struct, Enum =>
        Enum.TryParse(reader.ReadString(), out T choice) ? choice : throw new FormatException();

    private static void WriteList<T>(BinaryWriter writer, IReadOnlyList<T> items, Action<T> write)
    {
        writer.Write(items.Count);
        foreach (var item in items)
        {
            write(item);
        }
    }

    /// <remarks>The list grows as it is read, so a damaged count takes no room.</remarks>
    private static List<T> ReadList<T>(BinaryReader reader, Func<T> read)
    {
        var items = new List<T>();
        for (int left = reader.ReadInt32(); left > 0; left--)
        {
            items.Add(read());
        }

        return items;
    }
}
