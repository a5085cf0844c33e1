namespace Birthspan.Tests;

/// <summary>Reading and judging the estimates of a table.</summary>
internal static class Estimates
{
    public static double ValueOf(this ResultTable table, string statistic, params (string, string)[] keys) =>
        table.Find(statistic, keys) is { Value: { } value }
            ? value
            : throw new InvalidOperationException($"{statistic} is {table.Find(statistic, keys).Status}.");

    /// <summary>Asserts that an estimate is within three standard errors of the truth, and precise enough for that to mean something.</summary>
    public static void Recovers(this Estimate estimate, double truth, double largestSe)
    {
        Assert.InRange(estimate.Se!.Value, 0, largestSe);
        Assert.Equal(truth, estimate.Value!.Value, 3 * estimate.Se.Value);
    }
}
