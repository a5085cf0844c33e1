namespace Birthspan;

/// <summary>A survey's intervals one by one, with their design, for an analysis that goes on in another program.</summary>
public sealed class IntervalRows
{
    private IntervalRows(Scope scope, List<Spell> spells, List<(Plan Plan, int End)> plans, Classifier[] kept)
    {
        (Histories, Weights, Spells, Plans, Kept) = (scope.Histories, scope.Weights, spells, plans, kept);
        (Warnings, LeftOut) = (scope.Warnings, scope.LeftOut);
    }

    /// <summary>How many rows there are.</summary>
    public int Count => Spells.Count;

    /// <summary>What the user must know before analysing them.</summary>
    public IReadOnlyList<string> Warnings { get; }

    /// <summary>The records left out on the way from the file to these rows.</summary>
    public Ledger LeftOut { get; }

    internal BirthHistories Histories { get; }

    internal double[]? Weights { get; }

    internal List<Spell> Spells { get; }

    /// <summary>Each plan, and the row before which its intervals end; empty if the rows are all spells.</summary>
    internal List<(Plan Plan, int End)> Plans { get; }

    internal Classifier[] Kept { get; }

    /// <summary>The intervals in an analysis's domain.</summary>
    /// <param name="analysis">The survey, domain, orders and weights.</param>
    /// <param name="options">The plans and selection. With no plans, every closed and open interval is taken, as a life table takes them.</param>
    /// <param name="keep">Variables to give with each interval, from those that were read and the derived ones.</param>
    public static IntervalRows Of(Analysis analysis, IntervalOptions options, IReadOnlyList<string> keep)
    {
        ArgumentNullException.ThrowIfNull(analysis);
        ArgumentNullException.ThrowIfNull(options);
        var scope = new Scope(analysis, UnitOfAnalysis.Spell);
        var histories = scope.Histories;
        Classifier[] kept =
        [
            .. keep.Distinct(StringComparer.OrdinalIgnoreCase).Select(name => Classifier.Find(histories, name)),
        ];
        var selector = new Selector(scope, options.Selection);
        var spells = options.Plans.Count == 0 ? selector.Spells() : [];
        var plans = new List<(Plan, int)>();
        foreach (var plan in options.Plans.Distinct())
        {
            spells.AddRange(selector.Intervals(plan, options.Point, options.Window).Select(interval => interval.Spell));
            plans.Add((plan, spells.Count));
        }

        scope.RequireRecords();
        int absent =
            histories.Design.Clusters - spells.Select(spell => histories.Cluster[spell.Woman]).Distinct().Count();
        scope.Warn(
            absent == 0
                ? null
                : $"{Wording.Count(absent)} of the design's {Wording.Count(histories.Design.Clusters)} clusters {(absent == 1 ? "has" : "have")} no row, "
                    + "so standard errors worked out from these rows alone will differ a little from Birthspan's."
        );
        return new(scope, spells, plans, kept);
    }

    internal Plan PlanOf(int row) =>
        Plans.Count > 0 ? Plans.Find(plan => row < plan.End).Plan
        : Spells[row].EndsInBirth ? Plan.Closed
        : Plan.Open;
}
