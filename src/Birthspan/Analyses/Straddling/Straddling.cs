namespace Birthspan;

/// <summary>
/// The mean length of the birth intervals that are under way at the interview, estimated before they have closed.
/// </summary>
public static class Straddling
{
    private const string Command = "straddling";
    private const int LongestAmenorrhoea = 240;

    /// <summary>
    /// The open intervals projected to their ends; and Sehgal's estimate and the renewal mean, with the moments that
    /// they come from. It groups by order unless the analysis has groups.
    /// </summary>
    public static ResultTable Summary(Analysis analysis, StraddlingOptions options)
    {
        var scope = Open(analysis, options);
        var seen = new LengthsSeen(scope, options.Point);
        var tabulation = new Tabulation(scope, defaultBy: "order");
        bool isProjected = options is { HasProjection: true, Point: null or { Date: not null } };
        bool hasOtherRows = options.HasSehgal || options.Point is not null;
        int passes = isProjected && hasOtherRows ? 2 : 1;
        tabulation.Pass = new Pass(Number: 0, Of: passes);
        var projected = isProjected ? new ProjectedRows(scope, tabulation, seen) : null;
        WarnOfSummary(scope, options, isProjected);

        // A projection needs only the open intervals. The others matter to a group that has no open interval.
        var lengths = scope.Restrict(seen.All(), "intervals");
        if (scope.TakesAll && tabulation.Groupings.All(ShowsEveryGroupWithOpenIntervals))
        {
            projected?.AddAll();
        }
        else if (projected is not null)
        {
            var listed = lengths.ToList();
            projected.Add(listed);
            lengths = listed;
        }

        if (hasOtherRows)
        {
            tabulation.Pass = new Pass(Number: passes - 1, Of: passes);
            var sehgal = new SehgalEstimator(options);
            if (SehgalByOrder.Suits(scope, tabulation.Groupings))
            {
                tabulation.Add(
                    scope.SourceOfWomen(),
                    new SehgalByOrder(sehgal, scope.Histories, seen, tabulation.Groupings[0])
                );
            }
            else
            {
                scope.Analysis.Run.Memory?.BetweenTables(scope.Histories.Deliveries);
                tabulation.Add(lengths, sehgal);
            }

            tabulation.GatherGroups();
        }

        string title = $"Estimated mean of the intervals that straddle {When(options)}";
        var methods = StraddlingMethods.Summary(analysis, options, isProjected);
        return tabulation.Table(Command, name: "summary", title, methods);
    }

    /// <summary>The open intervals' observed distribution, beside the normal one that the estimator assumes.</summary>
    public static ResultTable Fit(Analysis analysis, StraddlingOptions options)
    {
        var scope = Open(analysis, options);
        scope.Warn(StraddlingMethods.BiasOfStopping);

        // The closed intervals matter only to the count of those that are outside a domain.
        var seen = new LengthsSeen(scope, options.Point);
        var lengths = scope.TakesAll ? seen.Open() : OpenAmong(scope.Restrict(seen.All(), "intervals").ToList());

        var tabulation = new Tabulation(scope, defaultBy: "order") { OwnKeys = [new KeyColumn("months")] };
        tabulation.Add(lengths, new OpenIntervalFit(new Classes(options.Breaks), NormalDistribution));

        string title = $"Open intervals at {When(options)}, observed and as Sehgal's estimator assumes them";
        return tabulation.Table(Command, name: "fit", title, StraddlingMethods.Fit(options));
    }

    /// <summary>The observed hazards of the five years before, beside those that the projection uses.</summary>
    internal static ResultTable Hazards(Analysis analysis, StraddlingOptions options)
    {
        var scope = Open(analysis, options);
        var seen = new LengthsSeen(scope, options.Point);
        var tabulation = new Tabulation(scope) { OwnKeys = [new KeyColumn("ages"), new KeyColumn("months")] };
        var projected = new ProjectedRows(scope, tabulation, seen);
        projected.AddHazards(scope.Restrict(seen.All(), "intervals").ToList());

        string title = $"Monthly hazards of a birth before {When(options)}, observed and fitted";
        var methods = ProjectionMethods.OfHazards(StraddlingMethods.Until(options));
        return tabulation.Table(Command, name: "hazards", title, methods);
    }

    /// <summary>A woman with a closed interval has an open one too, and the usual orders always have rows.</summary>
    private static bool ShowsEveryGroupWithOpenIntervals(Grouping grouping) =>
        grouping.Classifier.IsOfWoman || grouping.Recipe.Variable == "order";

    private static List<SeenLength> OpenAmong(List<SeenLength> lengths)
    {
        lengths.RemoveAll(length => !length.IsOpen);
        return lengths;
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
        Require.That(
            options.SdAmenorrhoea is >= 0 and <= LongestAmenorrhoea,
            option: "sd-amenorrhoea",
            options.SdAmenorrhoea,
            wanted: $"months from 0 to {LongestAmenorrhoea}"
        );
        return new Scope(analysis, UnitOfAnalysis.Interval) { ExplainsIntervals = true };
    }

    private static void WarnOfSummary(Scope scope, StraddlingOptions options, bool isProjected)
    {
        if (options.HasSehgal)
        {
            scope.Warn(StraddlingMethods.BiasOfStopping);
            scope.Warn(StraddlingMethods.Approximation);
        }

        if (options.Point is not null)
        {
            scope.Warn(StraddlingMethods.ObservedTooLow);
        }

        if (options.HasProjection && !isProjected)
        {
            scope.Warn(ProjectionMethods.OnlyFromDate);
        }
    }
}
