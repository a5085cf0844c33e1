namespace Birthspan.Files;

/// <summary>Which columns to copy from a file, and in what form.</summary>
public sealed record ExtractOptions
{
    /// <summary>
    /// The columns, in the order wanted; a name with <c>{n}</c> stands for all its slots. If there are none, all are
    /// copied.
    /// </summary>
    public IReadOnlyList<string> Columns { get; init; } = [];

    /// <summary>Whether a value's label is written in place of its code.</summary>
    public bool Labels { get; init; }

    /// <summary>The format to write.</summary>
    public DataFormat Format { get; init; }

    /// <summary>A workbook's sheet, by name or number.</summary>
    public string? Sheet { get; init; }

    /// <summary>The encoding of the file's text; null for the one that it states.</summary>
    public string? Encoding { get; init; }

    /// <summary>Is given each warning, such as that an option has no effect on this file.</summary>
    public Action<Message>? Warn { get; init; }

    /// <summary>Is told the share of the input that has been read, from any thread.</summary>
    public IProgress<double>? Progress { get; init; }
}
