namespace Birthspan.Tests;

/// <summary>Reading and judging the estimates of a table.</summary>
internal static class Estimates
{
    public static double ValueOf(this ResultTable table, string statistic, params (string, string)[] keys)
    {
        var estimate = table.Find(statistic, keys);
        return estimate.Value ?? throw new InvalidOperationException($"{statistic} is {estimate.Status}.");
    }

    /// <summary>Asserts that an estimate is precise, and within three standard errors of the truth.</summary>
    public static void Recovers(this Estimate estimate, double truth, double largestSe)
    {
        Assert.InRange(estimate.Se!.Value, 0, largestSe);
        Assert.Equal(truth, estimate.Value!.Value, 3 * estimate.Se.Value);
    }
}
