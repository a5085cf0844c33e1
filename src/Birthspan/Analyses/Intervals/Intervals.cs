namespace Birthspan;

/// <summary>The lengths of birth intervals under each ascertainment plan.</summary>
public static class Intervals
{
    private const string Command = "intervals";

    private static readonly string[] ByOrder = ["order"];
    private static readonly KeyColumn MonthsKey = new("months");

    /// <summary>
    /// The <c>mean</c>, <c>sd</c> and <c>median</c>, in months; by order, unless the analysis has groups.
    /// </summary>
    /// <example>
    /// <code>
    /// var table = Intervals.Summary(new Analysis(histories) { By = ["residence"] });
    /// var mean = table.Find("mean", ("plan", "closed"), ("residence", "all"));
    /// </code>
    /// </example>
    public static ResultTable Summary(Analysis analysis, IntervalOptions? options = null)
    {
        var (plans, grouping) = Begin(analysis, options);

        var tabulation =
            grouping is null && TakesAnyLength(analysis)
                ? plans.Run(
                    new LengthSummary(ByMonth.LongestPossible(analysis.Histories, plans.Options.Selection), grouping),
                    ByOrder
                )
                : plans.Run(EstimatorOf, ByOrder);
        return SummaryOf(tabulation, plans);

        LengthSummary EstimatorOf(List<Interval> intervals)
        {
            grouping?.WarnOfTopClass(plans.Scope, intervals);
            return new LengthSummary(ByMonth.Longest(intervals), grouping);
        }
    }

    /// <summary>The <c>share</c> of intervals in each class of <c>months</c>.</summary>
    public static ResultTable Distribution(Analysis analysis, IntervalOptions? options = null)
    {
        var (plans, grouping) = Begin(analysis, options);
        var shares = new ClassShares(grouping?.Classes ?? new Classes(plans.Options.Breaks));
        return DistributionOf(plans.Run(shares, ByOrder, MonthsKey), plans);
    }

    /// <summary>The <c>count</c> and <c>share</c> of intervals of each single length.</summary>
    public static ResultTable Months(Analysis analysis, IntervalOptions? options = null)
    {
        var (plans, _) = Begin(analysis, options);
        var tabulation = plans.Run(intervals => new MonthShares(ByMonth.Longest(intervals)), ByOrder, MonthsKey);
        return tabulation.Table(Command, name: "months", title: "Birth intervals by single months", plans.Methods());
    }

    /// <summary>
    /// Each group's <c>mean</c> at the whole domain's distribution of <see cref="IntervalOptions.Standardize"/>.
    /// </summary>
    public static ResultTable Standardized(Analysis analysis, IntervalOptions? options = null) =>
        Standardize(analysis, options, handover: null);

    /// <summary>
    /// For each variable in turn: its groups' <c>mean</c>, their <c>difference</c> from the first, and the
    /// <c>p-value</c> of no difference.
    /// </summary>
    public static ResultTable Differences(Analysis analysis, IntervalOptions? options = null) =>
        Compare(analysis, options, handover: null);

    /// <summary>
    /// Pearson's r of length <c>with-order</c>, and <c>with-rate</c>: order per month since first union.
    /// </summary>
    public static ResultTable Correlation(Analysis analysis, IntervalOptions? options = null)
    {
        var (plans, _) = Begin(analysis, options);
        var correlation = new LengthCorrelation(analysis.Histories);
        var tabulation = plans.Run(CorrelationOf, defaultBy: []);
        var method = new Message(
            "length-correlations",
            $"The figures are Pearson's correlations of length with order, and with order per month since first union "
                + $"(Srinivasan 1980, section 2.2).",
            Works.Srinivasan1980
        );
        return tabulation.Table(
            Command,
            name: "correlation",
            title: "Correlation of interval length with fertility",
            [.. plans.Methods(), method]
        );

        LengthCorrelation CorrelationOf(List<Interval> intervals)
        {
            int withoutRate = intervals.Count(interval => correlation.MonthsInUnion(interval.Woman) is null);
            plans.Scope.LeftOut.Add("intervals, for with-rate", "no-months-in-union", withoutRate);
            return correlation;
        }
    }

    /// <summary>Each group's <c>mean</c>, less what its mix of the standard's categories explains.</summary>
    internal static ResultTable Indirect(Analysis analysis, IntervalOptions options)
    {
        var (plans, grouping) = Begin(analysis, options);
        var standard = StandardOf(plans, table: "indirect");
        var tabulation = plans.Run(MeanOf, ByOrder);
        var method = new Message(
            "indirect-standardisation",
            $"A group's figure is the mean of all the plan's intervals, plus the mean difference of its own from "
                + $"all those of the same {standard.Names}, whose means are taken as fixed."
        );
        return tabulation.Table(
            Command,
            name: "indirect",
            title: $"Mean birth interval in months, standardised indirectly by {standard.Names}",
            [.. MethodsOfMeans(plans), method]
        );

        IndirectMean MeanOf(List<Interval> intervals)
        {
            grouping?.WarnOfTopClass(plans.Scope, intervals);
            return new IndirectMean(intervals, plans.Scope, standard, grouping);
        }
    }

    /// <summary>The differences and the standardised means, from one pass over the intervals.</summary>
    internal static (ResultTable Differences, ResultTable Standardized) WithStandardized(
        Analysis analysis,
        IntervalOptions options
    )
    {
        // Each category of the standard has the cells of a mean.
        int cells = new MeanLength(grouping: null).Cells;
        var handover = new Handover(cells, cellOf: cell => cell % cells);
        var standardized = Standardize(analysis, options, handover);
        return (Compare(analysis, options, handover), standardized);
    }

