namespace Birthspan;

/// <summary>The mean open interval of some women, and their marital fertility rate in a window.</summary>
internal sealed class OpenMeanAndRate(BirthHistories histories, ObservationWindow window) : Estimator<Interval>
{
    private const int Women = 0;
    private const int OpenMonths = 1;
    private const int Births = 2;
    private const int Years = 3;

    public override int Cells => 4;

    public override void Count(Interval open, Tally tally)
    {
        int woman = open.Woman;
        var first = window.FirstInUnion(woman, histories.Union![woman]);
        var last = window.Last(woman);
        tally.Add(Women);
        tally.Add(OpenMonths, open.Months);
        tally.Add(Years, Math.Max(0, last - first + 1) / 12.0);

        // Back from her last delivery, until one is before the window.
        for (int delivery = open.Spell.Delivery; delivery >= histories.FirstDelivery[woman]; delivery--)
        {
            var date = histories.DeliveryDate[delivery];
            if (date < first)
            {
                break;
            }

            if (date <= last)
            {
                tally.Add(Births, histories.ChildrenIn(delivery));
            }
        }
    }

    public override IEnumerable<Statistic> Estimate(Totals totals) =>
        [
            new Statistic(RateMeasures.MeanOpen, totals[OpenMonths] / totals[Women]),
            new Statistic(RateMeasures.Rate, totals[Births] / totals[Years]),
        ];
}
