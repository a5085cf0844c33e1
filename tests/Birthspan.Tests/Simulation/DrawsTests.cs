using MathNet.Numerics.Distributions;

namespace Birthspan.Tests;

public class DrawsTests
{
    private const int Count = 20_000;

    [Fact]
    public void The_portable_functions_agree_with_the_platforms()
    {
        var random = new Random(1);
        for (int trial = 0; trial < Count; trial++)
        {
            int decades = trial % 2 == 0 ? 2 : 200;
            double x = Math.Pow(10, decades * (random.NextDouble() - 0.5));
            double log = Math.Log(x);

            Assert.Equal(log, PortableMath.Log(x), 1e-15 * Math.Abs(log));
            Assert.Equal(Math.Exp(log), PortableMath.Exp(log), 1e-15 * x);
        }
    }

    [Theory]
    [InlineData(11, 6)]
    [InlineData(2, 4)]
    public void Gamma_variates_have_their_distribution(double mean, double sd) =>
        AssertFollows(new Gamma(mean * mean / (sd * sd), mean / (sd * sd)), draws => draws.Gamma(mean, sd));

    // a + b = 0.1 × 0.9 / 0.05² − 1 = 35.
    [Fact]
    public void Beta_variates_have_their_distribution() =>
        AssertFollows(new Beta(3.5, 31.5), draws => draws.Beta(0.1, 0.05));

    [Fact]
    public void Normal_variates_have_their_distribution() => AssertFollows(new Normal(), draws => draws.Normal());

    /// <summary>Kolmogorov's test at the level 0.001, on the first variate of neighbouring streams.</summary>
    private static void AssertFollows(IContinuousDistribution distribution, Func<Draws, double> variate)
    {
        var sorted = Enumerable.Range(0, Count).Select(number => variate(new Draws(1).Branch(number))).Order();
        var gaps = sorted.Select((x, rank) => distribution.CumulativeDistribution(x) - ((rank + 0.5) / Count));

        Assert.InRange(gaps.Max(Math.Abs), 0, 1.95 / Math.Sqrt(Count));
    }
}
