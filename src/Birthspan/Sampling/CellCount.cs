using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Birthspan;

/// <summary>What has been added to one cell, by all clusters.</summary>
internal struct CellCount
{
    public double Total;
    public int Count;
    public int FirstCluster;
    public int LastCluster;

    /// <summary>The sum of the records' weights and the sum of their squares, which grow in one step.</summary>
    private Vector128<double> weights;

    public static CellCount Empty => new() { FirstCluster = int.MaxValue, LastCluster = -1 };

    public readonly double Weight => weights[0];

    public readonly double SquaredWeight => weights[1];

    /// <summary>Counts one more record.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(Vector128<double> weightAndSquare)
    {
        weights += weightAndSquare;
        Count++;
    }

    /// <summary>Takes in the total of a cluster, which comes after all those so far.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void EndCluster(int cluster, double total)
    {
        Total += total;
        LastCluster = cluster;
        if (cluster < FirstCluster)
        {
            FirstCluster = cluster;
        }
    }

    /// <summary>The same records, if each was counted here so many times.</summary>
    public readonly CellCount Over(int times) => this with { Count = Count / times, weights = weights / times };

    public void Add(in CellCount other)
    {
        Total += other.Total;
        Count += other.Count;
        weights += other.weights;
        FirstCluster = Math.Min(FirstCluster, other.FirstCluster);
        LastCluster = Math.Max(LastCluster, other.LastCluster);
    }
}

/// <summary>The records behind an estimate.</summary>
internal readonly record struct RecordCount(int N, double Weight, double SquaredWeight, bool SpansClusters)
{
    /// <summary>
    /// Kish's (Σw)²/Σw²: how many records of equal weight would tell as much. Weights of 1, 1 and 4 are worth 2.
    /// </summary>
    public double Effective => SquaredWeight > 0 ? Weight * Weight / SquaredWeight : 0;
}
