using MathNet.Numerics;

namespace Birthspan;

/// <summary>A gamma distribution of amenorrhoea, rounded to months. With no spread it is a constant.</summary>
internal readonly record struct AmenorrhoeaLaw(double Mean, double Sd)
{
    /// <summary>A constant of 5.5 months is rounded up, though exp(ln 5.5) may fall a little short of it.</summary>
    private const double Rounding = 1e-9;

    /// <summary>The share whose amenorrhoea, when rounded, is longer than so many months.</summary>
    public double LongerThan(int months)
    {
        double limit = months + 0.5;
        if (Sd == 0)
        {
            return Mean + Rounding >= limit ? 1 : 0;
        }

        double rate = Mean / (Sd * Sd);
        return SpecialFunctions.GammaUpperRegularized(Mean * rate, limit * rate);
    }
}
