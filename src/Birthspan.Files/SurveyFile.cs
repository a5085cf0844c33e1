using System.Runtime.CompilerServices;

namespace Birthspan.Files;

/// <summary>Reads birth histories from a survey as it was downloaded: a file, or a folder or zip that holds one survey.</summary>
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
    public static BirthHistories Read(string path, ReadOptions options) =>
        Build(Open(path, options, takesPooled: false));

    /// <summary>Reads the file once, and gives the histories of each survey that it holds, one after another.</summary>
    public static IEnumerable<BirthHistories> ReadAll(string path, ReadOptions options)
    {
        ArgumentNullException.ThrowIfNull(path);
        ArgumentNullException.ThrowIfNull(options);
        return Each();

        IEnumerable<BirthHistories> Each()
        {
            for (var surveys = Open(path, options, takesPooled: true); surveys.Count > 0; )
            {
                yield return Build(surveys);
            }
        }
    }

    private static BirthHistories Build(Queue<Func<SurveyRecords>> surveys)
    {
        const int ManyValues = 10_000_000;
        var records = Next(surveys);

        // The collector would keep the columns' room until after the histories are built, and so raise the peak by a quarter.
        if (records.Roles.Values.Sum(values => (long)values.Length) > ManyValues)
        {
            GC.Collect(GC.MaxGeneration, GCCollectionMode.Aggressive, blocking: true, compacting: true);
        }

        return HistoryBuilder.Build(records);
    }

    /// <summary>A survey leaves the queue as it is assembled, in a frame of its own, so that nothing keeps its columns alive.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static SurveyRecords Next(Queue<Func<SurveyRecords>> surveys) => surveys.Dequeue()();

    private static Queue<Func<SurveyRecords>> Open(string path, ReadOptions options, bool takesPooled)
    {
        ArgumentNullException.ThrowIfNull(path);
        ArgumentNullException.ThrowIfNull(options);
        if (options.MonthOffset is < -LayoutFile.LargestOffset or > LayoutFile.LargestOffset)
        {
            throw new UsageException(
                "--month-offset",
                $"{options.MonthOffset} months is more than any calendar differs by",
                "Give the months to add to every date, such as 92."
            );
        }

        using var finder = new SurveyFinder(path, options);
        var survey = finder.Find();
        var request = new Request(survey, options);
        var pool = new PooledSurveys(TableLoader.Load(survey, request, options.Progress), survey.Layout);
        if (pool.Count > 1 && !takesPooled)
        {
            throw new SurveyDataException(
                path,
                null,
                $"the file pools {pool.Count} surveys ({string.Join(", ", pool.Codes.Take(10))})",
                "Read it with SurveyFile.ReadAll, which gives the histories of each."
            );
        }

        string name = Path.GetFileName(Path.TrimEndingDirectorySeparator(Path.GetFullPath(path)));
        return new(
            Enumerable
                .Range(0, pool.Count)
                .Select(at =>
                    (Func<SurveyRecords>)(
                        () =>
                        {
                            var tables = pool.Take(at);
                            return RecordAssembler.Assemble(
                                tables,
                                survey,
                                request,
                                options,
                                pool.Count > 1 ? $"{name} {tables.Code}" : name
                            );
                        }
                    )
                )
        );
    }
}
