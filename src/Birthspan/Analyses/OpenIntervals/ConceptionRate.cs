namespace Birthspan;

/// <summary>The open-interval model, fitted to the open intervals of women long in union.</summary>
public static class ConceptionRate
{
    private const string Command = "conception-rate";

    /// <summary>The years of union after which births are taken to be in a steady state.</summary>
    private const int SettledYears = 10;

    /// <summary>
    /// The monthly rate of conception that gives the observed mean open interval, and the wait and closed interval
    /// that go with it.
    /// </summary>
    public static ResultTable Summary(Analysis analysis, ConceptionRateOptions? options = null)
    {
        options ??= new ConceptionRateOptions();
        var (scope, lengths) = Select(analysis, options);
        var tabulation = new Tabulation(scope);
        tabulation.Add(lengths, new ConceptionRateEstimator(options.DeadTime));

        const string Title = "Monthly conception rate implied by the mean open interval";
        return tabulation.Table(Command, name: "summary", Title, OpenIntervalMethods.Fitted(options));
    }

    /// <summary>The open intervals' observed distribution, beside the model's at the fitted rate.</summary>
    public static ResultTable Fit(Analysis analysis, ConceptionRateOptions? options = null)
    {
        options ??= new ConceptionRateOptions();
        var (scope, lengths) = Select(analysis, options);
        var tabulation = new Tabulation(scope) { OwnKeys = [new KeyColumn("months")] };
        var model = new ConceptionRateEstimator(options.DeadTime);
        tabulation.Add(lengths, new OpenIntervalFit(new Classes(options.Breaks), model.DistributionFor));

        Message[] methods = [.. OpenIntervalMethods.Fitted(options), OpenIntervalMethods.ReadingFit];
        return tabulation.Table(Command, name: "fit", "Open intervals, observed and under the renewal model", methods);
    }

    /// <summary>The open intervals of the mothers who have been long enough in union.</summary>
    private static (Scope Scope, List<SeenLength> Lengths) Select(Analysis analysis, ConceptionRateOptions options)
    {
        ArgumentNullException.ThrowIfNull(analysis);
        RenewalLimits.RequireDeadTime(options.DeadTime, shortest: 0);
        var settled = ReferencePoint.AtDuration(options.MinDuration, "min-duration");

        var scope = new Scope(analysis, UnitOfAnalysis.Woman) { ExplainsIntervals = true };
        scope.Warn(OpenIntervalMethods.RateTooLow);
        if (options.MinDuration < SettledYears)
        {
            scope.Warn(
                "unions-too-recent",
                $"Women new to union have had no time for long open intervals, which raises the rate."
            );
        }

        var histories = analysis.Histories;
        var mustReach = options.MinDuration == 0 ? null : settled;
        return (scope, scope.Shared((Command, mustReach?.Recipe, histories), Take));

        List<SeenLength> Take()
        {
            var mothers = scope.Drop(scope.SourceOfWomen(), "women", ScreenOfMothers(histories, mustReach)).ToList();
            return mothers.ConvertAll(woman => OpenIntervalOf(histories, woman.Number));
        }
    }

    private static Screen<Woman> ScreenOfMothers(BirthHistories histories, ReferencePoint? mustReach)
    {
        const int NoBirth = 1;
        const int NoUnionDate = 2;
        const int TooRecent = 3;
        var (firstDelivery, interviews) = (histories.FirstDelivery, histories.Interview);
        return new Screen<Woman>(["no-birth", "no-union-date", "union-too-recent"], (women, verdicts) =>
        {
            for (int at = 0; at < women.Length; at++)
            {
                int woman = women[at].Number;
                verdicts[at] = Screen.If(firstDelivery[woman + 1] == firstDelivery[woman], NoBirth);
            }

            // Only a mother needs a date of union.
            if (mustReach is null || !verdicts.Contains(Screen.Passes))
            {
                return;
            }

            var settled = mustReach.In(histories);
            for (int at = 0; at < women.Length; at++)
            {
                int woman = women[at].Number;
                int ifDated = Screen.If(settled[woman] > interviews[woman], TooRecent);
                int ofMother = Screen.If(!settled.Has(woman), NoUnionDate, ifDated);
                verdicts[at] = Screen.If(verdicts[at] == NoBirth, NoBirth, ofMother);
            }
        });
    }

    private static SeenLength OpenIntervalOf(BirthHistories histories, int woman)
    {
        int last = histories.FirstDelivery[woman + 1] - 1;
        var open = new Spell(last, histories.DeliveryDate[last], histories.Facts.Waits[last]);
        return new SeenLength(open, open.Months, IsOpen: true);
    }
}
