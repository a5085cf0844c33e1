namespace Birthspan.Files;

/// <summary>Writes rows of data for other programs: a file's own columns, or a survey's intervals.</summary>
public static class DataFile
{
    /// <summary>Copies columns of any readable file, whether or not it is a survey.</summary>
    /// <remarks>Missing values become empty, and dates stay as they are stored.</remarks>
    public static void Extract(string path, Stream output, ExtractOptions options)
    {
        ArgumentNullException.ThrowIfNull(path);
        ArgumentNullException.ThrowIfNull(output);
        ArgumentNullException.ThrowIfNull(options);
        Extraction.Write(path, output, options);
    }

    /// <summary>Writes a row for each interval.</summary>
    /// <remarks>Several surveys are stacked, with a column <c>survey</c>, and share no stratum or cluster.</remarks>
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
