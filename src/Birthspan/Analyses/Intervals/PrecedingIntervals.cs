namespace Birthspan;

/// <summary>The table of a DHS final report: recent births by the months since the birth before.</summary>
public static class PrecedingIntervals
{
    internal const int UsualMonths = 60;

    private static readonly Message[] Methods =
    [
        new(
            "preceding-intervals",
            $"As in the Guide to DHS Statistics (Croft and others 2018), each child born in the window counts once, "
                + $"first deliveries excepted, and the interval runs from the previous delivery.",
            Works.GuideToDhsStatistics
        ),
        new("preceding-first-class", $"The first class holds all intervals under 18 months."),
        new(
            "median-in-completed-months",
            $"The median is interpolated in completed months, and its limits follow Woodruff (1952).",
            Works.Woodruff1952
        ),
    ];

    /// <summary>The shares in six classes (<c>share-7-17</c> … <c>share-60+</c>) and the <c>median</c>.</summary>
    /// <param name="analysis">
    /// The survey and its groups, which may include <c>birth-order</c>, <c>preceding-sex</c> and
    /// <c>preceding-alive</c>.
    /// </param>
    /// <param name="monthsBefore">Children born fewer than this many months before the interview are counted.</param>
    public static ResultTable Summary(Analysis analysis, int monthsBefore = UsualMonths)
    {
        if (monthsBefore < 1)
        {
            throw new UsageException(
                id: "window-too-short",
                place: Mention.Option("months-before"),
                cause: $"the window must be at least 1 month",
                remedy: $"Give it in months, like {Mention.Option("months-before", "60")}."
            );
        }

        var scope = new Scope(analysis, UnitOfAnalysis.Birth);
        var tabulation = new Tabulation(scope);
        var children = scope.Restrict(RecentChildren(scope, monthsBefore), "births");
        int longest = children.Count == 0 ? 0 : children.Max(child => child.Months);
        tabulation.Add(children, new PrecedingShares(longest));
        scope.Warn(
            "preceding-omits-stoppers",
            $"These are the intervals that ended recently, so they say nothing of women who had no further birth; "
                + $"a life table does."
        );

        CalendarWarnings.OfWindows(scope, monthsBefore);

        string window = $"the {Wording.Count(monthsBefore)} months before the survey";
        string title = $"Births in {window}, by months since the preceding birth";
        return tabulation.Table(command: "preceding", name: "summary", title, Methods);
    }

    private static List<SpacedBirth> RecentChildren(Scope scope, int monthsBefore)
    {
        var histories = scope.Histories;
        var ages = new ChildAges(histories);
        var children = new List<SpacedBirth>(histories.Women / 2);
        int ofFirstDeliveries = 0;
        for (int woman = 0; woman < histories.Women; woman++)
        {
            int end = histories.FirstDelivery[woman + 1];
            for (int delivery = ages.FirstWithin(woman, monthsBefore); delivery < end; delivery++)
            {
                if (delivery == histories.FirstDelivery[woman])
                {
                    ofFirstDeliveries += histories.ChildrenIn(delivery);
                    continue;
                }

                for (int child = histories.FirstBirth[delivery]; child <= histories.LastBirthOf(delivery); child++)
                {
                    var birth = Birth.Closing(histories, woman, delivery, child);
                    children.Add(new SpacedBirth(birth, ages.PrecedingMonths(delivery)));
                }
            }
        }

        scope.LeftOut.Add("births", "born-earlier", histories.Births - ofFirstDeliveries - children.Count);
        scope.LeftOut.Add("births", "first-delivery", ofFirstDeliveries);
        return children;
    }

    /// <summary>A child, with the months since the delivery before hers.</summary>
    private readonly record struct SpacedBirth(Birth Birth, int Months) : IRecord
    {
        public int Woman => Birth.Woman;

        public int Order => Birth.Order;

        public Episode Episode => Birth.Episode;
    }

    private sealed class PrecedingShares(int longest) : Histogram<SpacedBirth>
    {
        private const int LastBreak = 60;

        private static readonly (Measure Measure, Range Months)[] Shares =
        [
            (PrecedingMeasures.Under18, ..18),
            (PrecedingMeasures.From18To23, 18..24),
            (PrecedingMeasures.From24To35, 24..36),
            (PrecedingMeasures.From36To47, 36..48),
            (PrecedingMeasures.From48To59, 48..LastBreak),
            (PrecedingMeasures.From60, LastBreak..),
        ];

        public override int Cells => Math.Max(longest, LastBreak) + 1;

        public override IEnumerable<Statistic> Estimate(Totals totals)
        {
            var all = totals.Sum(..);
            foreach (var (measure, months) in Shares)
            {
                yield return new Statistic(measure, totals.Sum(months) / all);
            }

            var curve = CumulativeCurve.Of(totals, months: .., CumulativeCurve.CompletedMonths);
            yield return new Quantile(PrecedingMeasures.Median, curve, Share: 0.5);
        }

        protected override int CellOf(in SpacedBirth child) => child.Months;
    }
}
