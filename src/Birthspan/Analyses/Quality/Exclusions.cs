using System.Runtime.InteropServices;

namespace Birthspan;

/// <summary>
/// How many intervals the eligibility rules keep, and how many each reason leaves out: Srinivasan's Table 3.
/// </summary>
internal sealed class Exclusions(Eligibility eligibility) : LayeredHistogram<Interval>(layers: 1)
{
    /// <summary>What can become of an interval. Each outcome has a cell.</summary>
    private static readonly Measure[] Outcomes = [QualityMeasures.Kept, .. Eligibility.Reasons.Select(LeftOutFor)];

    /// <summary>The rows of each group: the intervals available, those kept, and then each reason.</summary>
    internal static IReadOnlyList<Measure> Measures { get; } = [QualityMeasures.Available, .. Outcomes];

    public override int Cells => Outcomes.Length;

    /// <summary>The count of the records that one reason left out.</summary>
    public static Measure LeftOutFor(string reason) => new(reason, Unit.Count, $"Left out: {reason.Replace('-', ' ')}");

    public override IEnumerable<Statistic> Estimate(Totals totals)
    {
        yield return new Statistic(QualityMeasures.Available, totals.Sum(..));
        for (int cell = 0; cell < Outcomes.Length; cell++)
        {
            yield return new Statistic(Outcomes[cell], totals[cell]);
        }
    }

    protected override void CellsOf(ReadOnlySpan<Interval> records, ReadOnlySpan<int> offsets, Span<int> cells)
    {
        eligibility.Judge(MemoryMarshal.Cast<Interval, Spell>(records), cells);
        for (int at = 0; at < cells.Length; at++)
        {
            cells[at] += offsets[at];
        }
    }
}
