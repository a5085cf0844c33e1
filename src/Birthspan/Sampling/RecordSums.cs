using System.Runtime.CompilerServices;

namespace Birthspan;

/// <summary>Some records of one cluster, which an estimator has counted itself and will tally in one step.</summary>
internal struct RecordSums
{
    public int Count;
    public double Weight;
    public double SquaredWeight;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(double weight)
    {
        Count++;
        Weight += weight;
        SquaredWeight += weight * weight;
    }
}
