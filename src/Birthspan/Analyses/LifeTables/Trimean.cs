using System.Runtime.InteropServices;

namespace Birthspan;

/// <summary>Tukey's trimean of the waits of those who have a birth within five years.</summary>
/// <remarks>
/// The jackknife asks for it once for every cluster. So it works out the values of a <see cref="SurvivalCurve"/>
/// itself, with no tape and no allocation.
/// </remarks>
internal static class Trimean
{
    private const int FiveYears = Quintum.FiveYears;

    /// <summary>For the totals of a life table of five years or more.</summary>
    public static Linearized Of(Totals totals, LifeTableMethod method)
    {
        Span<Linearized> shares = stackalloc Linearized[FiveYears + 1];
        FillCumulative(totals.All, SurvivalCurve.CensoredShare(method), shares);
        double quintum = shares[^1].Value;
        if (quintum is not > 0)
        {
            return Linearized.None(quintum == 0 ? Status.NotIdentified : Status.NotReached);
        }

        var first = CumulativeCurve.DurationAt(shares, CumulativeCurve.CalendarMonths, share: 0.25 * quintum);
        var median = CumulativeCurve.DurationAt(shares, CumulativeCurve.CalendarMonths, share: 0.5 * quintum);
        var third = CumulativeCurve.DurationAt(shares, CumulativeCurve.CalendarMonths, share: 0.75 * quintum);
        return (first + (2 * median) + third) / 4;
    }

    /// <summary>The share who have had a birth before each month.</summary>
    private static void FillCumulative(ReadOnlySpan<Linearized> cells, double censoredShare, Span<Linearized> shares)
    {
        Span<double> hazards = stackalloc double[FiveYears];
        var months = MemoryMarshal.Cast<Linearized, Month>(cells)[..FiveYears];
        double atRisk = SumOf(cells[SurvivalCurve.Events(FiveYears)..]);

        // With nobody at risk, a month's hazard is 0/0.
        for (int month = FiveYears - 1; month >= 0; month--)
        {
            double events = months[month].Events.Value;
            double censored = months[month].Censored.Value;
            atRisk += events + censored;
            hazards[month] = events / (atRisk - (censoredShare * censored));
        }

        double waiting = 1;
        int next = 0;
        for (; next < hazards.Length && waiting != 0; next++)
        {
            shares[next] = 1 - waiting;
            waiting *= 1 - hazards[next];
        }

        shares[next..].Fill(1 - waiting);
    }

    /// <summary>Four cells are added to one another first, so that fewer additions wait for the one before.</summary>
    private static double SumOf(ReadOnlySpan<Linearized> cells)
    {
        double sum = 0;
        for (; cells is [var a, var b, var c, var d, ..]; cells = cells[4..])
        {
            sum += a.Value + b.Value + (c.Value + d.Value);
        }

        foreach (var cell in cells)
        {
            sum += cell.Value;
        }

        return sum;
    }

    /// <summary>A month's two cells, which lie side by side.</summary>
    private readonly record struct Month(Linearized Events, Linearized Censored);
}
