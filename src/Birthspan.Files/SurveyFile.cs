namespace Birthspan.Files;

/// <summary>
/// Reads birth histories from a survey as it was downloaded (a file, or a folder or zip that holds one survey), or
/// from columns in memory.
/// </summary>
/// <remarks>
/// Format and layout are recognised from the content. A file that cannot give histories throws
/// <see cref="SurveyDataException"/>, and a wrong option or an unknown name <see cref="UsageException"/>.
/// </remarks>
public static class SurveyFile
{
    /// <summary>Reads a survey with all its details.</summary>
    public static BirthHistories Read(string path) => Read(path, new ReadOptions());

    /// <summary>Reads a survey with all its details, and with these variables for groups and domains.</summary>
    public static BirthHistories Read(string path, IReadOnlyList<string>? variables) =>
        Read(path, new ReadOptions { Variables = variables ?? [] });

    /// <summary>Reads one survey. A file that pools several is refused: use <see cref="ReadAll"/>.</summary>
    public static BirthHistories Read(string path, ReadOptions options)
    {
        ArgumentNullException.ThrowIfNull(path);
        ArgumentNullException.ThrowIfNull(options);
        var opener = new SurveyOpener(new FileOrigin(path), options, run: null);
        var survey = opener.OpenOne(ifPooled: $"Read it with SurveyFile.ReadAll, which gives the histories of each.");
        return survey.Histories;
    }

    /// <summary>Reads the file once, and gives the histories of each survey that it holds, one after another.</summary>
    public static IEnumerable<BirthHistories> ReadAll(string path, ReadOptions options)
    {
        ArgumentNullException.ThrowIfNull(path);
        ArgumentNullException.ThrowIfNull(options);
        return OpenAll(path, options).Select(survey => survey.Histories);
    }

    /// <summary>Opens one survey, to be asked many times. A file that pools several is refused.</summary>
    /// <param name="path">A file, or a folder or zip that holds one survey.</param>
    /// <param name="options">What to read at once. Other columns are read when an analysis first names them.</param>
    /// <param name="run">To cancel the reading, or to follow it.</param>
    /// <remarks>No file stays open. If the file changes afterwards, further columns are refused.</remarks>
    /// <example>
    /// <code>
    /// var survey = SurveyFile.Open("ZZIR62FL.DTA", new ReadOptions { Detail = SurveyDetail.None });
    /// Console.WriteLine(survey.Histories.Women);
    /// </code>
    /// </example>
    public static Survey Open(string path, ReadOptions? options = null, RunOptions? run = null)
    {
        ArgumentNullException.ThrowIfNull(path);
        var opener = new SurveyOpener(new FileOrigin(path), options, run);
        return opener.OpenOne(ifPooled: $"Open it with SurveyFile.OpenAll, which gives each survey.");
    }

    /// <summary>Reads the file once, and opens each survey that it holds, one after another.</summary>
    /// <inheritdoc cref="Open" path="/param"/>
    /// <remarks>Nothing is read until the first survey is asked for.</remarks>
    /// <example>
    /// <code>
    /// foreach (var survey in SurveyFile.OpenAll("pooled.dta"))
    /// {
    ///     Console.WriteLine(survey.Histories.Source.Name);
    /// }
    /// </code>
    /// </example>
    public static IEnumerable<Survey> OpenAll(string path, ReadOptions? options = null, RunOptions? run = null)
    {
        ArgumentNullException.ThrowIfNull(path);
        return OpenAllAsFlagged(path, options, run).Select(survey => SurveyOpener.Imputed(survey, options));
    }

    /// <summary>Opens a survey that is in memory, such as a data frame, with a file's layouts and checks.</summary>
    /// <param name="name">What tables and messages call the survey.</param>
    /// <param name="columns">Its columns, all of one length.</param>
    /// <param name="options">What to read at once. Other columns are read when an analysis first names them.</param>
    /// <param name="run">To cancel the reading, or to follow it.</param>
    /// <example>
    /// <code>
    /// var survey = SurveyFile.FromColumns("village",
    /// [
    ///     SurveyColumn.OfText("woman_id", ["a", "a", "b"]),
    ///     SurveyColumn.OfNumbers("woman_birth", [960, 960, 1032]),
    ///     SurveyColumn.OfNumbers("interview", [1386, 1386, 1387]),
    ///     SurveyColumn.OfDates("birth_date", [new DateOnly(2001, 3, 9), new DateOnly(2004, 7, 30), null]),
    /// ]);
    /// </code>
    /// </example>
    public static Survey FromColumns(
        string name,
        IReadOnlyList<SurveyColumn> columns,
        ReadOptions? options = null,
        RunOptions? run = null
    )
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(name);
        ArgumentNullException.ThrowIfNull(columns);
        var opener = new SurveyOpener(new MemoryOrigin(name, columns), options, run);
        return opener.OpenOne(ifPooled: $"Give the rows of one survey at a time.");
    }

    /// <summary>
    /// The same as <see cref="OpenAll"/>, but the dates that a survey flags as imputed stand. It is for a caller who
    /// will replace them herself, and go on if one survey has no flags.
    /// </summary>
    internal static IEnumerable<Survey> OpenAllAsFlagged(string path, ReadOptions? options, RunOptions? run)
    {
        var opener = new SurveyOpener(new FileOrigin(path), options, run);
        opener.ReadColumns();
        while (opener.HasNext)
        {
            yield return opener.OpenNext();
        }
    }
}
