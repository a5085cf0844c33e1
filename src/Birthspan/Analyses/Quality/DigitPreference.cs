using System.Runtime.CompilerServices;
using MathNet.Numerics;

namespace Birthspan;

/// <summary>
/// The digit preference quotients of Srinivasan (1980), equations 3 and 4: 0 for even remainders, 1 for all on one.
/// </summary>
/// <remarks>
/// With n lengths on k remainders, Q = Σ|k × count − n| / (2(k − 1)n). Two lengths on different remainders of 12 give
/// (2 × 10 + 10 × 2)/44 = 0.91, so in a small sample Q is high by chance alone.
/// </remarks>
internal sealed class DigitPreference : Histogram<Interval>
{
    public const int Year = 12;
    public const int FewestReliable = 60;
    private const int HalfYear = 6;

    public override int Cells => Year;

    /// <summary>The four statistics, from the counts of each remainder of 12.</summary>
    public static Statistic[] Quotients(double[] counts)
    {
        double n = counts.Sum();
        double[] countsOfSix = [.. counts[..HalfYear].Zip(counts[HalfYear..], (early, late) => early + late)];
        return
        [
            new(QualityMeasures.Q1, Quotient(counts, n)),
            new(QualityMeasures.Q1ByChance, ByChance(Year, n)),
            new(QualityMeasures.Q2, Quotient(countsOfSix, n)),
            new(QualityMeasures.Q2ByChance, ByChance(HalfYear, n)),
        ];
    }

    public override IEnumerable<Statistic> Estimate(Totals totals) =>
        Quotients([.. Enumerable.Range(0, Year).Select(remainder => totals[remainder].Value)]);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected override int CellOf(in Interval interval) => (int)((uint)interval.Months % Year);

    protected override void CellsOf(ReadOnlySpan<Interval> records, ReadOnlySpan<int> offsets, Span<int> cells)
    {
        for (int at = 0; at < cells.Length; at++)
        {
            cells[at] = offsets[at] + CellOf(records[at]);
        }
    }

    private static double Quotient(double[] counts, double n)
    {
        int k = counts.Length;
        double deviations = counts.Sum(count => Math.Abs((k * count) - n));
        return deviations / (2 * (k - 1) * n);
    }

    /// <summary>
    /// The mean of Q over even chances. De Moivre's mean absolute deviation of a binomial count needs only the chance
    /// of v, the first count above the mean.
    /// </summary>
    private static double ByChance(int k, double n)
    {
        double v = Math.Floor(n / k) + 1;
        double logChoices =
            SpecialFunctions.GammaLn(n + 1) - SpecialFunctions.GammaLn(v + 1) - SpecialFunctions.GammaLn(n - v + 1);
        double logChance = logChoices - (v * Math.Log(k)) + ((n - v) * Math.Log(1 - (1.0 / k)));
        return k * v / n * Math.Exp(logChance);
    }
}