    /// <summary>The summary and the distribution, from one pass over the intervals if they have a grouping.</summary>
    internal static (ResultTable Summary, ResultTable Distribution) WithDistribution(
        Analysis analysis,
        IntervalOptions options
    )
    {
        var (plans, grouping) = Begin(analysis, options);
        if (grouping is null || !TakesAnyLength(analysis) || !analysis.HasLastMargin)
        {
            return (Summary(analysis, options), Distribution(analysis, options));
        }

        int longest = ByMonth.LongestPossible(analysis.Histories, plans.Options.Selection);
        var both = plans.Run(new LengthSummary(longest, grouping) { Classes = grouping.Classes }, ByOrder);
        var shares = both.Part(row => row.Is(LengthMeasures.Share), MonthsKey);
        grouping.WarnOfTopClass(plans.Scope, shares.Rows);
        var summary = SummaryOf(both.Part(row => !row.Is(LengthMeasures.Share)), plans);

        // The two have one scope, but some of its warnings are about the mean, the sd or the median.
        string[] ofSummary =
        [
            SixMonthGrouping.TopClassHeavy,
            MissingErrorNotes.LimitNotReached.Id,
            MissingErrorNotes.NoSpread.Id,
            MissingErrorNotes.Unstable.Id,
        ];
        var distribution = DistributionOf(shares, plans);
        Message[] notes = [.. distribution.Notes.Where(note => !ofSummary.Contains(note.Id))];
        return (summary, new ResultTable(distribution, distribution.Keys, distribution.Rows) { Notes = notes });
    }

    /// <summary>Whether there can be a cell for every possible length, so that the longest need not be found.</summary>
    /// <remarks>A jackknife's work grows with its cells.</remarks>
    private static bool TakesAnyLength(Analysis analysis) =>
        analysis.Variance != VarianceMethod.Jackknife && analysis.Histories.Given is null;

    private static ResultTable SummaryOf(Tabulation tabulation, PlanTable plans)
    {
        var median = new Message(
            "median-interpolated",
            $"The median is interpolated within its month, and its confidence interval follows Woodruff (1952).",
            Works.Woodruff1952
        );
        return tabulation.Table(
            Command,
            name: "summary",
            title: "Length of birth intervals, in months",
            [.. MethodsOfMeans(plans), median]
        );
    }

    private static ResultTable DistributionOf(Tabulation tabulation, PlanTable plans) =>
        tabulation.Table(Command, name: "distribution", title: "Distribution of birth intervals", plans.Methods());

    private static ResultTable Standardize(Analysis analysis, IntervalOptions? options, Handover? handover)
    {
        var (plans, grouping) = Begin(analysis, options);
        plans.Handover = handover;
        var standard = StandardOf(plans, table: "standardized");
        var tabulation = plans.Run(MeanOf, ByOrder);
        WarnOfLackingCategories(plans.Scope, tabulation.Rows);
        string variables = standard.Names;
        var method = new Message(
            "direct-standardisation",
            $"A group's means within {variables} are averaged with the shares of all the plan's intervals, "
                + $"which are taken as fixed."
        );
        return tabulation.Table(
            Command,
            name: "standardized",
            title: $"Mean birth interval in months, standardised by {variables}",
            [.. MethodsOfMeans(plans), method]
        );

        StandardizedMean MeanOf(List<Interval> intervals)
        {
            grouping?.WarnOfTopClass(plans.Scope, intervals);
            return StandardizedMean.AtDistributionOf(intervals, plans.Scope, standard, grouping);
        }
    }

    private static ResultTable Compare(Analysis analysis, IntervalOptions? options, Handover? handover)
    {
        var (plans, grouping) = Begin(analysis, options);
        var comparison = new Comparison(plans.Scope, PlanTable.Column) { Handover = handover };
        foreach (var plan in plans.Plans)
        {
            var intervals = plans.Take(plan).ToList();
            grouping?.WarnOfTopClass(plans.Scope, intervals);
            comparison.Add(intervals, new MeanLength(grouping), PlanTable.KeyOf(plan));
        }

        return comparison.Table(Command, "Differences in the mean birth interval, in months", MethodsOfMeans(plans));
    }

    private static CrossedCategories StandardOf(PlanTable plans, string table)
    {
        var typed = plans.Options.Standardize;
        Grouping[] variables = [.. typed.Select(variable => plans.Scope.GroupingIn(option: "standardize", variable))];
        if (plans.Scope.Analysis.By.Count == 0 && typed.Contains("order"))
        {
            throw new UsageException(
                id: "no-groups-to-standardize",
                place: Mention.Option("table", table),
                cause: $"there are no groups to compare at one distribution of order",
                remedy: $"Name them, like {Mention.Option("by", "education")}."
            );
        }

        return new CrossedCategories(variables);
    }

    private static void WarnOfLackingCategories(Scope scope, List<ResultRow> rows)
    {
        if (rows.Exists(row => row.Estimate is { Value: null, N: > 0 }))
        {
            scope.Warn(
                "group-lacks-category",
                $"A group that lacks one of the standard's categories has no mean here. "
                    + $"Cut the variables into wider classes, or use {Mention.Option("table", "indirect")}."
            );
        }
    }

    private static (PlanTable Plans, SixMonthGrouping? Grouping) Begin(Analysis analysis, IntervalOptions? options)
    {
        var plans = new PlanTable(analysis, options);
        plans.WarnOfBias();
        var grouping = plans.Options.Grouping is { } scheme ? new SixMonthGrouping(scheme) : null;
        return (plans, grouping);
    }

    private static List<Message> MethodsOfMeans(PlanTable plans)
    {
        List<Message> methods = [.. plans.Methods()];
        if (plans.Options.Grouping is { } scheme)
        {
            methods.Add(SixMonthGrouping.Method(scheme));
        }

        return methods;
    }
}
