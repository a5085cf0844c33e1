namespace Birthspan.Files;

/// <summary>Writes rows of data for other programs: a file's own columns, or a survey's intervals.</summary>
public static class DataFile
{
    /// <summary>Copies columns of any readable file, whether or not it is a survey. Missing values become empty, and dates stay as stored.</summary>
    public static void Extract(string path, Stream output, ExtractOptions options)
    {
        ArgumentNullException.ThrowIfNull(path);
        ArgumentNullException.ThrowIfNull(output);
        ArgumentNullException.ThrowIfNull(options);
        Extraction.Write(path, output, options);
    }

    /// <summary>Writes a row for each interval. Several surveys are stacked, with a column <c>survey</c>, and share no stratum or cluster.</summary>
    public static void Export(
        IReadOnlyList<(string Survey, IntervalRows Rows)> surveys,
        Stream output,
        DataFormat format
    )
    {
        ArgumentNullException.ThrowIfNull(surveys);
        ArgumentNullException.ThrowIfNull(output);
        ArgumentOutOfRangeException.ThrowIfZero(surveys.Count);
        IntervalExport.Write(surveys, output, format);
    }
}

/// <summary>Which columns to copy from a file, and in what form.</summary>
public sealed record ExtractOptions
{
    /// <summary>The columns, in the order wanted; a name with <c>{n}</c> stands for all its slots. If there are none, all are copied.</summary>
    public IReadOnlyList<string> Columns { get; init; } = [];

    /// <summary>Whether a value's label is written in place of its code.</summary>
    public bool Labels { get; init; }

    /// <summary>The format to write.</summary>
    public DataFormat Format { get; init; }

    /// <summary>A workbook's sheet, by name or number.</summary>
    public string? Sheet { get; init; }

    /// <summary>The encoding of the file's text; null for the one that it states.</summary>
    public string? Encoding { get; init; }

    /// <summary>Is told the share of the input that has been read, from any thread.</summary>
    public IProgress<double>? Progress { get; init; }
}
