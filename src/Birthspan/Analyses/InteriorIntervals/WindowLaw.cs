using MathNet.Numerics;

namespace Birthspan;

/// <summary>
/// The births of one class of women in a window that opens long after union. From its opening they conceive at
/// <paramref name="Rate"/> × (1 − <paramref name="Effectiveness"/>); pregnancies under way continue.
/// </summary>
/// <remarks>
/// <para>
/// "On the distribution of interior birth intervals", equations 2.4 to 2.11, rewritten as one function of Poisson
/// tails. The printed forms subtract nearly equal sums as the users' rate nears 0, and the first term of 2.11 is wrong.
/// </para>
/// <para>
/// A woman has k births in the window if the wait for the first, k − 1 dead times and k − 1 waits to conceive all fit
/// into it. With the dead times taken out, z months are left for the waits. Let b be the density of births before the
/// window, r her rate within it, e the effectiveness, h the dead time and g the gestation. With N(t) a Poisson count
/// of mean rt, and x⁺ = max(x, 0), the chance is
/// <code>
/// b/r × ( E[N(z) − (k − 1)]⁺  −  E[N(z − h) − k]⁺  −  e × P[N(z − g) ≥ k] )
/// </code>
/// </para>
/// <para>
/// Take a rate of 0.1 that contraception halves, h = 15, g = 9 and a window of 30 months. Then b = 1/25, r = 0.05 and
/// b/r = 0.8.
/// <code>
/// k    z     first    second   third          k or more
/// 1    30    1.5      0.2224   0.5 × 0.6501   0.8 × 0.9526 = 0.762
/// 2    15    0.2224   0        0.5 × 0.0369   0.8 × 0.2039 = 0.163
/// </code>
/// So the shares with 0, 1 and 2 births are 0.238, 0.599 and 0.163.
/// </para>
/// </remarks>
internal readonly record struct WindowLaw(
    double Rate,
    double Effectiveness,
    double DeadTime,
    double Gestation,
    double Window
)
{
    /// <summary>Beyond this b/r, the terms of the lower tail cancel, and lose more digits than they save.</summary>
    private const double LargestFactor = 1e3;

    private double RateWithin => Rate * (1 - Effectiveness);

    /// <summary>The density of births in the steady state before the window.</summary>
    private double BirthDensity => Rate / (1 + (Rate * DeadTime));

    /// <summary>The chance of at least this many births in the window's first months.</summary>
    public double AtLeast(int births, double months) =>
        births == 0 ? 1 : WaitsFit(births, months - ((births - 1) * DeadTime));

    /// <summary>The chances of 0, 1, 2, … births; the last is that of <paramref name="most"/> or more.</summary>
    public double[] Shares(int most)
    {
        var shares = new double[most + 1];
        double fewer = 0;
        double atLeast = 1;
        for (int births = 0; births < most; births++)
        {
            // A share is the difference of two upper tails, or of two lower. The smaller pair has digits to subtract.
            double more = AtLeast(births + 1, Window);
            bool isLowerTailSmaller = more > 0.5;
            double atMost = isLowerTailSmaller ? FewerThan(births + 1) : 1 - more;
            double share = isLowerTailSmaller ? atMost - fewer : atLeast - more;
            shares[births] = Math.Max(0, share);

            fewer = atMost;
            atLeast = more;
        }

        shares[most] = atLeast;
        return shares;
    }

    /// <summary>
    /// The expected sum of (length − dead time)ᵖ over a woman's interior intervals of one rank, for a power from 0
    /// to 3.
    /// </summary>
    public double Moment(int power, int rank)
    {
        if (RateWithin == 0)
        {
            return 0;
        }

        // An exponential density times xᵖ is p!/rᵖ times the density of p + 1 such waits.
        double factorial = SpecialFunctions.Factorial(power);
        double logScale = -power * Math.Log(RateWithin);
        return factorial * WaitsFit(rank + 1 + power, Window - (rank * DeadTime), logScale);
    }

    /// <summary>The ranks of interior interval that fit into the window, unless only one is taken.</summary>
    public int[] Ranks(int? only) =>
        only is { } rank ? [rank] : [.. Enumerable.Range(1, (int)Math.Ceiling(Window / DeadTime) - 1)];

    /// <summary>A woman's expected interior intervals of some ranks that are longer than a length.</summary>
    /// <remarks>A wait that has lasted so long begins afresh, with that much less of the window to end in.</remarks>
    public double LongerThan(double length, int[] ranks)
    {
        double wait = Math.Max(0, length - DeadTime);
        var shortened = this with { Window = Window - wait };
        return Math.Exp(-RateWithin * wait) * ranks.Sum(rank => shortened.Moment(power: 0, rank));
    }

    /// <summary>A woman's expected interior intervals of one rank, per month of length.</summary>
    public double Density(double length, int rank)
    {
        if (length < DeadTime)
        {
            return 0;
        }

        double densityOfWait = RateWithin * Math.Exp(-RateWithin * (length - DeadTime));
        return densityOfWait * AtLeast(rank, Window - length);
    }

    /// <summary>The chance that the wait for the first birth, and k − 1 waits to conceive, fit into z months.</summary>
    private double WaitsFit(int k, double z, double logScale = 0)
    {
        double r = RateWithin;
        if (r == 0)
        {
            // Perfect users bear only the children already conceived.
            return k == 1 && z > 0 ? BirthDensity * Math.Min(z, Gestation) : 0;
        }

        logScale += Math.Log(BirthDensity / r);
        double first = PoissonTails.Excess(k - 1, r * z, logScale);
        double second = PoissonTails.Excess(k, r * (z - DeadTime), logScale);
        double third = Effectiveness * PoissonTails.AtLeast(k, r * (z - Gestation), logScale);
        return first - second - third;
    }

    /// <summary>1 − <see cref="AtLeast"/> over the whole window, from the other tail of each of its terms.</summary>
    private double FewerThan(int births)
    {
        double r = RateWithin;
        if (BirthDensity > LargestFactor * r)
        {
            return 1 - AtLeast(births, Window);
        }

        double z = Window - ((births - 1) * DeadTime);
        double first = PoissonTails.Shortfall(births - 1, r * z);
        double second = PoissonTails.Shortfall(births, r * (z - DeadTime));
        double third = Effectiveness * PoissonTails.Below(births, r * (z - Gestation));
        return BirthDensity / r * (second - first - third);
    }
}
