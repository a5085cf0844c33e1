using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Birthspan;

/// <summary>The variance that the <see cref="Jackknife"/> gives a trimean, in a large life table.</summary>
/// <remarks>
/// The plain way makes a whole life table for every cluster. Here only its first five years are made, and two
/// replicates go side by side in each vector. Risk sets are found by subtraction, which is exact enough only while
/// many are at risk. So it gives up at a replicate in which nearly all have left, or nearly none has had a birth.
/// </remarks>
internal sealed class TrimeanJackknife
{
    private const int FiveYears = Quintum.FiveYears;

    /// <summary>A month has a cell of births and one of censored spells.</summary>
    /// <remarks>Later cells matter only in the total. They are added to, which spares a test, but never read.</remarks>
    private const int EarlyCells = 2 * FiveYears;

    private const int Lanes = 2;
    private const double LeastShare = 1e-3;

    private readonly ClusterTotals tally;
    private readonly double censoredShare;
    private readonly double estimate;
    private readonly double wholeTotal;

    /// <summary>The whole sample's total in each cell, once for each of two replicates.</summary>
    private readonly Vector128<double>[] whole = new Vector128<double>[EarlyCells];

    /// <summary>The same with the present stratum scaled up, before any of its clusters is dropped.</summary>
    private readonly Vector128<double>[] scaledUp;

    /// <summary>The totals of the two replicates in hand.</summary>
    private readonly Vector128<double>[] replicates;

    /// <summary>Their shares who are still waiting at the start of each month.</summary>
    private readonly Vector128<double>[] waiting = new Vector128<double>[FiveYears + 1];

    /// <summary>The month in which each quartile fell in the last replicate. The next has it there, or near.</summary>
    private readonly int[] monthOfQuartile = new int[3];

    private double scaledUpTotal;

    private TrimeanJackknife(ClusterTotals tally, LifeTableMethod method, double estimate)
    {
        this.tally = tally;
        this.estimate = estimate;
        censoredShare = SurvivalCurve.CensoredShare(method);
        scaledUp = new Vector128<double>[tally.Cells];
        replicates = new Vector128<double>[tally.Cells];
        wholeTotal = tally.GrandTotals.Sum();
        for (int cell = 0; cell < EarlyCells; cell++)
        {
            whole[cell] = Vector128.Create(tally.GrandTotals[cell]);
        }
    }

    /// <summary>For a life table of five years or more. Null if it must be left to the plain way.</summary>
    public static double? Variance(ClusterTotals tally, SampleDesign design, LifeTableMethod method, double estimate)
    {
        var jackknife = new TrimeanJackknife(tally, method, estimate);
        double variance = 0;
        foreach (var (stratum, from, to) in tally.Strata(design))
        {
            int k = design.ClustersIn(stratum);
            variance +=
                k == 1
                    ? jackknife.SquaresOf(from, to, factor: 1, withoutRecords: 0) * (design.Strata - 1) / design.Strata
                    : jackknife.SquaresOf(from, to, k / (k - 1.0), withoutRecords: k - (to - from)) * (k - 1) / k;
            if (double.IsNaN(variance))
            {
                return null;
            }
        }

        return variance;
    }

    /// <summary>The sum of one stratum's squared deviations; NaN if a replicate is too thin.</summary>
    /// <remarks>A lone cluster's replicate scales all the other strata alike, which moves no trimean.</remarks>
    private double SquaresOf(int from, int to, double factor, int withoutRecords)
    {
        ScaleUp(from, to, factor);

        // The clusters with no record all give one replicate, which comes last.
        int end = withoutRecords > 0 ? to + 1 : to;
        double squares = 0;
        for (int first = from; first < end; first += Lanes)
        {
            scaledUp.AsSpan(0, EarlyCells).CopyTo(replicates);
            double one = first < to ? Drop(first, lane: 0, factor) : 0;
            double other = first + 1 < to ? Drop(first + 1, lane: 1, factor) : 0;
            bool isFull = FillWaiting(Vector128.Create(scaledUpTotal - one, scaledUpTotal - other));
            for (int lane = 0; lane < Lanes && first + lane < end; lane++)
            {
                double deviation = isFull ? TrimeanIn(lane) - estimate : double.NaN;
                squares += deviation * deviation * (first + lane < to ? 1 : withoutRecords);
            }
        }

        return squares;
    }

