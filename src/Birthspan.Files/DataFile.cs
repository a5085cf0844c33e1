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

    /// <summary>The files on disk that may be read for a path, and that an output must therefore not replace.</summary>
    /// <remarks>They are the path itself, a folder's files, and the other parts of a fixed-width file.</remarks>
    internal static IReadOnlyList<string> PartsOf(string path)
    {
        ArgumentNullException.ThrowIfNull(path);
        try
        {
            using var package = new Package(new DiskPath(path));
            var files = package.Single is { } single ? FileFormats.PartsOf(single, package) : package.Files;
            return [.. files.Select(file => file.Holder.Name).Prepend(path).Distinct()];
        }
        catch (BirthspanException)
        {
            // Reading it will fail too, and say why.
            return [path];
        }
    }

    /// <summary>Writes a row for each interval, birth or woman.</summary>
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
        if (surveys.DistinctBy(survey => survey.Rows.Unit).Count() > 1)
        {
            throw new ArgumentException("The surveys' rows are of different units.", nameof(surveys));
        }

        IntervalExport.Write(surveys, output, format);
    }
}
