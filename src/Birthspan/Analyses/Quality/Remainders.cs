namespace Birthspan;

/// <summary>The share of lengths on each remainder of 12 months.</summary>
internal sealed class Remainders : Histogram<Interval>
{
    public override int Cells => DigitPreference.Year;

    public override IEnumerable<Statistic> Estimate(Totals totals)
    {
        var all = totals.Sum(..);
        for (int remainder = 0; remainder < Cells; remainder++)
        {
            yield return new Statistic(QualityMeasures.Share, totals[remainder] / all).At(Key.Of(remainder));
        }
    }

    protected override int CellOf(in Interval interval) => interval.Months % DigitPreference.Year;
}
