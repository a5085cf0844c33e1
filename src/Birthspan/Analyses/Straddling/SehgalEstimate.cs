using MathNet.Numerics.Distributions;

namespace Birthspan;

/// <summary>The mean straddling interval, from what a survey sees: Sehgal's equations 9, 10 and 15 to 18.</summary>
/// <remarks>
/// He sorts women into those who may conceive (π₁), those in amenorrhoea (π₂) and the pregnant (π₃), of whom π₅ gave
/// birth only lately. The estimate is the mean, over the three kinds, of the interval that each can expect.
/// </remarks>
internal sealed class SehgalEstimate
{
    /// <summary>A wait of exactly 1 month must not be lost to the rounding of a subtraction.</summary>
    private const double ShortestWait = 1 - 1e-12;

    private readonly Linearized open;
    private readonly Linearized sdOpen;
    private readonly Linearized closed;
    private readonly double amenorrhoea;

    /// <param name="open">The mean open interval.</param>
    /// <param name="sdOpen">Its standard deviation.</param>
    /// <param name="closed">The mean closed interval.</param>
    /// <param name="amenorrhoea">The mean length of amenorrhoea.</param>
    /// <param name="pi1">A value to use for π₁, in place of the one that the wait implies.</param>
    public SehgalEstimate(Linearized open, Linearized sdOpen, Linearized closed, double amenorrhoea, double? pi1 = null)
    {
        this.open = open;
        this.sdOpen = sdOpen;
        this.closed = closed;
        this.amenorrhoea = amenorrhoea;

        var wait = closed - amenorrhoea - Pregnancy.Months;
        Wait = wait.If(wait.Value >= ShortestWait, Status.OutOfRange);

        // Even a given π₁ has no value if the wait has none.
        Pi1 = pi1 is { } given ? Wait.Through(given, slope: 0) : ChanceOfNoConception(Wait);
        Pi2 = ShareUnder(amenorrhoea, open, sdOpen);
        Pi5 = ShareUnder(amenorrhoea + Pregnancy.Months, open, sdOpen);
        var rest = 1 - Pi2 - Pi1;
        Pi3 = rest.If(rest.Value >= 0, Status.OutOfRange);

        var fromPregnant = Pi3 * (open + (Pregnancy.Months / 2.0) + (Pi5 * amenorrhoea / 4));
        var fromWaiting = Pi1 * (open + Wait + Pregnancy.Months);
        Mean = fromPregnant + fromWaiting + (Pi2 * closed);
    }

    /// <summary>The mean wait to conceive: what amenorrhoea and gestation leave of a closed interval.</summary>
    public Linearized Wait { get; }

    public Linearized Pi1 { get; }

    public Linearized Pi2 { get; }

    public Linearized Pi3 { get; }

    public Linearized Pi5 { get; }

    public Linearized Mean { get; }

    /// <summary>E B²/E B, which in a steady state in whole months is 2 E U + 1.</summary>
    public Linearized RenewalMean => (2 * open) + 1;

    /// <summary>The share of open intervals under a length, if they are normal.</summary>
    public static Linearized ShareUnder(double months, Linearized mean, Linearized sd)
    {
        var z = (months - mean) / sd;
        return z.Through(Normal.CDF(mean: 0, stddev: 1, z.Value), slope: Normal.PDF(mean: 0, stddev: 1, z.Value));
    }

    /// <summary>From equation 18, with the open interval, the wait and amenorrhoea taken as independent.</summary>
    public Linearized Sd(Linearized varianceOfClosed, double sdAmenorrhoea)
    {
        var varianceOfOpen = sdOpen * sdOpen;
        var varianceOfWait = Wait * (Wait - 1);
        var meanIfWaiting = open + Wait + Pregnancy.Months;
        var meanIfPregnant = open + (Pregnancy.Months / 2.0);
        double squareOfAmenorrhoea = (sdAmenorrhoea * sdAmenorrhoea) + (amenorrhoea * amenorrhoea);
        var moreIfLately = (meanIfPregnant * amenorrhoea / 2) + (squareOfAmenorrhoea / 16);

        // The mean square of the interval, for each kind of woman.
        var ifWaiting = varianceOfOpen + varianceOfWait + (meanIfWaiting * meanIfWaiting);
        var ifInAmenorrhoea = varianceOfClosed + (closed * closed);
        var ifPregnant = varianceOfOpen + (meanIfPregnant * meanIfPregnant) + (Pi5 * moreIfLately);

        var meanSquare = (Pi1 * ifWaiting) + (Pi2 * ifInAmenorrhoea) + (Pi3 * ifPregnant);
        return Linearized.Sqrt(meanSquare - (Mean * Mean));
    }

    /// <summary>The chance of nine months without conception, when the monthly chance is 1/wait.</summary>
    private static Linearized ChanceOfNoConception(Linearized wait)
    {
        var inOneMonth = 1 - (1 / wait);
        double miss = Math.Max(0, inOneMonth.Value);
        return inOneMonth.Through(
            Math.Pow(miss, Pregnancy.Months),
            slope: Pregnancy.Months * Math.Pow(miss, Pregnancy.Months - 1)
        );
    }
}
