namespace Birthspan;

/// <summary>
/// A weighted sum of squared deviations for each of some estimates, and of their products if those are wanted.
/// </summary>
internal sealed class Spread(int size, bool withCovariances = false)
{
    private readonly double[] variances = new double[size];
    private readonly double[,]? covariances = withCovariances ? new double[size, size] : null;
    private readonly List<int> moved = [];

    /// <summary>Null if a deviation had no value.</summary>
    public double? StandardError(int estimate) =>
        double.IsFinite(variances[estimate]) ? Math.Sqrt(Math.Max(0, variances[estimate])) : null;

    public double Covariance(int a, int b) => covariances![a, b];

    public void Add(ReadOnlySpan<double> deviations, double factor)
    {
        Squares.AddTo(variances, deviations, factor);
        if (covariances is not null)
        {
            AddProducts(covariances, deviations, factor);
        }
    }

    /// <summary>A cluster moves few of 700 districts' means, so only those are multiplied.</summary>
    private void AddProducts(double[,] sums, ReadOnlySpan<double> deviations, double factor)
    {
        moved.Clear();
        for (int estimate = 0; estimate < size; estimate++)
        {
            if (deviations[estimate] != 0)
            {
                moved.Add(estimate);
            }
        }

        foreach (int a in moved)
        {
            foreach (int b in moved)
            {
                sums[a, b] += factor * deviations[a] * deviations[b];
            }
        }
    }
}
