namespace Birthspan;

/// <summary>
/// The births of one class of women in a window that opens long after union. From its opening they conceive at
/// <paramref name="Rate"/> × (1 − <paramref name="Effectiveness"/>); pregnancies under way continue.
/// </summary>
/// <remarks>
/// "On the distribution of interior birth intervals", equations 2.4 to 2.11, rewritten as one function of Poisson tails.
/// The printed forms subtract nearly equal sums as the users' rate nears 0, and the first term of 2.11 is wrong.
/// </remarks>
internal readonly record struct WindowLaw(
    double Rate,
    double Effectiveness,
    double DeadTime,
    double Gestation,
    double Window
)
{
    private double RateWithin => Rate * (1 - Effectiveness);

    /// <summary>The density of births in the steady state before the window.</summary>
    private double BirthDensity => Rate / (1 + (Rate * DeadTime));

    /// <summary>The chance of at least this many births in the window's first months.</summary>
    public double AtLeast(int births, double months) =>
        births == 0 ? 1 : Reached(births, months - ((births - 1) * DeadTime));

    /// <summary>The chances of 0, 1, 2, … births in the window; the last is that of <paramref name="most"/> or more.</summary>
    public double[] Shares(int most)
    {
        var shares = new double[most + 1];
        double atLeast = 1,
            fewer = 0;
        for (int births = 0; births < most; births++)
        {
            // Of the two tails, the smaller has digits left to subtract.
            double more = AtLeast(births + 1, Window),
                atMost = more > 0.5 ? Fewer(births + 1) : 1 - more;
            shares[births] = Math.Max(0, more > 0.5 ? atMost - fewer : atLeast - more);
            (atLeast, fewer) = (more, atMost);
        }

        shares[most] = atLeast;
        return shares;
    }

    /// <summary>The expected sum of (length − dead time)ᵖ over a woman's interior intervals of one rank, for a power of 0, 1 or 2.</summary>
    public double Moment(int power, int rank) =>
        RateWithin == 0
            ? 0
            : Math.Max(1, power) * Reached(rank + 1 + power, Window - (rank * DeadTime), -power * Math.Log(RateWithin));

    /// <summary>A woman's expected interior intervals of one rank, per month of length.</summary>
    public double Density(double length, int rank) =>
        length < DeadTime
            ? 0
            : RateWithin * Math.Exp(-RateWithin * (length - DeadTime)) * AtLeast(rank, Window - length);

    /// <summary>The chance that the wait for the window's first birth, and k − 1 further waits to conceive, fit into z months.</summary>
    private double Reached(int k, double z, double logScale = 0)
    {
        double r = RateWithin;
        if (r == 0)
        {
            return k == 1 && z > 0 ? BirthDensity * Math.Min(z, Gestation) : 0;
        }

        logScale += Math.Log(BirthDensity / r);
        return PoissonTails.Excess(k - 1, r * z, logScale)
            - PoissonTails.Excess(k, r * (z - DeadTime), logScale)
            - (Effectiveness * PoissonTails.AtLeast(k, r * (z - Gestation), logScale));
    }

    /// <summary>1 − <see cref="AtLeast"/> over the whole window, where that is over a half.</summary>
    private double Fewer(int births)
    {
        double r = RateWithin,
            z = Window - ((births - 1) * DeadTime);
        if (BirthDensity > 1e3 * r)
        {
            // At so low a rate the terms below would cancel.
            return 1 - AtLeast(births, Window);
        }

        return BirthDensity
            / r
            * (
                PoissonTails.Shortfall(births, r * (z - DeadTime))
                - PoissonTails.Shortfall(births - 1, r * z)
                - (Effectiveness * PoissonTails.Below(births, r * (z - Gestation)))
            );
    }
}
