namespace Birthspan;

/// <summary>
/// A survey's intervals one by one, with their design, for an analysis that goes on in another program.
/// </summary>
public sealed class IntervalRows
{
    private IntervalRows(Scope scope, List<Spell> spells, List<(Plan Plan, int End)> plans, Classifier[] kept)
    {
        Histories = scope.Histories;
        Weights = scope.Weights;
        Notes = [.. scope.Notes];
        LeftOut = scope.LeftOut;
        Spells = spells;
        Plans = plans;
        Kept = kept;
    }

    /// <summary>How many rows there are.</summary>
    public int Count => Spells.Count;

    /// <summary>What the user must know before analysing them.</summary>
    public IReadOnlyList<string> Warnings => [.. Notes.Select(note => note.ToString())];

    /// <summary>The records left out on the way from the file to these rows.</summary>
    public Ledger LeftOut { get; }

    /// <summary>The <see cref="Warnings"/>, with their ids and arguments.</summary>
    internal IReadOnlyList<Message> Notes { get; set; }

    internal BirthHistories Histories { get; }

    internal double[]? Weights { get; }

    internal List<Spell> Spells { get; }

    /// <summary>Each plan, and the row before which its intervals end; empty if the rows are all spells.</summary>
    internal List<(Plan Plan, int End)> Plans { get; }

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
        var names = keep.Distinct(StringComparer.OrdinalIgnoreCase);
        Classifier[] kept = [.. names.Select(typed => scope.ValuesIn(option: "keep", typed))];

        var selector = new Selector(scope, options.Selection);
        var spells = options.Plans.Count == 0 ? selector.Spells() : [];
        var plans = new List<(Plan Plan, int End)>();
        foreach (var plan in options.Plans.Distinct())
        {
            var intervals = selector.Intervals(plan, options.Point, options.Window);
            spells.AddRange(intervals.Select(interval => interval.Spell));
            plans.Add((plan, End: spells.Count));
        }

        scope.RequireRecords();
        WarnOfAbsentClusters(scope, spells);
        return new IntervalRows(scope, spells, plans, kept);
    }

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

    private static void WarnOfAbsentClusters(Scope scope, List<Spell> spells)
    {
        var histories = scope.Histories;
        int clusters = histories.Design.Clusters;
        int present = spells.Select(spell => histories.Cluster[spell.Woman]).Distinct().Count();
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
