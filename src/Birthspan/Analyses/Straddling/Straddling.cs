using System.Runtime.InteropServices;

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
        var lengths = LengthsAt(options.Point, scope);
        var tabulation = new Tabulation(scope, defaultBy: "order");
        bool isProjected = options is { HasProjection: true, Point: null or { Date: not null } };
        var projected = isProjected ? Projecting(scope, tabulation, lengths, options) : null;
        scope.Restrict(lengths, "intervals");
        WarnOfSummary(scope, options, isProjected);

        bool hasOtherRows = options.HasSehgal || options.Point is not null;
        int passes = isProjected && hasOtherRows ? 2 : 1;
        tabulation.Pass = new Pass(Number: 0, Of: passes);
        projected?.Add(lengths);
        if (hasOtherRows)
        {
            tabulation.Pass = new Pass(Number: passes - 1, Of: passes);
            tabulation.Add(lengths, new SehgalEstimator(options));
            GatherByGroup(tabulation.Rows);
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
        var lengths = scope.Restrict(LengthsAt(options.Point, scope, hasClosed: !scope.TakesAll), "intervals");
        lengths.RemoveAll(length => !length.IsOpen);

        var tabulation = new Tabulation(scope, defaultBy: "order") { OwnKeys = [new KeyColumn("months")] };
        tabulation.Add(lengths, new OpenIntervalFit(new Classes(options.Breaks), NormalDistribution));

        string title = $"Open intervals at {When(options)}, observed and as Sehgal's estimator assumes them";
        return tabulation.Table(Command, name: "fit", title, StraddlingMethods.Fit(options));
    }

    /// <summary>The observed hazards of the five years before, beside those that the projection uses.</summary>
    internal static ResultTable Hazards(Analysis analysis, StraddlingOptions options)
    {
        var scope = Open(analysis, options);
        var lengths = LengthsAt(options.Point, scope);
        var tabulation = new Tabulation(scope) { OwnKeys = [new KeyColumn("ages"), new KeyColumn("months")] };
        var projected = Projecting(scope, tabulation, lengths, options);
        projected.AddHazards(scope.Restrict(lengths, "intervals"));

        string title = $"Monthly hazards of a birth before {When(options)}, observed and fitted";
        var methods = ProjectionMethods.OfHazards(StraddlingMethods.Until(options));
        return tabulation.Table(Command, name: "hazards", title, methods);
    }

    private static ProjectedRows Projecting(
        Scope scope,
        Tabulation tabulation,
        List<SeenLength> lengths,
        StraddlingOptions options
    ) => new(scope, tabulation, lengths, woman => LastMonth(scope.Histories, woman, options.Point));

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

    /// <summary>Brings each group's rows from two estimators together.</summary>
    private static void GatherByGroup(List<ResultRow> rows)
    {
        var groups = rows.GroupBy(row => string.Join('\0', row.Keys.Select(key => key.Code))).ToList();
        rows.Clear();
        rows.AddRange(groups.SelectMany(group => group));
    }

    private static CenturyMonth LastMonth(BirthHistories histories, int woman, ReferencePoint? point) =>
        point is null ? histories.Interview[woman] : point.Of(histories, woman)!.Value - 1;

    /// <summary>The intervals as they looked in the month before a point; with no point, at the interview.</summary>
    private static List<SeenLength> LengthsAt(ReferencePoint? point, Scope scope, bool hasClosed = true)
    {
        var histories = scope.Histories;
        List<int> women = [.. Enumerable.Range(0, histories.Women)];
        if (point is not null)
        {
            scope.Drop(women, "women", woman => ReasonAgainst(histories, woman, point));
        }

        var batch = new List<SeenLength>();
        return RecordList.Of<SeenLength>(women.Count, some =>
        {
            batch.Clear();
            foreach (int woman in CollectionsMarshal.AsSpan(women)[some])
            {
                AddLengths(batch, histories, woman, LastMonth(histories, woman, point), hasClosed);
            }

            return CollectionsMarshal.AsSpan(batch);
        });
    }

    private static void AddLengths(
        List<SeenLength> lengths,
        BirthHistories histories,
        int woman,
        CenturyMonth lastMonth,
        bool hasClosed
    )
    {
        var timeline = new Timeline(histories, woman, fromUnion: false);
        int open = timeline.Open;
        while (open >= 0 && timeline[open].Start > lastMonth)
        {
            open--;
        }

        for (int at = 0; hasClosed && at < open; at++)
        {
            var closed = timeline[at];
            lengths.Add(new SeenLength(closed, closed.Months, IsOpen: false));
        }

        if (open >= 0)
        {
            var spell = timeline[open];
            lengths.Add(new SeenLength(spell, (short)(lastMonth - spell.Start), IsOpen: true));
        }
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
