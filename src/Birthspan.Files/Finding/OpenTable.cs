namespace Birthspan.Files;

/// <summary>A table whose header has been read.</summary>
/// <param name="reader">Gives its rows.</param>
/// <param name="entrance">The file by which it was opened, which may be its dictionary; null in memory.</param>
internal sealed class OpenTable(TableReader reader, InputFile? entrance)
{
    public TableReader Reader => reader;

    public InputFile? Entrance => entrance;

    public Header Header { get; } = new(reader.Name, [.. reader.Columns.Select(column => column.Name)]);

    public long BytesOnDisk => entrance is null ? 0 : reader.File.BytesOnDisk;

    /// <summary>Its sheet, if that was chosen as one half of a pair in one workbook.</summary>
    public string? Sheet { get; init; }
}
