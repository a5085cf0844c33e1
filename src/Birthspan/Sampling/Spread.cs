namespace Birthspan;

/// <summary>A weighted sum of squared deviations for each of some estimates.</summary>
internal sealed class Spread(int size)
{
    private readonly double[] variances = new double[size];

    /// <summary>Null if a deviation had no value.</summary>
    public double? StandardError(int estimate) =>
        double.IsFinite(variances[estimate]) ? Math.Sqrt(Math.Max(0, variances[estimate])) : null;

    public void Add(ReadOnlySpan<double> deviations, double factor)
    {
        for (int at = 0; at < variances.Length; at++)
        {
            variances[at] += factor * deviations[at] * deviations[at];
        }
    }

    /// <summary>Takes the whole variances of some estimates, which begin at a given place.</summary>
    public void Set(int first, ReadOnlySpan<double> whole) => whole.CopyTo(variances.AsSpan(first));
}
