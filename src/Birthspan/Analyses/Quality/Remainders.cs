using System.Runtime.CompilerServices;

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

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected override int CellOf(in Interval interval) => interval.Months % DigitPreference.Year;

    protected override void CellsOf(ReadOnlySpan<Interval> records, ReadOnlySpan<int> offsets, Span<int> cells)
    {
        for (int at = 0; at < cells.Length; at++)
        {
            cells[at] = offsets[at] + CellOf(records[at]);
        }
    }
}
