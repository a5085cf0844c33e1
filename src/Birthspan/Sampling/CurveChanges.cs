using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Birthspan;

/// <summary>ΣA², ΣAR and ΣR² in each month of a life table, over some units, which are clusters or strata.</summary>
/// <remarks>
/// A unit of few entries is taken entry by entry, and only its changes to the sums are noted. One that is gathered from
/// several lists fills many of the cells. Such units are added to the sums month by month, two side by side.
/// </remarks>
internal sealed class CurveChanges
{
    /// <summary>A month has a cell of events, and one of censored records.</summary>
    public const int CellsOfMonth = 2;

    private const int Lanes = 2;

    private readonly double[] ofLast;

    /// <summary>The same derivatives, once for each unit.</summary>
    private readonly Month[] ofLastInLanes;

    /// <summary>What the first sum gains once each cell is passed, and what the others lose.</summary>
    private readonly Sums<double>[] ofListed;

    /// <summary>The sums themselves, once each month is passed.</summary>
    private readonly Sums<Vector128<double>>[] ofGathered;

    /// <summary>The totals of the two units that are being gathered.</summary>
    private readonly Month[] gathered;

    /// <summary>Room for the total after each entry, or after each month.</summary>
    private readonly Vector128<double>[] later;

    private readonly double[] factors = new double[Lanes];

    /// <summary>The last of the gathered sums before any month is passed, when the others are 0.</summary>
    private Vector128<double> squaresOfWhole;

    private int lane;

    /// <param name="ofLast">The derivative of the curve's last point by each cell.</param>
    public CurveChanges(double[] ofLast)
    {
        this.ofLast = ofLast;
        int months = MonthsOf(ofLast.Length);
        ofListed = new Sums<double>[CellsOfMonth * months];
        ofGathered = new Sums<Vector128<double>>[months];
        gathered = new Month[months];
        later = new Vector128<double>[months];
        ofLastInLanes = new Month[months];
        var ofCells = MemoryMarshal.Cast<Month, Vector128<double>>(ofLastInLanes.AsSpan());
        foreach (var (cell, derivative) in ofLast.Index())
        {
            ofCells[cell] = Vector128.Create(derivative);
        }
    }

    /// <summary>The months in which the first so many cells lie.</summary>
    public static int MonthsOf(int cells) => (cells + CellsOfMonth - 1) / CellsOfMonth;

    /// <summary>Adds a unit whose entries are in order of cell, times a factor.</summary>
    public void Add(ReadOnlySpan<CellTotal> entries, double factor)
    {
        // Summed from the end, so that it is exactly 0 after the last.
        var after = MemoryMarshal.Cast<Vector128<double>, double>(later.AsSpan())[..entries.Length];
        double remaining = 0;
        for (int at = entries.Length - 1; at >= 0; at--)
        {
            after[at] = remaining;
            remaining += entries[at].Total;
        }

        var (derivatives, into) = (ofLast, ofListed);
        double passed = 0;
        for (int at = 0; at < entries.Length; at++)
        {
            var (cell, total) = (entries[at].Cell, entries[at].Total);
            double own = derivatives[cell] * total;
            var (scaledOwn, scaledTotal) = (factor * own, factor * total);
            ref var change = ref into[cell];
            change.OfEarlier += scaledOwn * (passed + passed + own);
            change.Mixed += (passed * scaledTotal) - (scaledOwn * after[at]);
            change.OfLater += scaledTotal * (after[at] + after[at] + total);
            passed += own;
        }
    }

    /// <summary>Gathers some more entries of the present unit, in any order.</summary>
    public void Gather(ReadOnlySpan<CellTotal> entries)
    {
        var totals = MemoryMarshal.Cast<Month, double>(gathered.AsSpan())[lane..];
        foreach (ref readonly var entry in entries)
        {
            totals[Lanes * entry.Cell] += entry.Total;
        }
    }

    /// <summary>Adds the unit that has been gathered, times a factor.</summary>
    public void EndUnit(double factor)
    {
        factors[lane] = factor;
        lane = (lane + 1) % Lanes;
        if (lane == 0)
        {
            AddGathered();
        }
    }

    /// <summary>The three sums where each month begins, and after the last.</summary>
    public Sums<double>[] BeforeMonths()
    {
        AddGathered();
        Sums<double>[] sums = [.. BeforeListedCells().Where((_, cell) => cell % CellsOfMonth == 0)];
        sums[0].OfLater += Vector128.Sum(squaresOfWhole);
        for (int month = 0; month < ofGathered.Length; month++)
        {
            sums[month + 1].OfEarlier += Vector128.Sum(ofGathered[month].OfEarlier);
            sums[month + 1].Mixed += Vector128.Sum(ofGathered[month].Mixed);
            sums[month + 1].OfLater += Vector128.Sum(ofGathered[month].OfLater);
        }

        return sums;
    }

    /// <summary>Changes are added up from the end at which a sum is 0.</summary>
    private Sums<double>[] BeforeListedCells()
    {
        var sums = new Sums<double>[ofListed.Length + 1];
        for (int cell = 0; cell < ofListed.Length; cell++)
        {
            sums[cell + 1].OfEarlier = sums[cell].OfEarlier + ofListed[cell].OfEarlier;
        }

        for (int cell = ofListed.Length - 1; cell >= 0; cell--)
        {
            sums[cell].Mixed = sums[cell + 1].Mixed + ofListed[cell].Mixed;
            sums[cell].OfLater = sums[cell + 1].OfLater + ofListed[cell].OfLater;
        }

        return sums;
    }

    /// <summary>Adds both the gathered units to the sums, and clears them.</summary>
    private void AddGathered()
    {
        var totals = gathered.AsSpan();
        var scaledAfter = later.AsSpan()[..totals.Length];
        var into = ofGathered.AsSpan()[..totals.Length];
        var factor = Vector128.Create(factors);
        var remaining = Vector128<double>.Zero;
        for (int month = totals.Length - 1; month >= 0; month--)
        {
            var scaled = factor * remaining;
            scaledAfter[month] = scaled;
            into[month].OfLater += scaled * remaining;
            remaining += totals[month].Events + totals[month].Censored;
        }

        squaresOfWhole += factor * remaining * remaining;
        var derivatives = ofLastInLanes.AsSpan()[..totals.Length];
        var passed = Vector128<double>.Zero;
        for (int month = 0; month < totals.Length; month++)
        {
            var (own, by) = (totals[month], derivatives[month]);
            passed += (by.Events * own.Events) + (by.Censored * own.Censored);
            ref var sums = ref into[month];
            sums.OfEarlier += factor * passed * passed;
            sums.Mixed += passed * scaledAfter[month];
        }

        totals.Clear();
    }

    /// <summary>A², AR and R², as <see cref="CurveVariances"/> has them.</summary>
    internal struct Sums<T>
    {
        public T OfEarlier;
        public T Mixed;
        public T OfLater;
    }

    /// <summary>A month's two cells, each with a number for both units.</summary>
    private readonly record struct Month(Vector128<double> Events, Vector128<double> Censored);
}
