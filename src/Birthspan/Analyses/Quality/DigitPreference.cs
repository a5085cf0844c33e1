using MathNet.Numerics;

namespace Birthspan;

/// <summary>The digit preference quotients of Srinivasan (1980), equations 3 and 4: 0 for even remainders, 1 for all on one.</summary>
internal sealed class DigitPreference : Histogram<Interval>
{
    public const int Year = 12;
    public const int FewestReliable = 60;

    public const string Methods =
        "Q1 and Q2 measure how unevenly lengths fall on the remainders of 12 and of 6 months, from 0 (even) to 1 (all on one), "
        + "after Srinivasan (1980, section 3.2.3). Chance alone gives the expected values at this sample size, so read each Q against its own, and not against 0.";

    public override int Cells => Year;

    /// <summary>The four statistics, from the counts of each remainder of 12.</summary>
    public static IEnumerable<(string Name, double Value)> Quotients(double[] counts)
    {
        double n = counts.Sum();
        double[] halves =
        [
            .. Enumerable.Range(0, Year / 2).Select(remainder => counts[remainder] + counts[remainder + (Year / 2)]),
        ];
        return
        [
            ("q1", Quotient(counts, n)),
            ("q1-expected", Expected(Year, n)),
            ("q2", Quotient(halves, n)),
            ("q2-expected", Expected(Year / 2, n)),
        ];
    }

    protected override int CellOf(in Interval interval) => interval.Months % Year;

    public override IEnumerable<Statistic> Estimate(Totals totals) =>
        Quotients([.. Enumerable.Range(0, Year).Select(remainder => totals[remainder].Value)])
            .Select(quotient => new Statistic(quotient.Name, Unit.Number, quotient.Value));

    private static double Quotient(double[] counts, double n) =>
        counts.Sum(count => Math.Abs((counts.Length * count) - n)) / (2 * (counts.Length - 1) * n);

    /// <summary>The mean of Q over even chances, from de Moivre's mean absolute deviation of a binomial count.</summary>
    private static double Expected(int k, double n)
    {
        double v = Math.Floor(n / k) + 1;
        double logChoices =
            SpecialFunctions.GammaLn(n + 1) - SpecialFunctions.GammaLn(v + 1) - SpecialFunctions.GammaLn(n - v + 1);
        return k * v / n * Math.Exp(logChoices - (v * Math.Log(k)) + ((n - v) * Math.Log(1 - (1.0 / k))));
    }
}

/// <summary>The share of lengths on each remainder of 12 months.</summary>
internal sealed class Remainders : Histogram<Interval>
{
    public override int Cells => DigitPreference.Year;

    protected override int CellOf(in Interval interval) => interval.Months % DigitPreference.Year;

    public override IEnumerable<Statistic> Estimate(Totals totals) =>
        Enumerable
            .Range(0, Cells)
            .Select(remainder =>
                new Statistic("share", Unit.Share, totals[remainder] / totals.Sum(..)).At(Key.Of(remainder))
            );
}
