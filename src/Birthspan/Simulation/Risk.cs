namespace Birthspan;

/// <summary>A woman's chance or rate of conceiving in each month: her level times four factors, until the month <paramref name="end"/>.</summary>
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
        for (int month = (int)Math.Floor(from); month < end; from = ++month)
        {
            double rate = In(month),
                gained = rate * (month + 1 - from);
            if (gained > needed)
            {
                return from + (needed / rate);
            }

            needed -= gained;
        }

        return null;
    }

    private double In(double month) => level * decline.At(month) * use.At(month) * trend.At(month) * shift.At(month);
}

/// <summary>A factor that is 1 until one month, moves in a straight line to its last value at another, and stays there.</summary>
internal readonly struct Ramp(double from, double to, double last)
{
    private readonly double slope = to > from ? (last - 1) / (to - from) : 0;

    public static Ramp Flat => Step(double.PositiveInfinity, 1);

    public static Ramp Step(double month, double last) => new(month, month, last);

    public double At(double month) =>
        month >= to ? last
        : month <= from ? 1
        : 1 + (slope * (month - from));
}
