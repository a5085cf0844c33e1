using System.Runtime.CompilerServices;

namespace Birthspan.Files;

/// <summary>The first reading of a file: it reads the columns once, and builds each survey that they hold.</summary>
internal sealed class SurveyOpener(SurveyOrigin origin, ReadOptions? options, RunOptions? run)
{
    private const int MostCodesListed = 10;

    private readonly ReadOptions options = options ?? new ReadOptions();
    private readonly RunOptions run = run ?? RunOptions.Unwatched;

    /// <summary>The columns that were read; null once the last survey has taken its own.</summary>
    private FirstReading? reading;
    private int opened;

    public bool HasNext => reading is not null;

    /// <summary>A survey whose flagged dates have been replaced, if some options ask for that.</summary>
    public static Survey Imputed(Survey survey, ReadOptions? options) =>
        options is null ? survey : survey.Imputed(options.Impute, options.Seed);

    /// <summary>Reads the columns and opens their survey.</summary>
    /// <param name="ifPooled">The remedy if they hold several.</param>
    public Survey OpenOne(Phrase ifPooled)
    {
        ReadColumns();
        RefusePooled(ifPooled);
        return Imputed(OpenNext(), options);
    }

    /// <remarks>It has a frame of its own, so that nothing but the field keeps the columns alive.</remarks>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public void ReadColumns()
    {
        run.Cancellation.ThrowIfCancellationRequested();
        RefuseImpossibleOffset();
        reading = origin.ReadFirst(options, Read);
    }

    public Survey OpenNext()
    {
        run.Cancellation.ThrowIfCancellationRequested();
        var (records, detail, columns) = AssembleNext();
        return new Survey(LaterReader.Build(records, run), detail, columns);
    }

    private FirstReading Read(FoundSurvey survey)
    {
        var plan = ReadPlan.First(survey.Outline, options);
        string stage = $"Reading {origin.ShortName}";
        run.Reach(stage, share: 0);
        var tables = TableLoader.Load(survey, plan, share =>
        {
            options.Progress?.Report(share);
            run.Reach(stage, share);
        });
        run.Reach(stage, share: 1);

        var pool = new PooledSurveys(tables, survey.Layout);
        return new FirstReading(survey.Outline, plan, pool, SourceOf(survey), ColumnList.Of(survey));
    }

    private SurveySource SourceOf(FoundSurvey survey)
    {
        bool isOnDisk = survey.Women.Entrance is not null;
        return new SurveySource(origin.ShortName, survey.Women.Reader.Format, survey.Layout.Name)
        {
            Bytes = isOnDisk
                ? survey.Tables.DistinctBy(table => table.Header.File).Sum(table => table.BytesOnDisk)
                : null,
            Files = isOnDisk ? [.. survey.Tables.Select(table => table.Header.File).Distinct()] : [],
            IsOfKnownFamily = !survey.Layout.IsUsersOwn,
            FilesRead = survey.FilesRead(origin.ShortName),
            Notes =
            [
                .. survey.Notes,
                .. survey.ReadersNotes,
                .. IdleOptions.Of(survey.Tables, options.Sheet, options.Encoding),
            ],
        };
    }

    /// <remarks>It has a frame of its own, so that the columns go before the last histories are built.</remarks>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private (SurveyRecords Records, SurveyDetail Detail, ColumnSource Columns) AssembleNext()
    {
        var (outline, plan, pool, source, columnList) = reading!;
        int place = opened;
        opened++;
        if (opened >= pool.Count)
        {
            reading = null;
        }

        var tables = pool.Take(place);
        source = source with { Code = tables.Code };
        if (pool.Count > 1)
        {
            source = source with { Name = $"{source.Name} {tables.Code}" };
        }

        var dates = new DateOptions(options.Dates, options.MonthOffset)
        {
            Impute = options.Impute,
            Seed = options.Seed,
        };
        var records = RecordAssembler.Assemble(tables, outline.Layout, plan, dates, source);
        var later = new LaterReader(origin, outline, source, dates, new PlaceInPool(place, tables.RowsInFile));
        return (
            records,
            plan.Detail,
            new ColumnSource(columnList, later.Load) { Has = later.Has, ReadAhead = later.ReadAhead }
        );
    }

    private void RefuseImpossibleOffset()
    {
        if (options.MonthOffset is < -Layout.LargestOffset or > Layout.LargestOffset)
        {
            throw new UsageException(
                id: "impossible-month-offset",
                place: Mention.Option("month-offset"),
                cause: $"{options.MonthOffset} months is more than any calendar differs by",
                remedy: $"Give the months to add to every date, such as 92."
            );
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void RefusePooled(Phrase remedy)
    {
        var pool = reading!.Pool;
        if (pool.Count > 1)
        {
            string codes = string.Join(", ", pool.Codes.Take(MostCodesListed));
            throw new SurveyDataException(
                id: "pooled-surveys",
                origin.Name,
                place: null,
                cause: $"the file pools {pool.Count} surveys ({codes})",
                remedy
            );
        }
    }

    private sealed record FirstReading(
        SurveyOutline Outline,
        ReadPlan Plan,
        PooledSurveys Pool,
        SurveySource Source,
        IReadOnlyList<(string Name, string? Label)> Columns
    );
}
