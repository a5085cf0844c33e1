using System.Runtime.CompilerServices;

namespace Birthspan;

/// <summary>
/// The life table of a tally of exits: who is at risk, the hazard, and the share still waiting, month by month.
/// </summary>
/// <remarks>
/// Srinivasan (1980), equation 6: hazard = births / (at risk − censored / 2). Our survival at month m multiplies
/// the months before m; his equation 7 includes m. If month 12 has 4 at risk, 1 birth and 1 censored, its hazard is
/// 1/3.5, and the survival at month 13 is 5/7 of that at month 12.
/// </remarks>
internal sealed class SurvivalCurve
{
    public const int MostMonths = 1200;

    private readonly Totals totals;
    private readonly double censoredShare;
    private readonly Linearized[] atRisk;
    private readonly Linearized[] survival;

    /// <summary>The table up to a month, which may be before the one at which the exits were cut.</summary>
    public SurvivalCurve(Totals totals, LifeTableMethod method, int months)
    {
        this.totals = totals;
        censoredShare = CensoredShare(method);

        // Summed from the end, so that an empty risk set is exactly zero.
        atRisk = new Linearized[months + 1];
        var remaining = totals.Sum(Events(months + 1)..);
        for (int month = months; month >= 0; month--)
        {
            remaining += totals[Events(month)] + totals[Censored(month)];
            atRisk[month] = remaining;
        }

        // Once nobody is waiting, the survival stays 0, though there are no more hazards.
        survival = new Linearized[months + 2];
        survival[0] = 1;
        for (int month = 0; month <= months; month++)
        {
            var waiting = survival[month];
            survival[month + 1] = waiting.Value == 0 ? waiting : waiting * (1 - Hazard(month));
        }
    }

    public static void CheckMonths(int months)
    {
        if (months is < 1 or > MostMonths)
        {
            throw new UsageException(
                id: "months-outside-limits",
                place: Mention.Option("months"),
                cause: $"{months} is not from 1 to {Wording.Count(MostMonths)}",
                remedy: $"Give the duration at which the table ends, like {Mention.Option("months", "120")}."
            );
        }
    }

    /// <summary>
    /// The cells of a table of months 0 to M: an event and a censored cell for each, and one for all later exits.
    /// </summary>
    public static int Cells(int months) => Events(months + 1) + 1;

    /// <summary>The one cell of an exit.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int CellOf(int duration, bool isEvent, int months)
    {
        int isCensored = isEvent ? 0 : 1;
        return Unbranched.Min(Events(duration) + isCensored, Events(months + 1));
    }

    /// <summary>The cells of those at risk in a month.</summary>
    public static Range RiskSet(int month) => Events(month)..;

    public static int Events(int month) => 2 * month;

    /// <summary>The share of its month for which a censored spell is not at risk.</summary>
    public static double CensoredShare(LifeTableMethod method) => method == LifeTableMethod.Actuarial ? 0.5 : 0;

    public Linearized AtRisk(int month) => atRisk[month];

    public Linearized Hazard(int month)
    {
        var exposed = atRisk[month] - (censoredShare * totals[Censored(month)]);
        var hazard = totals[Events(month)] / exposed;
        return hazard.If(atRisk[month].Value > 0, Status.NotReached);
    }

    /// <summary>The share still waiting at the start of a month, up to the month after the table's last.</summary>
    public Linearized Survival(int month) => survival[month];

    /// <summary>
    /// How many records, all followed to a duration, would be as informative about it as these are: those last at risk
    /// before it, over the share still waiting then (Peto and others 1977). It is not worked out in a replicate.
    /// </summary>
    public double Followed(double duration)
    {
        if (totals.Replicate is not null || duration is not > 0)
        {
            return double.PositiveInfinity;
        }

        int month = (int)Math.Min(Math.Ceiling(duration), atRisk.Length) - 1;
        while (month > 0 && atRisk[month].Value is not > 0)
        {
            month--;
        }

        return totals.Count(RiskSet(month)) / survival[month].Value;
    }

    /// <summary>A quantile of a curve made from this table.</summary>
    public Statistic Quantile(Measure measure, CumulativeCurve curve, double share) =>
        new Quantile(measure, curve, share) { Support = Followed(curve.DurationAt(share).Value) };

    /// <summary>The share who have had the event before a month.</summary>
    public Statistic ShareBy(Measure measure, int month)
    {
        if (month >= atRisk.Length)
        {
            return new Statistic(measure, Linearized.None(Status.NotReached));
        }

        return new Statistic(measure, 1 - survival[month]) { Support = Followed(month) };
    }

    /// <summary>The share who have had the event, over the months before the table's last.</summary>
    public CumulativeCurve Cumulative(double origin = CumulativeCurve.CalendarMonths)
    {
        var shares = new Linearized[atRisk.Length];
        for (int month = 0; month < shares.Length; month++)
        {
            shares[month] = 1 - survival[month];
        }

        return new CumulativeCurve(shares, origin);
    }

    /// <summary>
    /// The area under Srinivasan's curve, I(0) = 1 and I(x) = survival at x + 1, by trapezoids of a width that divides
    /// the table.
    /// </summary>
    public Linearized TrapezoidMean(int width)
    {
        int months = atRisk.Length - 1;
        var sum = (1 + survival[months + 1]) / 2;
        for (int month = width; month < months; month += width)
        {
            sum += survival[month + 1];
        }

        return width * sum;
    }

    /// <summary>The rows of a <c>survival</c> table. Each counts those at risk in its month.</summary>
    public IEnumerable<Statistic> Rows(bool survivalOnly = false)
    {
        for (int month = 0; month < atRisk.Length; month++)
        {
            Key[] keys = [Key.Of(month)];
            var riskSet = RiskSet(month);
            if (!survivalOnly)
            {
                yield return new Statistic(LifeTableMeasures.AtRisk, atRisk[month])
                {
                    Keys = keys,
                    Counted = riskSet,
                    HasError = false,
                };
                yield return new Statistic(LifeTableMeasures.Hazard, Hazard(month))
                {
                    Keys = keys,
                    Counted = riskSet,
                    Parts = atRisk[month].Value > 0 ? [riskSet] : [],
                    MayBeCertain = month == 0,
                };
            }

            yield return new Statistic(LifeTableMeasures.Survival, survival[month])
            {
                Keys = keys,
                Counted = riskSet,
                MayBeCertain = month == 0,
                IsOnCurve = true,
            };
        }
    }

    private static int Censored(int month) => (2 * month) + 1;
}
