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

    /// <summary>The series to which its requests belong, if any.</summary>
    public RequestSeries? Series { get; init; }

    public ResultTable Run(Request request) => Run(PreparedRequest.ForTable(request, CommandInput.Survey));

    public ResultTable Run(PreparedRequest prepared) =>
        prepared.Run(new Material(run) { Analysis = AnalysisOf(prepared) });

    /// <summary>Some tables, from one pass over the records if the catalogue says that they can share it.</summary>
    /// <remarks>The second table of a shared pass may have only its leading statistic.</remarks>
    public ResultTable[] RunTogether(params Request[] requests)
    {
        var prepared = Array.ConvertAll(requests, request => PreparedRequest.ForTable(request, CommandInput.Survey));
        string[] names = Array.ConvertAll(prepared, each => each.Call.Table.Name);
        var pass = requests[0].Entry.SharedPasses.FirstOrDefault(shared => shared.Tables.SequenceEqual(names));

        bool DiffersOnlyInTable(Request request) =>
            new PreparedRequest(request.WithTable(names[0])).Call.Request.Equals(
                prepared[0].Call.Request.WithTable(names[0])
            );

        if (pass is null || !requests.Skip(1).All(DiffersOnlyInTable))
        {
            return Array.ConvertAll(prepared, Run);
        }

        var tables = pass.Compute(prepared[^1].Call, AnalysisOf(prepared[^1]));
        return [.. tables.Zip(prepared, (table, each) => table.Noting(each.Notes))];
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
            Cache = Series?.Cache ?? survey.Cache,
            Run = run,
            HasLastMargin = HasLastMargin,
        };
    }
}
