namespace Birthspan;

/// <summary>
/// How far a survey's dates can be trusted. These tables describe the sample, so they are unweighted and have no
/// errors.
/// </summary>
public static class Quality
{
    private const string Command = "quality";
    private const string DigitsTitle = "Digit preference in interval lengths";

    /// <summary>
    /// The digit preference quotients <c>q1</c> and <c>q2</c>, beside what chance gives: <c>q1-expected</c> and
    /// <c>q2-expected</c>.
    /// </summary>
    public static ResultTable Digits(Analysis analysis, IntervalOptions? options = null)
    {
        var plans = new PlanTable(OfSample(analysis), options);
        var tabulation = plans.Run(new DigitPreference(), defaultBy: []);
        if (tabulation.Rows.Any(row => row.Estimate.N is > 0 and < DigitPreference.FewestReliable))
        {
            plans.Scope.Warn(QualityMethods.FewLengths);
        }

        if (plans.Plans.Contains(Plan.Open))
        {
            plans.Scope.Warn(QualityMethods.OpenIntervalsRaiseQ);
        }

        return tabulation.Table(Command, name: "digits", DigitsTitle, [.. QualityMethods.Digits, .. plans.Methods()]);
    }

    /// <summary>The same quotients from a frequency table of lengths. Repeated lengths add up.</summary>
    public static ResultTable Digits(IEnumerable<(int Months, int Count)> frequencies)
    {
        double[] counts = CountsOfRemainders(frequencies);
        int intervals = TotalOf(counts);
        var rows = new List<ResultRow>();
        foreach (var quotient in DigitPreference.Quotients(counts))
        {
            var estimate = SampleFigure.Of(quotient.Value.Value, intervals);
            rows.Add(new ResultRow(Keys: [], quotient.Name, quotient.Unit, estimate));
        }

        return new ResultTable(command: "model digits", name: "summary", DigitsTitle, keys: [], rows)
        {
            MethodSentences = QualityMethods.Digits,
            Notes = intervals < DigitPreference.FewestReliable ? [QualityMethods.FewLengths] : [],
        };
    }

    /// <summary>
    /// The <c>share</c> of lengths on each <c>remainder</c> of 12 months; without heaping, each is near one twelfth.
    /// </summary>
    public static ResultTable Heaping(Analysis analysis, IntervalOptions? options = null)
    {
        var plans = new PlanTable(OfSample(analysis), options);
        var tabulation = plans.Run(new Remainders(), defaultBy: [], new KeyColumn("remainder"));

        const string Title = "Interval lengths by months beyond a whole year";
        return tabulation.Table(Command, name: "heaping", Title, [QualityMethods.Heaping, .. plans.Methods()]);
    }

    /// <summary>
    /// The <c>births</c> of each calendar <c>year</c>, and their <c>ratio</c> to the mean of the years on either side.
    /// </summary>
    public static ResultTable Displacement(Analysis analysis)
    {
        var scope = new Scope(OfSample(analysis), UnitOfAnalysis.Woman);
        var tabulation = new Tabulation(scope) { OwnKeys = [new KeyColumn("year")] };
        tabulation.Add(scope.SourceOfWomen(), new BirthsByYear(analysis.Histories));
        CalendarWarnings.OfAllYears(scope);
        return tabulation.Table(Command, name: "displacement", "Births by calendar year", QualityMethods.Displacement);
    }

    /// <summary>The <c>count</c> and <c>share</c> of imputed dates, by <c>event</c> and <c>birth-order</c>.</summary>
    public static ResultTable Imputation(Analysis analysis)
    {
        RequireFlags(analysis.Histories);
        var scope = new Scope(OfSample(analysis), UnitOfAnalysis.Woman);
        var tabulation = new Tabulation(scope) { OwnKeys = [new KeyColumn("event"), new KeyColumn("birth-order")] };
        tabulation.Add(scope.SourceOfWomen(), new ImputedDates(analysis.Histories));

        const string Title = "Dates that the survey imputed";
        return tabulation.Table(Command, name: "imputation", Title, [QualityMethods.Imputation]);
    }

