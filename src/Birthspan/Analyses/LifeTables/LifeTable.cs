namespace Birthspan;

/// <summary>
/// Life tables of the wait to the next birth, in which closed intervals are births and open ones are censored.
/// </summary>
public static class LifeTable
{
    private const string Command = "lifetable";

    private static readonly KeyColumn Month = new("month");

    /// <summary>
    /// The quartiles (<c>q1</c>, <c>median</c>, <c>q3</c>), <c>quintum</c>, <c>trimean</c>, <c>restricted-mean</c>,
    /// <c>trapezoid-mean</c> and <c>implied-rate</c>; by order, unless the analysis has groups.
    /// </summary>
    /// <example>
    /// <code>
    /// var table = LifeTable.Summary(new Analysis(histories));
    /// var median = table.Find("median", ("order", "2"));
    /// </code>
    /// </example>
    public static ResultTable Summary(Analysis analysis, LifeTableOptions? options = null)
    {
        options ??= new LifeTableOptions();
        var summary = new WaitSummary(options.Method, options.Months) { HasTrimean = !analysis.Run.SparesRare };
        return SummaryOf(Tabulate(analysis, options, summary, ownKeys: []), options);
    }

    /// <summary>
    /// For each <c>month</c>: the weight <c>at-risk</c>, the <c>hazard</c>, and the <c>survival</c> to its start.
    /// </summary>
    public static ResultTable Survival(Analysis analysis, LifeTableOptions? options = null)
    {
        options ??= new LifeTableOptions();
        var tabulation = Tabulate(analysis, options, new WaitTable(options.Method, options.Months), [Month]);
        return SurvivalOf(tabulation, options);
    }

    /// <summary>
    /// For each variable in turn: its groups' <c>quintum</c>, their <c>difference</c> from the first, and the
    /// <c>p-value</c> of no difference.
    /// </summary>
    public static ResultTable Differences(Analysis analysis, LifeTableOptions? options = null) =>
        Compare(analysis, options ?? new LifeTableOptions(), handover: null);

    /// <summary>The summary, and the <c>survival</c> rows of the other table, from one pass over the spells.</summary>
    internal static (ResultTable Summary, ResultTable Survival) WithCurves(
        Analysis analysis,
        LifeTableOptions options,
        Handover? handover = null
    )
    {
        var summary = new WaitSummary(options.Method, options.Months) { HasCurve = true };
        var both = Tabulate(analysis, options, summary, ownKeys: [], handover);
        var summaries = both.Part(row => !row.Is(LifeTableMeasures.Survival));
        var curves = both.Part(row => row.Is(LifeTableMeasures.Survival), Month);
        return (SummaryOf(summaries, options), SurvivalOf(curves, options));
    }

    /// <summary>Those two and the differences, for life tables of five years or more.</summary>
    internal static ResultTable[] WithCurvesAndDifferences(Analysis analysis, LifeTableOptions options)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(options.Months, Quintum.FiveYears);

        // The last cell of a life table holds all the later exits.
        int cells = SurvivalCurve.Cells(Quintum.FiveYears);
        var handover = new Handover(cells, cellOf: cell => Math.Min(cell, cells - 1));
        var (summary, survival) = WithCurves(analysis, options, handover);
        return [summary, survival, Compare(analysis, options, handover)];
    }

    private static ResultTable Compare(Analysis analysis, LifeTableOptions options, Handover? handover)
    {
        var scope = new Scope(analysis, UnitOfAnalysis.Spell);
        var comparison = new Comparison(scope) { Handover = handover };
        comparison.Add(Spells(scope, options, comparison.Variables), new Quintum(options.Method));
        return comparison.Table(
            Command,
            title: "Differences in the share with a next birth within five years",
            LifeTableSentences.OfTable(options)
        );
    }

    private static Tabulation Tabulate(
        Analysis analysis,
        LifeTableOptions options,
        Estimator<Spell> estimator,
        KeyColumn[] ownKeys,
        Handover? handover = null
    )
    {
        SurvivalCurve.CheckMonths(options.Months);
        var scope = new Scope(analysis, UnitOfAnalysis.Spell);
        var tabulation = new Tabulation(scope, defaultBy: "order") { OwnKeys = ownKeys, Handover = handover };
        tabulation.Add(Spells(scope, options, tabulation.Groupings), estimator);
        return tabulation;
    }

    private static ResultTable SummaryOf(Tabulation tabulation, LifeTableOptions options) =>
        tabulation.Table(
            Command,
            name: "summary",
            title: "Wait to the next birth",
            LifeTableSentences.OfSummary(options)
        );

    private static ResultTable SurvivalOf(Tabulation tabulation, LifeTableOptions options) =>
        tabulation.Table(
            Command,
            name: "survival",
            title: "Share still without a next birth, by month",
            LifeTableSentences.OfTable(options)
        );

    private static RecordSource<Spell> Spells(Scope scope, LifeTableOptions options, IEnumerable<Grouping> groupings)
    {
        bool isLastOnly = options.Intervals == LifeTableIntervals.LastClosedOpen;
        if (isLastOnly)
        {
            scope.Warn(LifeTableSentences.LastClosedIsBiased);
        }

        if (groupings.Any(grouping => grouping.Classifier.RestsOn("period")))
        {
            scope.Warn(LifeTableSentences.EarlyPeriodsAreYoung);
        }

        var selector = new Selector(scope, options.Selection);
        return isLastOnly
            ? selector.SourceOfSpells(lastClosedOnly: true)
            : selector.Reading("spells", own => own.SourceOfSpells());
    }
}
