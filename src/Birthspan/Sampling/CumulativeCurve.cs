namespace Birthspan;

/// <summary>A cumulative share that is known a month apart, and straight in between.</summary>
/// <param name="shares">The share at each step, from 0. It may end in values with no answer.</param>
/// <param name="origin">The duration at the first step.</param>
internal sealed class CumulativeCurve(Linearized[] shares, double origin)
{
    /// <summary>
    /// A length is a difference of two calendar months, so those of m months lie between m − ½ and m + ½.
    /// </summary>
    public const double CalendarMonths = -0.5;

    /// <summary>Completed months: those of m months lie between m and m + 1.</summary>
    public const double CompletedMonths = 0;

    /// <summary>A share that is exactly reached on paper may be missed by rounding.</summary>
    public const double Rounding = 1e-12;

    /// <summary>The distribution of the records in a run of cells, one for each month from 0.</summary>
    public static CumulativeCurve Of(Totals totals, Range months, double origin)
    {
        var (first, count) = months.GetOffsetAndLength(totals.Cells);
        var all = totals.Sum(months);
        var shares = new Linearized[count + 1];
        Linearized sum = 0;
        for (int month = 0; month < count; month++)
        {
            sum += totals[first + month];
            shares[month + 1] = sum / all;
        }

        return new CumulativeCurve(shares, origin);
    }

    /// <summary>The first duration at which the curve reaches a share.</summary>
    public Linearized DurationAt(double share) => DurationAt(shares, origin, share);

    /// <summary>The same, for a curve that is not worth keeping.</summary>
    public static Linearized DurationAt(ReadOnlySpan<Linearized> shares, double origin, double share)
    {
        if (!(share > 0))
        {
            return Linearized.None(Status.NotReached);
        }

        // The curve never falls, so stretches that end short of the share are passed over.
        const int Stride = 8;
        int first = 0;
        while (first + Stride < shares.Length && shares[first + Stride].Value < share - Rounding)
        {
            first += Stride;
        }

        for (int step = first; step + 1 < shares.Length; step++)
        {
            double below = shares[step].Value;
            double above = shares[step + 1].Value;
            if (above >= share - Rounding && above > below)
            {
                return origin + step + Math.Min(1, (share - below) / (above - below));
            }
        }

        return Linearized.None(Status.NotReached);
    }

    /// <summary>The share reached at a duration that <see cref="DurationAt(double)"/> gave.</summary>
    public Linearized ShareAt(double duration)
    {
        int step = (int)(duration - origin);
        double part = duration - origin - step;
        return part == 0 ? shares[step] : (shares[step] * (1 - part)) + (shares[step + 1] * part);
    }
}
