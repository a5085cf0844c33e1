namespace Birthspan;

/// <summary>The lengths of birth intervals under each ascertainment plan.</summary>
public static class Intervals
{
    private const string Command = "intervals";

    private static readonly string[] ByOrder = ["order"];

    /// <summary>The <c>mean</c>, <c>sd</c> and <c>median</c>, in months; by order, unless the analysis has groups.</summary>
    public static ResultTable Summary(Analysis analysis, IntervalOptions? options = null)
    {
        var (plans, grouping) = Begin(analysis, options);
        return plans
            .Run(intervals => new LengthSummary(Checked(plans, grouping, intervals), grouping), ByOrder)
            .Table(
                Command,
                "summary",
                "Length of birth intervals, in months",
                $"{Describe(plans)} The median is interpolated within its month, and its limits follow Woodruff (1952)."
            );
    }

    /// <summary>The <c>share</c> of intervals in each class of <c>months</c>.</summary>
    public static ResultTable Distribution(Analysis analysis, IntervalOptions? options = null)
    {
        var (plans, grouping) = Begin(analysis, options);
        var shares = new ClassShares(grouping?.Classes ?? new(plans.Options.Breaks));
        return plans
            .Run(_ => shares, ByOrder, new KeyColumn("months"))
            .Table(Command, "distribution", "Distribution of birth intervals", plans.Describe());
    }

    /// <summary>The <c>count</c> and <c>share</c> of intervals of each single length.</summary>
    public static ResultTable Months(Analysis analysis, IntervalOptions? options = null)
    {
        var (plans, _) = Begin(analysis, options);
        return plans
            .Run(intervals => new MonthShares(intervals), ByOrder, new KeyColumn("months"))
            .Table(Command, "months", "Birth intervals by single months", plans.Describe());
    }

    /// <summary>Each group's <c>mean</c> at the whole domain's distribution of <see cref="IntervalOptions.Standardize"/>.</summary>
    public static ResultTable Standardized(Analysis analysis, IntervalOptions? options = null)
    {
        var (plans, grouping) = Begin(analysis, options);
        Grouping[] standard = [.. plans.Options.Standardize.Select(plans.Scope.GroupingOf)];
        if (analysis.By.Count == 0 && plans.Options.Standardize.Contains("order"))
        {
            throw new UsageException(
                "--table standardized",
                "there are no groups to compare at one distribution of order",
                "Name them, like --by education."
            );
        }

        string variables = Wording.List(standard.Select(variable => variable.Column.Name));
        return plans
            .Run(
                intervals =>
                    StandardizedMean.AtDistributionOf(
                        Checked(plans, grouping, intervals),
                        plans.Scope,
                        standard,
                        grouping
                    ),
                ByOrder
            )
            .Table(
                Command,
                "standardized",
                $"Mean birth interval in months, standardised by {variables}",
                $"{Describe(plans)} A group's means within {variables} are averaged with the shares of all the plan's intervals, which are taken as fixed."
            );
    }

    /// <summary>For each variable in turn: its groups' <c>mean</c>, their <c>difference</c> from the first, and the <c>p-value</c> of no difference.</summary>
    public static ResultTable Differences(Analysis analysis, IntervalOptions? options = null)
    {
        var (plans, grouping) = Begin(analysis, options);
        var comparison = new Comparison(plans.Scope, PlanTable.Column);
        foreach (var plan in plans.Plans)
        {
            comparison.Add(Checked(plans, grouping, plans.Take(plan)), new MeanLength(grouping), PlanTable.KeyOf(plan));
        }

        return comparison.Table(Command, "Differences in the mean birth interval, in months", Describe(plans));
    }

    /// <summary>Pearson's r of length <c>with-order</c>, and <c>with-rate</c>: order per month since first union.</summary>
    public static ResultTable Correlation(Analysis analysis, IntervalOptions? options = null)
    {
        var (plans, _) = Begin(analysis, options);
        var histories = analysis.Histories;
        return plans
            .Run(
                intervals =>
                {
                    plans.Scope.LeftOut.Add(
                        "intervals, for with-rate",
                        "no-months-in-union",
                        intervals.Count(interval => LengthCorrelation.MonthsInUnion(histories, interval.Woman) is null)
                    );
                    return new LengthCorrelation(histories);
                },
                []
            )
            .Table(
                Command,
                "correlation",
                "Correlation of interval length with fertility",
                $"{plans.Describe()} The figures are Pearson's correlations of length with order, and with order per month since first union (Srinivasan 1980, section 2.2)."
            );
    }

    private static (PlanTable Plans, SixMonthGrouping? Grouping) Begin(Analysis analysis, IntervalOptions? options)
    {
        var plans = new PlanTable(analysis, options);
        plans.WarnOfBias();
        return (plans, plans.Options.Grouping is { } scheme ? new(scheme) : null);
    }

    private static List<Interval> Checked(PlanTable plans, SixMonthGrouping? grouping, List<Interval> intervals)
    {
        grouping?.WarnOfTopClass(plans.Scope, intervals);
        return intervals;
    }

    private static string Describe(PlanTable plans) =>
        plans.Describe()
        + (
            plans.Options.Grouping is { } scheme
                ? $" Means use the midpoints of Srinivasan's (1980) six-month grouping {scheme}."
                : ""
        );
}
