namespace Birthspan;

/// <summary>A woman's open interval, with her months in union and her births in a window.</summary>
internal readonly record struct OpenAndRecent(Spell Open, short MonthsInWindow, short Births) : IRecord
{
    public int Woman => Open.Woman;

    public int Order => Open.Order;

    public Episode Episode => Open.Episode;

    public static OpenAndRecent Of(BirthHistories histories, ObservationWindow window, Spell open)
    {
        int woman = open.Woman;
        var first = window.FirstInUnion(woman, histories.Union![woman]);
        var last = window.Last(woman);

        // Back from her last delivery, until one is before the window.
        int births = 0;
        int delivery = open.Delivery;
        for (; delivery >= histories.FirstDelivery[woman] && histories.DeliveryDate[delivery] >= first; delivery--)
        {
            births += histories.DeliveryDate[delivery] <= last ? histories.ChildrenIn(delivery) : 0;
        }

        return new OpenAndRecent(open, (short)Math.Max(0, last - first + 1), (short)births);
    }
}

/// <summary>The mean open interval of some women, and their marital fertility rate in a window.</summary>
internal sealed class OpenMeanAndRate : Estimator<OpenAndRecent>
{
    private const int Women = 0;
    private const int OpenMonths = 1;
    private const int Births = 2;
    private const int Years = 3;

    public override int Cells => 4;

    /// <summary>No figure asks for the records of one cell, so these are plain sums.</summary>
    public override void Count(OpenAndRecent record, Tally tally)
    {
        var sums = tally.Scores(Cells);
        double weight = tally.Weight;
        sums[Women] += weight;
        sums[OpenMonths] += weight * record.Open.Months;
        sums[Births] += weight * record.Births;
        sums[Years] += weight * (record.MonthsInWindow / 12.0);
    }

    public override IEnumerable<Statistic> Estimate(Totals totals) =>
        [
            new Statistic(RateMeasures.MeanOpen, totals[OpenMonths] / totals[Women]),
            new Statistic(RateMeasures.Rate, totals[Births] / totals[Years]),
        ];
}
