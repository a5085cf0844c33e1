using MathNet.Numerics.Distributions;

namespace Birthspan;

/// <summary>The mean straddling interval, from what a survey sees: Sehgal's equations 9, 10 and 15 to 18.</summary>
/// <remarks>He sorts women into those who may conceive (π₁), those in amenorrhoea (π₂) and the pregnant (π₃), of whom π₅ gave birth only lately.</remarks>
internal sealed class SehgalEstimate
{
    public const string Assumptions =
        "Sehgal's estimator (his equation 16) assumes that all women of a group have one constant monthly chance of conceiving, that every pregnancy lasts 9 months and ends in a live birth, "
        + "that every woman will have another child, and that open intervals are normally distributed. The renewal mean, twice the mean open interval plus one month, is exact if births are in a steady state.";

    public const string Approximation =
        "Sehgal's formula is an approximation. Where its own assumptions about conception hold, it is about 10% too low at a wait of 10 months, and 4% at 20.";

    private const int Gestation = 9;

    private readonly Linearized open;
    private readonly Linearized sdOpen;
    private readonly Linearized closed;
    private readonly double amenorrhoea;

    public SehgalEstimate(Linearized open, Linearized sdOpen, Linearized closed, double amenorrhoea, double? pi1 = null)
    {
        (this.open, this.sdOpen, this.closed, this.amenorrhoea) = (open, sdOpen, closed, amenorrhoea);

        // A wait of exactly 1 must not be lost to the rounding of a subtraction.
        var wait = closed - amenorrhoea - Gestation;
        Wait = wait.If(wait.Value >= 1 - 1e-12, Status.OutOfRange);
        double miss = Math.Max(0, 1 - (1 / Wait.Value));
        Pi1 = pi1 is { } given
            ? Wait.Through(given, 0)
            : (1 - (1 / Wait)).Through(Math.Pow(miss, Gestation), Gestation * Math.Pow(miss, Gestation - 1));
        Pi2 = ShareUnder(amenorrhoea, open, sdOpen);
        Pi5 = ShareUnder(amenorrhoea + Gestation, open, sdOpen);
        var pregnant = 1 - Pi2 - Pi1;
        Pi3 = pregnant.If(pregnant.Value >= 0, Status.OutOfRange);
        Mean =
            (Pi3 * (open + (Gestation / 2.0) + (Pi5 * amenorrhoea / 4)))
            + (Pi1 * (open + Wait + Gestation))
            + (Pi2 * closed);
    }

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
        return z.Through(Normal.CDF(0, 1, z.Value), Normal.PDF(0, 1, z.Value));
    }

    /// <summary>From equation 18, with the open interval, the wait and amenorrhoea taken as independent.</summary>
    public Linearized Sd(double sdClosed, double sdAmenorrhoea)
    {
        Linearized variance = sdOpen * sdOpen,
            waiting = open + Wait + Gestation,
            pregnant = open + (Gestation / 2.0);
        var lately =
            (pregnant * amenorrhoea / 2) + (((sdAmenorrhoea * sdAmenorrhoea) + (amenorrhoea * amenorrhoea)) / 16);
        var square =
            (Pi1 * (variance + (Wait * (Wait - 1)) + (waiting * waiting)))
            + (Pi2 * ((sdClosed * sdClosed) + (closed * closed)))
            + (Pi3 * (variance + (pregnant * pregnant) + (Pi5 * lately)));
        return Linearized.Sqrt(square - (Mean * Mean));
    }
}
