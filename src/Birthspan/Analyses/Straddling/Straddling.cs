namespace Birthspan;

/// <summary>
/// The mean length of the birth intervals that are under way at the interview, estimated before they have closed.
/// </summary>
public static class Straddling
{
    private const string Command = "straddling";
    private const int LongestAmenorrhoea = 240;

    /// <summary>
    /// Sehgal's estimate and the renewal mean, with the moments that they come from. It groups by order unless the
    /// analysis has groups.
    /// </summary>
    public static ResultTable Summary(Analysis analysis, StraddlingOptions options)
    {
        var scope = Open(analysis, options);
        var lengths = LengthsAt(options.Point, scope);
        bool isObserved = options.Point is not null;
        scope.Warn(StraddlingMethods.Approximation);
        if (isObserved)
        {
            scope.Warn(StraddlingMethods.ObservedTooLow);
        }

        var tabulation = new Tabulation(scope, defaultBy: "order");
        tabulation.Add(lengths, new SehgalEstimator(options.Amenorrhoea, isObserved));

        string title = $"Estimated mean of the intervals that straddle {When(options)}";
        return tabulation.Table(Command, name: "summary", title, StraddlingMethods.Summary(options));
    }

    /// <summary>The open intervals' observed distribution, beside the normal one that the estimator assumes.</summary>
    public static ResultTable Fit(Analysis analysis, StraddlingOptions options)
    {
        var scope = Open(analysis, options);
        var lengths = LengthsAt(options.Point, scope);
        lengths.RemoveAll(length => !length.IsOpen);

        var tabulation = new Tabulation(scope, defaultBy: "order") { OwnKeys = [new KeyColumn("months")] };
        tabulation.Add(lengths, new OpenIntervalFit(new Classes(options.Breaks), NormalDistribution));

        string title = $"Open intervals at {When(options)}, observed and as Sehgal's estimator assumes them";
        return tabulation.Table(Command, name: "fit", title, StraddlingMethods.Fit(options));
    }

    private static ShareUnder NormalDistribution(OpenMoments open) =>
        months => SehgalEstimate.ShareUnder(months, open.Mean, open.PositiveSd);

    private static string When(StraddlingOptions options) => options.Point?.ToString() ?? "the interview";

    private static Scope Open(Analysis analysis, StraddlingOptions options)
    {
        ArgumentNullException.ThrowIfNull(analysis);
        ArgumentNullException.ThrowIfNull(options);
        Require.That(
            options.Amenorrhoea is >= 0 and <= LongestAmenorrhoea,
            option: "amenorrhoea",
            options.Amenorrhoea,
            wanted: $"its mean in months, from 0 to {LongestAmenorrhoea}"
        );

        var scope = new Scope(analysis, UnitOfAnalysis.Interval);
        scope.Warn(StraddlingMethods.BiasOfStopping);
        return scope;
    }

    /// <summary>The intervals as they looked in the month before a point; with no point, at the interview.</summary>
    private static List<SeenLength> LengthsAt(ReferencePoint? point, Scope scope)
    {
        var histories = scope.Histories;
        List<int> women = [.. Enumerable.Range(0, histories.Women)];
        if (point is not null)
        {
            scope.Drop(women, "women", woman => ReasonAgainst(histories, woman, point));
        }

        var lengths = new List<SeenLength>(histories.Deliveries);
        foreach (int woman in women)
        {
            var lastMonth = point is null ? histories.Interview[woman] : point.Of(histories, woman)!.Value - 1;
            var timeline = new Timeline(histories, woman, fromUnion: false);
            int begun = timeline.FirstFrom(lastMonth + 1);
            for (int at = 0; at < begun; at++)
            {
                var spell = timeline[at];
                bool isOpen = at == begun - 1;
                int months = isOpen ? lastMonth - spell.Start : spell.Months;
                lengths.Add(new SeenLength(spell, months, isOpen));
            }
        }

        return scope.Restrict(lengths, "intervals");
    }

    private static string? ReasonAgainst(BirthHistories histories, int woman, ReferencePoint point)
    {
        if (point.Of(histories, woman) is not { } date)
        {
            return "no-union-date";
        }

        return date > histories.Interview[woman] ? "point-not-reached" : null;
    }
}
