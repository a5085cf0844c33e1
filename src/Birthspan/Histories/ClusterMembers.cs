using System.Runtime.InteropServices;

namespace Birthspan;

/// <summary>The women of each cluster, and their weight where they all have the same, as in DHS and MICS.</summary>
internal sealed class ClusterMembers
{
    public ClusterMembers(BirthHistories histories)
    {
        int[] clusterOf = histories.Cluster;
        EndOfWomen = new int[histories.Design.Clusters];
        EvenWeight = new double[EndOfWomen.Length];
        int first = 0;
        while (first < clusterOf.Length)
        {
            int cluster = clusterOf[first];
            int women = EqualValues.LengthOfFirst<int>(clusterOf.AsSpan(first));
            ReadOnlySpan<double> weights = histories.Weight is { } own ? own.AsSpan(first, women) : [1];
            bool isEven = EqualValues.LengthOfFirst(MemoryMarshal.Cast<double, long>(weights)) == weights.Length;
            first += women;
            EndOfWomen[cluster] = first;
            EvenWeight[cluster] = isEven ? weights[0] : double.NaN;
        }
    }

    /// <summary>For each cluster that has a woman: the woman after its last.</summary>
    public int[] EndOfWomen { get; }

    /// <summary>The weight of each of its women; NaN if they differ.</summary>
    public double[] EvenWeight { get; }
}
