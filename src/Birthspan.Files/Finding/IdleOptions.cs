namespace Birthspan.Files;

/// <summary>Warns of the options for reading that a file gives nothing to do.</summary>
internal static class IdleOptions
{
    public static IEnumerable<Message> Of(IEnumerable<OpenTable> tables, string? sheet, string? encoding)
    {
        TableReader[] readers = [.. tables.Select(table => table.Reader)];
        if (sheet is not null && !readers.Any(reader => reader is XlsxReader))
        {
            yield return new Message("idle-sheet", $"{Mention.Option("sheet")} has no effect: this is no workbook.");
        }

        if (encoding is not null && readers.All(reader => reader is XlsxReader or ParquetTableReader or MemoryReader))
        {
            yield return new Message(
                "idle-encoding",
                $"{Mention.Option("encoding")} has no effect: text in this format is always Unicode."
            );
        }
    }
}
