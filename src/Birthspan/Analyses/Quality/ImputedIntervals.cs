using System.Runtime.CompilerServices;

namespace Birthspan;

/// <summary>The number and share of intervals with an imputed end: Srinivasan's Table 4.</summary>
internal sealed class ImputedIntervals(BirthHistories histories, ImputationFlags flags) : Histogram<Interval>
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
        var (firstBirth, ofBirth) = (histories.FirstBirth, histories.Optional(Role.BirthFlag));
        for (int at = 0; at < cells.Length; at++)
        {
            ref readonly var interval = ref records[at];
            int opening = interval.Spell.Delivery;
            if (ofBirth is null || opening == Episode.None)
            {
                cells[at] = offsets[at] + CellOf(interval);
                continue;
            }

            // An open interval looks at its own delivery twice, which spares a branch.
            int closing = opening + Unbranched.OneIf(interval.Spell.EndsInBirth);
            bool isImputed =
                (ofBirth[firstBirth[opening]] == RoleValue.Yes) | (ofBirth[firstBirth[closing]] == RoleValue.Yes);
            cells[at] = offsets[at] + Unbranched.If(isImputed, ImputedCell, otherwise: ReportedCell);
        }
    }
}
