namespace Birthspan.Tests;

/// <summary>Compares the results of a shortcut with those of the plain way.</summary>
internal static class SameTables
{
    /// <summary>The two may add their terms in different orders.</summary>
    private const double Rounding = 1e-10;

    public static void AssertSame(IReadOnlyList<ResultRow> plain, IReadOnlyList<ResultRow> quick)
    {
        Assert.Contains(plain, row => row.Estimate.Value is not null);
        Assert.Equal(plain.Select(Words), quick.Select(Words));
        foreach (var (expected, actual) in plain.Zip(quick))
        {
            Assert.Equal(Numbers(expected.Estimate), Numbers(actual.Estimate), AreClose);
        }
    }

    private static string Words(ResultRow row) =>
        $"{string.Join(',', row.Keys)} {row.Statistic} {row.Estimate.N} {row.Estimate.Status}";

    private static double?[] Numbers(Estimate estimate) =>
        [estimate.Value, estimate.Se, estimate.Lower, estimate.Upper, estimate.WeightedN];

    private static bool AreClose(double? expected, double? actual) =>
        expected == actual
        || (expected, actual) is ({ } one, { } other) && Math.Abs(one - other) <= Rounding * Math.Abs(one);
}
