namespace Birthspan;

/// <summary>How far a survey's dates can be trusted. These tables describe the sample, so they are unweighted and have no errors.</summary>
public static class Quality
{
    private const string Command = "quality";
    private const string FewLengths = "Digit preference quotients from fewer than 60 intervals are not reliable.";

    /// <summary>The digit preference quotients <c>q1</c> and <c>q2</c>, beside what chance gives: <c>q1-expected</c> and <c>q2-expected</c>.</summary>
    public static ResultTable Digits(Analysis analysis, IntervalOptions? options = null)
    {
        var plans = new PlanTable(OfSample(analysis), options);
        var tabulation = plans.Run(_ => new DigitPreference(), []);
        plans.Scope.Warn(
            tabulation.Rows.Any(row => row.Estimate.N is > 0 and < DigitPreference.FewestReliable) ? FewLengths : null
        );
        plans.Scope.Warn(
            plans.Plans.Contains(Plan.Open)
                ? "Open intervals grow fewer with every month, which raises their Q with no heaping at all."
                : null
        );
        return tabulation.Table(
            Command,
            "digits",
            "Digit preference in interval lengths",
            $"{DigitPreference.Methods} {plans.Describe()}"
        );
    }

    /// <summary>The same quotients from a frequency table of lengths. Repeated lengths add up.</summary>
    public static ResultTable Digits(IEnumerable<(int Months, int Count)> frequencies)
    {
        var counts = new double[DigitPreference.Year];
        foreach (var (months, count) in frequencies)
        {
            counts[
                months >= 0 && count >= 0
                    ? months % DigitPreference.Year
                    : throw new UsageException(null, "A length or a count is negative", "Give whole numbers from 0.")
            ] += count;
        }

        int n = counts.Sum() is var total and > 0 and <= int.MaxValue
            ? (int)total
            : throw new UsageException(
                null,
                $"The counts add up to {Wording.Number(counts.Sum())}",
                $"Give from 1 to {Wording.Count(int.MaxValue)} intervals."
            );
        var status = n < Estimate.FewRecords ? Status.Few : Status.Ok;
        ResultRow[] rows =
        [
            .. DigitPreference
                .Quotients(counts)
                .Select(quotient => new ResultRow(
                    [],
                    quotient.Name,
                    Unit.Number,
                    new(quotient.Value, null, null, null, n, n, status)
                )),
        ];
        return new("model digits", "summary", "Digit preference in interval lengths", [], rows)
        {
            Methods = DigitPreference.Methods,
            Warnings = n < DigitPreference.FewestReliable ? [FewLengths] : [],
        };
    }

    /// <summary>The <c>share</c> of lengths on each <c>remainder</c> of 12 months; without heaping, each is near one twelfth.</summary>
    public static ResultTable Heaping(Analysis analysis, IntervalOptions? options = null)
    {
        var plans = new PlanTable(OfSample(analysis), options);
        return plans
            .Run(_ => new Remainders(), [], new KeyColumn("remainder"))
            .Table(
                Command,
                "heaping",
                "Interval lengths by months beyond a whole year",
                $"Without heaping, each remainder holds about 8.3% of the lengths. {plans.Describe()}"
            );
    }

    /// <summary>The <c>count</c> and <c>share</c> of imputed dates, by <c>event</c> and <c>birth-order</c>.</summary>
    public static ResultTable Imputation(Analysis analysis)
    {
        RequireFlags(analysis.Histories);
        var scope = new Scope(OfSample(analysis), UnitOfAnalysis.Woman);
        var tabulation = new Tabulation(scope) { OwnKeys = [new("event"), new("birth-order")] };
        tabulation.Add(scope.Women(), new ImputedDates(analysis.Histories));
        return tabulation.Table(
            Command,
            "imputation",
            "Dates that the survey imputed",
            "A date is imputed if the survey flags its month or year as not reported."
        );
    }

    /// <summary>The <c>count</c> and <c>share</c> of intervals with an imputed end, by plan and order.</summary>
    public static ResultTable ImputedIntervals(Analysis analysis, IntervalOptions? options = null)
    {
        var flags = RequireFlags(analysis.Histories);
        var plans = new PlanTable(OfSample(analysis), options);
        plans.Scope.Warn(
            analysis.Histories.Optional(Role.BirthFlag) is null
                ? "No column has the role birth_flag, so every birth's date counts as reported."
                : null
        );
        return plans
            .Run(_ => new ImputedIntervals(flags), ["order"])
            .Table(Command, "imputed-intervals", "Intervals with an imputed date at either end", plans.Describe());
    }

    /// <summary>
    /// By plan and order, the intervals <c>available</c>, those <c>kept</c>, and those left out for each reason.
    /// Women left out for an impossible history come last, under the plan <c>all</c>.
    /// </summary>
    public static ResultTable Exclusions(Analysis analysis, IntervalOptions? options = null)
    {
        var plans = new PlanTable(OfSample(analysis), options);
        var tabulation = new Tabulation(plans.Scope, "order") { LeadingKeys = [PlanTable.Column] };
        foreach (var plan in plans.Plans)
        {
            tabulation.Add(
                plans.Selector.Available(plan, plans.Options.Point, plans.Options.Window),
                new Exclusions(plans.Selector.Eligibility),
                PlanTable.KeyOf(plan)
            );
        }

        Key[] margin = [Key.All, .. tabulation.Groupings.Select(_ => Key.All)];
        tabulation.Rows.AddRange(
            analysis.Histories.LeftOut.Entries.Select(entry => new ResultRow(
                margin,
                entry.Reason,
                Unit.Count,
                Estimate.Exact(entry.Count)
            ))
        );
        return tabulation.Table(
            Command,
            "exclusions",
            "Intervals kept and left out",
            $"Each interval is counted under the first reason that applies{(plans.Options.Selection.FromUnion ? ", and a first birth before the union as under 8 months" : "")}. {(analysis.Histories.LeftOut.Entries.Count > 0 ? "The plan 'all' counts the women and births that were left out whole. " : "")}{plans.Describe()}"
        );
    }

    /// <summary>The <c>count</c> and <c>share</c> of the whole file's records that fail each <c>check</c>.</summary>
    /// <param name="histories">The survey.</param>
    /// <param name="withExamples">Whether the warnings name a few of the women. Leave this off for anything that is passed on.</param>
    public static ResultTable Checks(BirthHistories histories, bool withExamples = false) =>
        CheckTable.Of(histories, withExamples);

    private static Analysis OfSample(Analysis analysis) =>
        analysis with
        {
            Weighted = false,
            Variance = VarianceMethod.None,
        };

    private static ImputationFlags RequireFlags(BirthHistories histories) =>
        new ImputationFlags(histories) is { HasAny: true } flags
            ? flags
            : throw histories.Lacks(Role.BirthFlag.Name(), $"a count of imputed dates");
}
