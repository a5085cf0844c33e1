namespace Birthspan;

/// <summary>
/// Runs requests on an open survey: loads what they need, lends them its cache, and shares their passes.
/// </summary>
internal sealed class Executor(Survey survey, RunOptions run)
{
    /// <summary>
    /// False to leave out the margin of the last variable, for a caller who has it from another table.
    /// </summary>
    public bool HasLastMargin { get; init; } = true;

    public ResultTable Run(Request request) => Run(PreparedRequest.ForTable(request, CommandInput.Survey));

    public ResultTable Run(PreparedRequest prepared) =>
        prepared.Run(new Material(run) { Analysis = AnalysisOf(prepared) });

    /// <summary>Two tables, from one pass over the records if the catalogue says that they can share it.</summary>
    /// <remarks>The second table of a shared pass may have only its leading statistic.</remarks>
    public (ResultTable First, ResultTable Second) RunTogether(Request first, Request second)
    {
        var one = PreparedRequest.ForTable(first, CommandInput.Survey);
        var other = PreparedRequest.ForTable(second, CommandInput.Survey);
        string name = one.Call.Table.Name;
        bool differOnlyInTable = new PreparedRequest(second.WithTable(name)).Call.Request.Equals(
            one.Call.Request.WithTable(name)
        );
        if (
            first.Entry.SharedPass is not { } pass
            || !differOnlyInTable
            || (pass.First, pass.Second) != (name, other.Call.Table.Name)
        )
        {
            return (Run(one), Run(other));
        }

        var tables = pass.Compute(other.Call, AnalysisOf(other));
        return (tables.First.Noting(one.Notes), tables.Second.Noting(other.Notes));
    }

    public IntervalRows Export(PreparedRequest prepared)
    {
        run.Cancellation.ThrowIfCancellationRequested();
        var rows = ExportEntry.RowsOf(prepared.Call, AnalysisOf(prepared));
        rows.Notes = [.. prepared.Notes, .. rows.Notes];
        return rows;
    }

    /// <summary>The groups, domain and errors of a request, on histories that have all that it needs.</summary>
    public Analysis AnalysisOf(PreparedRequest prepared)
    {
        var histories = survey.Load(prepared.Variables.In(survey.Columns.Has), prepared.Detail, run);
        return prepared.AnalysisOf(histories) with
        {
            Columns = survey.Columns,
            Cache = survey.Cache,
            Run = run,
            HasLastMargin = HasLastMargin,
        };
    }
}
