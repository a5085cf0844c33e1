using System.Runtime.CompilerServices;

namespace Birthspan;

/// <summary>The number and share of intervals with an imputed end: Srinivasan's Table 4.</summary>
internal sealed class ImputedIntervals(ImputationFlags flags) : Histogram<Interval>
{
    private const int ReportedCell = 0;
    private const int ImputedCell = 1;

    public override int Cells => 2;

    public override IEnumerable<Statistic> Estimate(Totals totals) =>
        [
            new Statistic(QualityMeasures.Count, totals[ImputedCell]),
            new Statistic(QualityMeasures.Share, totals[ImputedCell] / totals.Sum(..)),
        ];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected override int CellOf(in Interval interval) =>
        flags.EitherEnd(interval.Episode) ? ImputedCell : ReportedCell;

    protected override void CellsOf(ReadOnlySpan<Interval> records, ReadOnlySpan<int> offsets, Span<int> cells)
    {
        for (int at = 0; at < cells.Length; at++)
        {
            cells[at] = offsets[at] + CellOf(records[at]);
        }
    }
}
