using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Birthspan;

/// <summary>What has been added to one cell, by all clusters.</summary>
internal struct CellCount
{
    public double Total;
    public int Count;

    /// <summary>The sum of the records' weights and the sum of their squares, which grow in one step.</summary>
    private Vector128<double> weights;

    public readonly RecordCount Records => new(Count, Weight: weights[0], SquaredWeight: weights[1]);

    /// <summary>Counts one more record.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(Vector128<double> weightAndSquare)
    {
        weights += weightAndSquare;
        Count++;
    }

    /// <summary>Counts several of one weight.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(Vector128<double> weightAndSquare, int records) => AddWeighed(records * weightAndSquare, records);

    /// <summary>Counts several, given the sum of their weights and the sum of the squares.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddWeighed(Vector128<double> sums, int records)
    {
        weights += sums;
        Count += records;
    }

    /// <summary>The same records, if each was counted here so many times.</summary>
    public readonly CellCount Over(int times) => this with { Count = Count / times, weights = weights / times };

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(in CellCount other)
    {
        Total += other.Total;
        Count += other.Count;
        weights += other.weights;
    }

    public static CellCount Sum(ReadOnlySpan<CellCount> cells)
    {
        var all = default(CellCount);
        foreach (ref readonly var cell in cells)
        {
            all.Add(cell);
        }

        return all;
    }
}

/// <summary>The records behind an estimate.</summary>
internal readonly record struct RecordCount(int N, double Weight, double SquaredWeight)
{
    /// <summary>
    /// Kish's (Σw)²/Σw²: how many records of equal weight would tell as much. Weights of 1, 1 and 4 are worth 2.
    /// </summary>
    public double Effective => SquaredWeight > 0 ? Weight * Weight / SquaredWeight : 0;
}
