namespace Birthspan;

/// <summary>Life tables of the wait to the next birth, in which closed intervals are births and open ones are censored.</summary>
public static class LifeTable
{
    /// <summary>
    /// The quartiles (<c>q1</c>, <c>median</c>, <c>q3</c>), <c>quintum</c>, <c>trimean</c>, <c>restricted-mean</c>, <c>trapezoid-mean</c>
    /// and <c>implied-rate</c>; by order, unless the analysis has groups.
    /// </summary>
    public static ResultTable Summary(Analysis analysis, LifeTableOptions? options = null)
    {
        options ??= new();
        return SummaryOf(Tabulate(analysis, options, new WaitSummary(options.Method, options.Months)), options);
    }

    /// <summary>For each <c>month</c>: the weight <c>at-risk</c>, the <c>hazard</c>, and the <c>survival</c> to its start.</summary>
    public static ResultTable Survival(Analysis analysis, LifeTableOptions? options = null)
    {
        options ??= new();
        return SurvivalOf(
            Tabulate(analysis, options, new WaitTable(options.Method, options.Months), new KeyColumn("month")),
            options
        );
    }

    /// <summary>The summary, and the <c>survival</c> rows of the other table, from one pass over the intervals.</summary>
    internal static (ResultTable Summary, ResultTable Survival) WithCurves(Analysis analysis, LifeTableOptions options)
    {
        var both = Tabulate(analysis, options, new WaitSummary(options.Method, options.Months) { HasCurve = true });
        return (
            SummaryOf(both.Part(row => row.Statistic != "survival"), options),
            SurvivalOf(both.Part(row => row.Statistic == "survival", new KeyColumn("month")), options)
        );
    }

    /// <summary>For each variable in turn: its groups' <c>quintum</c>, their <c>difference</c> from the first, and the <c>p-value</c> of no difference.</summary>
    public static ResultTable Differences(Analysis analysis, LifeTableOptions? options = null)
    {
        options ??= new();
        var scope = new Scope(analysis, UnitOfAnalysis.Spell);
        var comparison = new Comparison(scope);
        comparison.Add(Spells(scope, options), new Quintum(options.Method));
        return comparison.Table(
            "lifetable",
            "Differences in the share with a next birth within five years",
            Describe(options)
        );
    }

    private static Tabulation Tabulate(
        Analysis analysis,
        LifeTableOptions options,
        Estimator<Spell> estimator,
        params KeyColumn[] ownKeys
    )
    {
        SurvivalCurve.CheckMonths(options.Months);
        var scope = new Scope(analysis, UnitOfAnalysis.Spell);
        var tabulation = new Tabulation(scope, "order") { OwnKeys = ownKeys };
        tabulation.Add(Spells(scope, options), estimator);
        return tabulation;
    }

    private static ResultTable SummaryOf(Tabulation tabulation, LifeTableOptions options) =>
        tabulation.Table(
            "lifetable",
            "summary",
            "Wait to the next birth",
            $"{Describe(options)} Quartiles are interpolated within their month, and their limits follow Woodruff (1952). The quintum is the share with a next birth within 60 months, "
                + "and the trimean is (q1 + 2 × median + q3)/4 of those births (Rodríguez and Hobcraft 1980), with a jackknife error. "
                + $"The restricted mean counts no wait beyond {Wording.Count(options.Months)} months."
        );

    private static ResultTable SurvivalOf(Tabulation tabulation, LifeTableOptions options) =>
        tabulation.Table("lifetable", "survival", "Share still without a next birth, by month", Describe(options));

    private static List<Spell> Spells(Scope scope, LifeTableOptions options)
    {
        bool isLastOnly = options.Intervals == LifeTableIntervals.LastClosedOpen;
        scope.Warn(
            isLastOnly
                ? "A table of last closed and open intervals is biased: it drops the births of women who went on to more, so it shows waits that are too long for any population."
                : null
        );
        scope.Warn(
            Analysis.VariablesIn(scope.Analysis.By, []).Contains("period", StringComparer.OrdinalIgnoreCase)
                ? "Early periods hold only women who were then young, so their waits look short even if nothing has changed. birthspan trends compares periods at the same ages."
                : null
        );
        var selector = new Selector(scope, options.Selection);
        return isLastOnly ? selector.Spells(lastClosedOnly: true) : selector.Reading("spells", own => own.Spells());
    }

    private static string Describe(LifeTableOptions options) =>
        (
            options.Method == LifeTableMethod.Actuarial
                ? "An actuarial life table by single months (Srinivasan 1980, section 3.3.2)"
                : "A product-limit life table by single months (Kaplan and Meier 1958)"
        )
        + $" takes {(options.Intervals == LifeTableIntervals.LastClosedOpen ? "each woman's last closed interval as a birth" : "closed intervals as births")} and open intervals as censored. "
        + $"Twins are one delivery.{options.Selection.Describe()}";
}
