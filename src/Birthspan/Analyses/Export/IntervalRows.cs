namespace Birthspan;

/// <summary>
/// A survey's intervals, births or women one by one, with their design, for an analysis in another program.
/// </summary>
public sealed class IntervalRows
{
    private IntervalRows(Scope scope, ExportUnit unit, Classifier[] kept)
    {
        // Rows explain nothing, so a variable that later births can have changed needs no warning.
        scope.ExplainsIntervals = false;
        Unit = unit;
        Histories = scope.Histories;
        Weights = scope.Weights;
        Notes = [.. scope.Notes];
        LeftOut = scope.LeftOut;
        Kept = kept;
    }

    /// <summary>How many rows there are.</summary>
    public int Count => Unit == ExportUnit.Intervals ? Spells.Count : Others.Count;

    /// <summary>What the user must know before analysing them.</summary>
    public IReadOnlyList<string> Warnings => [.. Notes.Select(note => note.ToString())];

    /// <summary>The records left out on the way from the file to these rows.</summary>
    public Ledger LeftOut { get; }

    /// <summary>The <see cref="Warnings"/>, with their ids and arguments.</summary>
    internal IReadOnlyList<Message> Notes { get; set; }

    internal BirthHistories Histories { get; }

    internal double[]? Weights { get; }

    internal ExportUnit Unit { get; }

    /// <summary>The rows, if they are intervals.</summary>
    internal List<Spell> Spells { get; private init; } = [];

    /// <summary>The rows, if they are births or women.</summary>
    internal List<Episode> Others { get; private init; } = [];

    /// <summary>Each plan, and the row before which its intervals end; empty if the rows are all spells.</summary>
    internal List<(Plan Plan, int End)> Plans { get; private init; } = [];

    internal Classifier[] Kept { get; }

    /// <summary>The intervals in an analysis's domain.</summary>
    /// <param name="analysis">The survey, domain, orders and weights.</param>
    /// <param name="options">
    /// The plans and selection. With no plans, every closed and open interval is taken, as a life table takes them.
    /// </param>
    /// <param name="keep">
    /// Variables to give with each interval, from those that were read and the derived ones. One with cuts, such as
    /// <c>v133:0,1,7</c>, gives its groups.
    /// </param>
    public static IntervalRows Of(Analysis analysis, IntervalOptions options, IReadOnlyList<string> keep)
    {
        ArgumentNullException.ThrowIfNull(analysis);
        ArgumentNullException.ThrowIfNull(options);
        var scope = new Scope(analysis, UnitOfAnalysis.Spell);
        var kept = KeptIn(scope, keep);

        var selector = new Selector(scope, options.Selection);
        var spells = options.Plans.Count == 0 ? selector.Spells() : [];
        var plans = new List<(Plan Plan, int End)>();
        foreach (var plan in options.Plans.Distinct())
        {
            var intervals = selector.Intervals(plan, options.Point, options.Window);
            spells.AddRange(intervals.Select(interval => interval.Spell));
            plans.Add((plan, End: spells.Count));
        }

        scope.Domain.RequireRecords();
        WarnOfAbsentClusters(scope, spells);
        return new IntervalRows(scope, ExportUnit.Intervals, kept) { Spells = spells, Plans = plans };
    }

    internal static IntervalRows OfBirths(Analysis analysis, ChildSelection children, IReadOnlyList<string> keep)
    {
        var scope = new Scope(analysis, UnitOfAnalysis.Birth);
        return OfOthers(scope, ExportUnit.Births, KeptIn(scope, keep), children.Take(scope));
    }

    internal static IntervalRows OfWomen(Analysis analysis, IReadOnlyList<string> keep)
    {
        var scope = new Scope(analysis, UnitOfAnalysis.Woman);
        return OfOthers(scope, ExportUnit.Women, KeptIn(scope, keep), scope.Women());
    }

    internal Episode EpisodeOf(int row) => Unit == ExportUnit.Intervals ? Spells[row].Episode : Others[row];

    internal Plan PlanOf(int row)
    {
        foreach (var (plan, end) in Plans)
        {
            if (row < end)
            {
                return plan;
            }
        }

        return Spells[row].EndsInBirth ? Plan.Closed : Plan.Open;
    }

    /// <summary>The rows of a pool always say which survey they are from.</summary>
    private static Classifier[] KeptIn(Scope scope, IReadOnlyList<string> keep)
    {
        var names = scope.Histories.Source.IsPool ? keep.Prepend(SurveySource.SurveyVariable) : keep;
        return
        [
            .. names.Distinct(StringComparer.OrdinalIgnoreCase).Select(typed => scope.ValuesIn(option: "keep", typed)),
        ];
    }

    private static IntervalRows OfOthers<T>(Scope scope, ExportUnit unit, Classifier[] kept, List<T> records)
        where T : struct, IRecord
    {
        scope.Domain.RequireRecords();
        WarnOfAbsentClusters(scope, records);
        return new IntervalRows(scope, unit, kept) { Others = records.ConvertAll(record => record.Episode) };
    }

    private static void WarnOfAbsentClusters<T>(Scope scope, List<T> records)
        where T : struct, IRecord
    {
        var histories = scope.Histories;
        int clusters = histories.Design.Clusters;
        int present = records.Select(record => histories.Cluster[record.Woman]).Distinct().Count();
        int absent = clusters - present;
        if (absent > 0)
        {
            string have = absent == 1 ? "has" : "have";
            scope.Warn(
                "clusters-without-rows",
                $"{Wording.Count(absent)} of the design's {Wording.Count(clusters)} clusters {have} no row, "
                    + $"so standard errors worked out from these rows alone will differ a little from Birthspan's."
            );
        }
    }
}
