using System.Runtime.InteropServices;

namespace Birthspan;

/// <summary>The table of a DHS final report: recent births by the months since the birth before.</summary>
public static class PrecedingIntervals
{
    internal const int UsualMonths = 60;

    private const string Command = "preceding";

    /// <summary>Where a table of differences ends its short intervals, as DHS's class of high risk does.</summary>
    private const int UsualShortMonths = 24;

    private static readonly int[] UsualBreaks = [0, 18, 24, 36, 48, 60];

    private static readonly Message Counting = new(
        "preceding-intervals",
        $"As in the Guide to DHS Statistics (Croft and others 2018), each child born in the window counts once, "
            + $"first deliveries excepted, and the interval runs from the previous delivery.",
        Works.GuideToDhsStatistics
    );

    private static readonly Message FirstClass = new(
        "preceding-first-class",
        $"The first class holds all intervals under 18 months."
    );

    private static readonly Message Median = new(
        "median-in-completed-months",
        $"The median is interpolated in completed months, and its confidence interval follows Woodruff (1952).",
        Works.Woodruff1952
    );

    /// <summary>The shares in six classes (<c>share-7-17</c> … <c>share-60+</c>) and the <c>median</c>.</summary>
    /// <param name="analysis">
    /// The survey and its groups, which may include <c>birth-order</c>, <c>preceding-sex</c> and
    /// <c>preceding-alive</c>.
    /// </param>
    /// <param name="monthsBefore">Children born fewer than this many months before the interview are counted.</param>
    public static ResultTable Summary(Analysis analysis, int monthsBefore = UsualMonths) =>
        Summary(analysis, new PrecedingOptions(new ChildSelection(monthsBefore), Breaks: []));

    internal static ResultTable Summary(Analysis analysis, PrecedingOptions options)
    {
        bool isUsual = options.Breaks.Count == 0;
        var classes = new Classes(isUsual ? UsualBreaks : options.Breaks);
        var scope = new Scope(analysis, UnitOfAnalysis.Birth);
        var tabulation = new Tabulation(scope);
        var children = RecentChildren(scope, options.Children);
        int longest = 0;
        foreach (ref readonly var child in CollectionsMarshal.AsSpan(children))
        {
            longest = Math.Max(longest, child.Months);
        }

        Measure[] shares = isUsual ? PrecedingMeasures.UsualShares : SharesOf(classes);
        tabulation.Add(children, new PrecedingShares(longest, classes, shares));

        string title = $"{BirthsIn(options.Children)}, by months since the preceding birth";
        Message[] ofClasses = isUsual ? [FirstClass] : [];
        return tabulation.Table(Command, name: "summary", title, [.. MethodsOf(options), .. ofClasses, Median]);
    }

    /// <summary>
    /// For each variable in turn: its groups' share in the first class, their differences, and a test.
    /// </summary>
    internal static ResultTable Differences(Analysis analysis, PrecedingOptions options)
    {
        var classes = new Classes(options.Breaks.Count == 0 ? [UsualShortMonths] : options.Breaks);
        if (classes.Count != 2)
        {
            throw new UsageException(
                id: "not-two-classes",
                place: Mention.Option("breaks"),
                cause: $"this table compares the share of short intervals, and so takes one break above 0",
                remedy: $"Say where the long ones begin, like {Mention.Option("breaks", "0,33")}."
            );
        }

        var scope = new Scope(analysis, UnitOfAnalysis.Birth);
        var comparison = new Comparison(scope);
        int limit = classes.LowerEnd(1);
        comparison.Add(RecentChildren(scope, options.Children), new ShortShare(limit, SharesOf(classes)[0]));

        string title = $"{BirthsIn(options.Children)}: differences in the share with an interval under {limit} months";
        return comparison.Table(Command, title, MethodsOf(options));
    }

    private static Measure[] SharesOf(Classes classes) =>
        [.. Enumerable.Range(0, classes.Count).Select(classes.KeyOf).Select(PrecedingMeasures.ShareIn)];

    private static string BirthsIn(ChildSelection children)
    {
        string births = children.Latest ? "Latest births" : "Births";
        return $"{births} in the {Wording.Count(children.MonthsBefore)} months before the survey";
    }

    private static Message[] MethodsOf(PrecedingOptions options) =>
        options.Children.Latest ? [Counting, ChildSelection.LatestOnly] : [Counting];

    private static List<SpacedBirth> RecentChildren(Scope scope, ChildSelection selection)
    {
        var births = scope.Shared((Command, selection, scope.Histories), () => Spaced(scope, selection));
        scope.ExplainsIntervals = true;
        scope.Warn(
            "preceding-omits-stoppers",
            $"These are the intervals that ended recently, so they say nothing of women who had no further birth; "
                + $"a life table does."
        );
        CalendarWarnings.OfWindows(scope, selection.MonthsBefore);
        return births;
    }

    private static List<SpacedBirth> Spaced(Scope scope, ChildSelection selection)
    {
        var ages = new ChildAges(scope.Histories);
        var births = selection.InWindow(scope);
        int later = 0;
        foreach (ref readonly var birth in births)
        {
            later += Unbranched.OneIf(birth.Episode.Delivery != Episode.None);
        }

        var spaced = new List<SpacedBirth>(later);
        foreach (ref readonly var birth in births)
        {
            if (birth.Episode.HasStart)
            {
                spaced.Add(new SpacedBirth(birth, ages.PrecedingMonths(birth.Episode.Delivery + 1)));
            }
        }

        scope.LeftOut.Add(ChildSelection.Noun, "first-delivery", births.Length - spaced.Count);
        return scope.Restrict(spaced, ChildSelection.Noun);
    }

    /// <summary>A child, with the months since the delivery before hers.</summary>
    private readonly record struct SpacedBirth(Birth Birth, int Months) : IRecord
    {
        public int Woman => Birth.Woman;

        public int Order => Birth.Order;

        public Episode Episode => Birth.Episode;
    }

    private sealed class PrecedingShares(int longest, Classes classes, Measure[] shares) : Histogram<SpacedBirth>
    {
        /// <summary>The cells reach the usual last class even if no interval does.</summary>
        public override int Cells => Math.Max(longest, UsualBreaks[^1]) + 1;

        public override IEnumerable<Statistic> Estimate(Totals totals)
        {
            var all = totals.Sum(..);
            foreach (var (place, share) in shares.Index())
            {
                yield return new Statistic(share, totals.Sum(StartOf(place)..StartOf(place + 1)) / all);
            }

            var curve = CumulativeCurve.Of(totals, months: .., CumulativeCurve.CompletedMonths);
            yield return new Quantile(PrecedingMeasures.Median, curve, Share: 0.5);
        }

        protected override int CellOf(in SpacedBirth child) => child.Months;

        private int StartOf(int place) => place < classes.Count ? Math.Min(classes.LowerEnd(place), Cells) : Cells;
    }

    private sealed class ShortShare(int limit, Measure share) : Histogram<SpacedBirth>
    {
        private const int Short = 0;
        private const int Long = 1;

        public override int Cells => 2;

        public override IEnumerable<Statistic> Estimate(Totals totals) =>
            [new Statistic(share, totals.Sum(Short..Long) / totals.Sum(..))];

        protected override int CellOf(in SpacedBirth child) => child.Months < limit ? Short : Long;
    }
}
