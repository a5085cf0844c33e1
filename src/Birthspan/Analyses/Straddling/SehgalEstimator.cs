namespace Birthspan;

/// <summary>Sehgal's estimate from a survey's open and closed intervals, with the moments that go into it.</summary>
/// <param name="amenorrhoea">Its mean months.</param>
/// <param name="isObserved">Whether the point is before the interview, so that some open intervals then closed.</param>
internal sealed class SehgalEstimator(double amenorrhoea, bool isObserved) : Estimator<SeenLength>
{
    // Each of these cells counts intervals, and the next one sums their months.
    private const int ClosedCell = OpenMoments.Cells;
    private const int ObservedCell = ClosedCell + 2;

    public override int Cells => ObservedCell + 2;

    public override void Count(SeenLength length, Tally tally)
    {
        if (length.IsOpen)
        {
            OpenMoments.Count(length.Months, tally);
        }

        if (length.Spell.EndsInBirth)
        {
            int cell = length.IsOpen ? ObservedCell : ClosedCell;
            tally.Add(cell);
            tally.Add(cell + 1, length.Spell.Months);
        }
    }

    public override IEnumerable<Statistic> Estimate(Totals totals)
    {
        var open = new OpenMoments(totals);
        var closed = MeanLength(StraddlingMeasures.MeanClosed, totals, ClosedCell);
        var sehgal = new SehgalEstimate(open.Mean, open.PositiveSd, closed.Value, amenorrhoea);

        yield return new Statistic(StraddlingMeasures.Mean, sehgal.Mean)
        {
            Counted = OpenMoments.Records,
            Parts = [OpenMoments.Records, .. closed.Parts],
        };
        yield return OfOpenIntervals(StraddlingMeasures.RenewalMean, sehgal.RenewalMean);
        yield return OfOpenIntervals(StraddlingMeasures.MeanOpen, open.Mean);
        yield return OfOpenIntervals(StraddlingMeasures.SdOpen, open.Sd) with
        {
            HasError = open.Sd.Value > 0,
            Scale = Scale.Log,
            Needs = Needs.Tail,
        };
        yield return closed;
        if (isObserved)
        {
            yield return MeanLength(StraddlingMeasures.Observed, totals, ObservedCell);
        }
    }

    private static Statistic OfOpenIntervals(Measure measure, Linearized value) =>
        new Statistic(measure, value).Of(OpenMoments.Records);

    private static Statistic MeanLength(Measure measure, Totals totals, int countCell)
    {
        var count = totals[countCell];
        var months = totals[countCell + 1];
        var mean = (months / count).If(count.Value > 0, Status.Empty);
        return new Statistic(measure, mean) { Needs = Needs.Mean }.Of(countCell..(countCell + 1));
    }
}
