using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Birthspan;

/// <summary>ΣA², ΣAR and ΣR² at each cell of a life table, over some units, which are clusters or strata.</summary>
/// <remarks>
/// A unit of few entries is taken entry by entry, and only its changes to the sums are noted. One that is gathered from
/// several lists fills many of the cells. Such units are added to the sums cell by cell, two side by side.
/// </remarks>
/// <param name="ofLast">The derivative of the curve's last point by each cell.</param>
internal sealed class CurveChanges(double[] ofLast)
{
    private const int Lanes = 2;

    /// <summary>What the first sum gains once each cell is passed, and what the others lose.</summary>
    private readonly Sums<double>[] ofListed = new Sums<double>[ofLast.Length];

    /// <summary>The sums themselves, once each cell is passed.</summary>
    private readonly Sums<Vector128<double>>[] ofGathered = new Sums<Vector128<double>>[ofLast.Length];

    /// <summary>The last of them before any cell is passed, when the others are 0.</summary>
    private Vector128<double> squaresOfWhole;

    /// <summary>The totals of the two units that are being gathered.</summary>
    private readonly Vector128<double>[] gathered = new Vector128<double>[ofLast.Length];

    /// <summary>Room for the total after each entry, or after each cell.</summary>
    private readonly Vector128<double>[] later = new Vector128<double>[ofLast.Length];

    private readonly double[] factors = new double[Lanes];
    private int lane;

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
        var totals = MemoryMarshal.Cast<Vector128<double>, double>(gathered.AsSpan())[lane..];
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

    /// <summary>The three sums where each cell begins. Changes are added up from the end at which a sum is 0.</summary>
    public Sums<double>[] BeforeCells()
    {
        AddGathered();
        var sums = new Sums<double>[ofLast.Length + 1];
        for (int cell = 0; cell < ofLast.Length; cell++)
        {
            sums[cell + 1].OfEarlier = sums[cell].OfEarlier + ofListed[cell].OfEarlier;
        }

        for (int cell = ofLast.Length - 1; cell >= 0; cell--)
        {
            sums[cell].Mixed = sums[cell + 1].Mixed + ofListed[cell].Mixed;
            sums[cell].OfLater = sums[cell + 1].OfLater + ofListed[cell].OfLater;
        }

        sums[0].OfLater += Vector128.Sum(squaresOfWhole);
        for (int cell = 0; cell < ofLast.Length; cell++)
        {
            sums[cell + 1].OfEarlier += Vector128.Sum(ofGathered[cell].OfEarlier);
            sums[cell + 1].Mixed += Vector128.Sum(ofGathered[cell].Mixed);
            sums[cell + 1].OfLater += Vector128.Sum(ofGathered[cell].OfLater);
        }

        return sums;
    }

    /// <summary>Adds both the gathered units to the sums, and clears them.</summary>
    private void AddGathered()
    {
        var totals = gathered.AsSpan();
        var scaledAfter = later.AsSpan(0, totals.Length);
        var into = ofGathered.AsSpan(0, totals.Length);
        var factor = Vector128.Create(factors);
        var remaining = Vector128<double>.Zero;
        for (int cell = totals.Length - 1; cell >= 0; cell--)
        {
            var scaled = factor * remaining;
            scaledAfter[cell] = scaled;
            into[cell].OfLater += scaled * remaining;
            remaining += totals[cell];
        }

        squaresOfWhole += factor * remaining * remaining;
        var derivatives = ofLast.AsSpan(0, totals.Length);
        var passed = Vector128<double>.Zero;
        for (int cell = 0; cell < totals.Length; cell++)
        {
            passed += derivatives[cell] * totals[cell];
            ref var sums = ref into[cell];
            sums.OfEarlier += factor * passed * passed;
            sums.Mixed += passed * scaledAfter[cell];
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
}