    private void ScaleUp(int from, int to, double factor)
    {
        var into = scaledUp.AsSpan();
        whole.CopyTo(into);
        var gain = Vector128.Create(factor - 1);
        double ofStratum = 0;
        for (int cluster = from; cluster < to; cluster++)
        {
            foreach (ref readonly var entry in tally.EntriesOf(cluster))
            {
                into[entry.Cell] += gain * Vector128.Create(entry.Total);
                ofStratum += entry.Total;
            }
        }

        scaledUpTotal = wholeTotal + ((factor - 1) * ofStratum);
    }

    /// <summary>Takes a cluster out of one of the two replicates, and gives the total that is lost.</summary>
    private double Drop(int cluster, int lane, double factor)
    {
        var cells = MemoryMarshal.Cast<Vector128<double>, double>(replicates.AsSpan())[lane..];
        double total = 0;
        foreach (ref readonly var entry in tally.EntriesOf(cluster))
        {
            double own = factor * entry.Total;
            cells[Lanes * entry.Cell] -= own;
            total += own;
        }

        return total;
    }

    /// <summary>Makes both life tables. False if too few are left at their end, or have had a birth.</summary>
    private bool FillWaiting(Vector128<double> entrants)
    {
        var months = MemoryMarshal.Cast<Vector128<double>, Month>(replicates.AsSpan())[..FiveYears];
        var later = waiting.AsSpan(1, FiveYears);
        var unexposed = Vector128.Create(censoredShare);
        var atRisk = entrants;
        var share = Vector128<double>.One;
        waiting[0] = share;
        for (int month = 0; month < FiveYears; month++)
        {
            var (births, censored) = (months[month].Births, months[month].Censored);
            var exposed = atRisk - (unexposed * censored);
            share *= (exposed - births) / exposed;
            later[month] = share;
            atRisk -= births + censored;
        }

        var least = Vector128.Create(LeastShare * scaledUpTotal);
        return Vector128.GreaterThanAll(atRisk, least)
            && Vector128.LessThanAll(share, Vector128.Create(1 - LeastShare));
    }

    private double TrimeanIn(int lane)
    {
        var shares = MemoryMarshal.Cast<Vector128<double>, double>(waiting.AsSpan())[lane..];
        double quintum = 1 - shares[Lanes * FiveYears];
        double first = DurationAt(shares, 0.25 * quintum, ref monthOfQuartile[0]);
        double median = DurationAt(shares, 0.5 * quintum, ref monthOfQuartile[1]);
        double third = DurationAt(shares, 0.75 * quintum, ref monthOfQuartile[2]);
        return (first + (2 * median) + third) / 4;
    }

    /// <summary>What <see cref="CumulativeCurve.DurationAt(double)"/> gives, sought from a likely month.</summary>
    private static double DurationAt(ReadOnlySpan<double> waiting, double share, ref int month)
    {
        double reached = 1 - share + CumulativeCurve.Rounding;
        while (waiting[Lanes * month] <= reached)
        {
            month--;
        }

        while (waiting[Lanes * (month + 1)] > reached)
        {
            month++;
        }

        double below = 1 - waiting[Lanes * month];
        double above = 1 - waiting[Lanes * (month + 1)];
        return CumulativeCurve.CalendarMonths + month + double.MinNative(1, (share - below) / (above - below));
    }

    /// <summary>A month's two cells, which lie side by side.</summary>
    private readonly record struct Month(Vector128<double> Births, Vector128<double> Censored);
}
