namespace Birthspan.Validation;

/// <summary>How often the limits of one statistic held the truth, over all the rows of a table that have it.</summary>
internal sealed class Hits
{
    private readonly Dictionary<string, double> truths;
    private readonly Lock counting = new();

    private Hits(Request request, string statistic, IEnumerable<ResultRow> trueRows)
    {
        Request = request;
        Statistic = statistic;
        truths = trueRows.ToDictionary(KeyOf, row => row.Estimate.Value!.Value);
    }

    public Request Request { get; }

    public string Statistic { get; }

    /// <summary>The rows that had a limit, whatever their status.</summary>
    public int Limited { get; private set; }

    /// <summary>Those of them that held the truth.</summary>
    public int CoveringOfAll { get; private set; }

    /// <summary>The rows that had a limit and were marked <c>ok</c>.</summary>
    public int Ok { get; private set; }

    /// <summary>Those of them that held the truth.</summary>
    public int Covering { get; private set; }

    /// <summary>The samples that had a row marked <c>ok</c>. Rows of one sample are not independent.</summary>
    public int Samples { get; private set; }

    public double Share => (double)Covering / Ok;

    /// <summary>One count for each statistic that has a value in the population.</summary>
    public static IEnumerable<Hits> For(Request request, ResultTable truth) =>
        truth
            .Rows.Where(row => row.Estimate.Value is not null)
            .GroupBy(row => row.Statistic, (statistic, rows) => new Hits(request, statistic, rows));

    /// <summary>Counts the rows of one sample. Several threads may do so at once.</summary>
    public void Add(ResultTable table)
    {
        var limited = table
            .Rows.Where(row => row.Statistic == Statistic && HasLimit(row.Estimate) && truths.ContainsKey(KeyOf(row)))
            .ToList();
        var ok = limited.FindAll(row => row.Estimate.Status == Status.Ok);
        lock (counting)
        {
            Limited += limited.Count;
            Ok += ok.Count;
            CoveringOfAll += limited.Count(Covers);
            Covering += ok.Count(Covers);
            Samples += Math.Min(1, ok.Count);
        }
    }

    private static string KeyOf(ResultRow row) => string.Join('|', row.Keys.Select(key => key.Code));

    private static bool HasLimit(Estimate estimate) => estimate.Lower is not null || estimate.Upper is not null;

    /// <summary>A limit that the curve does not reach leaves that side open.</summary>
    private bool Covers(ResultRow row)
    {
        double truth = truths[KeyOf(row)];
        bool misses = row.Estimate.Lower > truth || row.Estimate.Upper < truth;
        return !misses;
    }
}