    /// <summary>The <c>count</c> and <c>share</c> of intervals with an imputed end, by plan and order.</summary>
    public static ResultTable ImputedIntervals(Analysis analysis, IntervalOptions? options = null)
    {
        var flags = RequireFlags(analysis.Histories);
        var plans = new PlanTable(OfSample(analysis), options);
        if (analysis.Histories.Optional(Role.BirthFlag) is null)
        {
            plans.Scope.Warn(QualityMethods.NoBirthFlags);
        }

        const string Title = "Intervals with an imputed date at either end";
        var tabulation = plans.Run(new ImputedIntervals(analysis.Histories, flags), defaultBy: ["order"]);
        return tabulation.Table(Command, name: "imputed-intervals", Title, plans.Methods());
    }

    /// <summary>
    /// By plan and order, the intervals <c>available</c>, those <c>kept</c>, and those left out for each reason.
    /// Women left out for an impossible history come last, under the plan <c>all</c>.
    /// </summary>
    public static ResultTable Exclusions(Analysis analysis, IntervalOptions? options = null)
    {
        var plans = new PlanTable(OfSample(analysis), options);
        var tabulation = new Tabulation(plans.Scope, defaultBy: "order") { LeadingKeys = [PlanTable.Column] };
        foreach (var plan in plans.Plans)
        {
            var available = plans.Selector.Available(plan, plans.Options.Point, plans.Options.Window);
            tabulation.Add(available, new Exclusions(plans.Selector.Eligibility), PlanTable.KeyOf(plan));
        }

        List<Message> methods = [QualityMethods.FirstReason(plans.Options.Selection.FromUnion)];
        var leftOutWhole = analysis.Histories.LeftOut.Entries;
        if (leftOutWhole.Count > 0)
        {
            Key[] margin = [Key.All, .. tabulation.Groupings.Select(_ => Key.All)];
            tabulation.Rows.AddRange(leftOutWhole.Select(entry => LeftOutRow(margin, entry)));
            methods.Add(QualityMethods.LeftOutWhole);
        }

        methods.AddRange(plans.Methods());
        return tabulation.Table(Command, name: "exclusions", "Intervals kept and left out", methods);
    }

    /// <summary>The <c>count</c> and <c>share</c> of the whole file's records that fail each <c>check</c>.</summary>
    /// <param name="histories">The survey.</param>
    /// <param name="withExamples">
    /// Whether the warnings name a few of the women. Leave this off for anything that is passed on.
    /// </param>
    public static ResultTable Checks(BirthHistories histories, bool withExamples = false) =>
        CheckTable.Of(histories, withExamples);

    private static Analysis OfSample(Analysis analysis) =>
        analysis with
        {
            Weighted = false,
            Variance = VarianceMethod.None,
        };

    private static ResultRow LeftOutRow(Key[] keys, LedgerEntry entry) =>
        new(keys, Birthspan.Exclusions.LeftOutFor(entry.Reason), Estimate.Exact(entry.Count));

    private static ImputationFlags RequireFlags(BirthHistories histories)
    {
        var flags = new ImputationFlags(histories);
        if (!flags.HasAny)
        {
            throw histories.Lacks(Role.BirthFlag.Name(), $"a count of imputed dates");
        }

        return flags;
    }

    private static double[] CountsOfRemainders(IEnumerable<(int Months, int Count)> frequencies)
    {
        var counts = new double[DigitPreference.Year];
        foreach (var (months, count) in frequencies)
        {
            if (months < 0 || count < 0)
            {
                throw new UsageException(
                    id: "negative-frequency",
                    place: null,
                    cause: $"A length or a count is negative",
                    remedy: $"Give whole numbers from 0."
                );
            }

            counts[months % DigitPreference.Year] += count;
        }

        return counts;
    }

    private static int TotalOf(double[] counts)
    {
        double total = counts.Sum();
        if (total is <= 0 or > int.MaxValue)
        {
            throw new UsageException(
                id: "impossible-total",
                place: null,
                cause: $"The counts add up to {Wording.Number(total)}",
                remedy: $"Give from 1 to {Wording.Count(int.MaxValue)} intervals."
            );
        }

        return (int)total;
    }
}
