namespace Birthspan.Cli;

/// <summary>A command that gives one table of each survey. It turns its own options into a <see cref="Job"/>; the rest is done here.</summary>
internal abstract class SurveyCommand : BirthspanCommand
{
    private readonly SurveySettings surveys;
    private readonly AnalysisSettings analysis;

    protected SurveyCommand(string name, string description, params string[] examples)
        : base(name, description, examples)
    {
        analysis = new(this);
        Output = new(this);
        surveys = new(this);
    }

    protected TableOutput Output { get; }

    public sealed override int Run(Call call)
    {
        var job = Prepare(call);
        var analysisOf = analysis.Of(call);
        var write = Output.Of(call, surveys.Inputs(call), isPartial: () => surveys.Omissions.Any());
        var (tables, exitCode) = surveys.ForEach(
            call,
            analysis.Variables(call).Union(job.Variables),
            job.Detail,
            (histories, _) => job.Analyse(analysisOf(histories))
        );
        if (tables.Count > 0)
        {
            write(
                tables.Count == 1 && exitCode == ExitCode.Done
                    ? tables[0].Result
                    : ResultTable.Stack("survey", tables, surveys.Omissions)
            );
        }

        return exitCode;
    }

    /// <summary>The survey, for a table that has no groups and no domain.</summary>
    protected static BirthHistories WholeFile(Analysis analysis, string table) =>
        analysis is { By: [], Where: [], Orders: [] }
            ? analysis.Histories
            : throw new UsageException(
                table,
                "this describes the whole file, and takes no --by, --where or --orders",
                "For counts by group, see the n of intervals or lifetable."
            );

    /// <summary>Reads the command's own options, before any file is opened.</summary>
    protected abstract Job Prepare(Call call);
}

/// <summary>What to do with each survey.</summary>
/// <param name="Analyse">The one call to the library.</param>
/// <param name="Detail">The parts of the survey that it needs.</param>
internal sealed record Job(Func<Analysis, ResultTable> Analyse, SurveyDetail Detail = SurveyDetail.None)
{
    /// <summary>Variables to read, beyond those of <c>--by</c> and <c>--where</c>.</summary>
    public IReadOnlyList<string> Variables { get; init; } = [];
}
