namespace Birthspan;

/// <summary>The table of a DHS final report: recent births by the months since the birth before.</summary>
public static class PrecedingIntervals
{
    /// <summary>The shares in six classes (<c>share-7-17</c> … <c>share-60+</c>) and the <c>median</c>.</summary>
    /// <param name="analysis">The survey and its groups, which may include <c>birth-order</c>, <c>preceding-sex</c> and <c>preceding-alive</c>.</param>
    /// <param name="monthsBefore">Children born 0 to this many months, less one, before the interview are counted.</param>
    public static ResultTable Summary(Analysis analysis, int monthsBefore = 60)
    {
        if (monthsBefore < 1)
        {
            throw new UsageException(
                "--months-before",
                "the window must be at least 1 month",
                "Give it in months, like --months-before 60."
            );
        }

        var scope = new Scope(analysis, UnitOfAnalysis.Birth);
        var tabulation = new Tabulation(scope);
        var children = scope.Restrict(RecentChildren(scope, monthsBefore), "births");
        tabulation.Add(children, new PrecedingShares(children.Count == 0 ? 0 : children.Max(child => child.Months)));
        scope.Warn(
            "These are the intervals that ended recently, so they say nothing of women who had no further birth; a life table does."
        );
        return tabulation.Table(
            "preceding",
            "summary",
            $"Births in the {Wording.Count(monthsBefore)} months before the survey, by months since the preceding birth",
            "As in the Guide to DHS Statistics (Croft and others 2018), each child born in the window counts once, first deliveries excepted, "
                + "and the interval runs from the previous delivery. The first class holds all intervals under 18 months. "
                + "The median is interpolated in completed months, and its limits follow Woodruff (1952)."
        );
    }

    private static List<Child> RecentChildren(Scope scope, int monthsBefore)
    {
        var histories = scope.Histories;
        var ages = new ChildAges(histories);
        var children = new List<Child>(histories.Women / 2);
        int first = 0;
        for (int woman = 0; woman < histories.Women; woman++)
        {
            for (
                int delivery = ages.FirstWithin(woman, monthsBefore);
                delivery < histories.FirstDelivery[woman + 1];
                delivery++
            )
            {
                int place = delivery - histories.FirstDelivery[woman];
                for (int birth = histories.FirstBirth[delivery]; birth < histories.FirstBirth[delivery + 1]; birth++)
                {
                    if (place == 0)
                    {
                        first++;
                    }
                    else
                    {
                        Episode episode = new(
                            woman,
                            place + histories.LostBirths[woman],
                            histories.DeliveryDate[delivery - 1],
                            delivery - 1,
                            IsClosed: true,
                            birth
                        );
                        children.Add(new(episode, ages.PrecedingMonths(delivery)));
                    }
                }
            }
        }

        scope.LeftOut.Add("births", "born-earlier", histories.Births - first - children.Count);
        scope.LeftOut.Add("births", "first-delivery", first);
        return children;
    }

    private readonly record struct Child(Episode Episode, int Months) : IRecord
    {
        public int Woman => Episode.Woman;

        public int Order => Episode.Order;
    }

    private sealed class PrecedingShares(int longest) : Histogram<Child>
    {
        private static readonly (string Name, Range Months)[] Shares =
        [
            ("share-7-17", ..18),
            ("share-18-23", 18..24),
            ("share-24-35", 24..36),
            ("share-36-47", 36..48),
            ("share-48-59", 48..60),
            ("share-60+", 60..),
        ];

        public override int Cells => Math.Max(longest, 60) + 1;

        protected override int CellOf(in Child child) => child.Months;

        public override IEnumerable<Statistic> Estimate(Totals totals)
        {
            var all = totals.Sum(..);
            return
            [
                .. Shares.Select(share => new Statistic(share.Name, Unit.Share, totals.Sum(share.Months) / all)),
                new Quantile("median", CumulativeCurve.Of(totals, .., CumulativeCurve.CompletedMonths), 0.5),
            ];
        }
    }
}
