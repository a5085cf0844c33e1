namespace Birthspan;

/// <summary>A woman's chance or rate of conceiving in each month: her level times four factors.</summary>
/// <param name="level">Her fecundability, with the factors of her cluster and her residence.</param>
/// <param name="decline">The factor of her age.</param>
/// <param name="use">The factor of contraception.</param>
/// <param name="trend">The factor of the period.</param>
/// <param name="shift">The factor of a sensitivity analysis.</param>
/// <param name="end">The first month in which she cannot conceive.</param>
internal readonly struct Risk(double level, Ramp decline, Ramp use, Ramp trend, Ramp shift, int end)
{
    /// <summary>The month in which her chance of not yet having conceived falls below a uniform draw.</summary>
    public double? FirstMonth(int from, double draw)
    {
        double waiting = 1;
        for (int month = from; month < end; month++)
        {
            waiting *= 1 - In(month);
            if (waiting < draw)
            {
                return month;
            }
        }

        return null;
    }

    /// <summary>The moment at which her cumulative rate reaches an exponential draw.</summary>
    public double? FirstMoment(double from, double draw)
    {
        double needed = -PortableMath.Log(draw);
        double now = from;
        for (int month = (int)Math.Floor(from); month < end; month++)
        {
            double rate = In(month);
            double gained = rate * (month + 1 - now);
            if (gained > needed)
            {
                return now + (needed / rate);
            }

            needed -= gained;
            now = month + 1;
        }

        return null;
    }

    private double In(double month) => level * decline.At(month) * use.At(month) * trend.At(month) * shift.At(month);
}
