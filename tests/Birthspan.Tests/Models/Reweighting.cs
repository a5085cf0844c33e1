namespace Birthspan.Tests;

/// <summary>A linearised error by brute force, which uses only the estimates themselves.</summary>
internal static class Reweighting
{
    private const int Clusters = 5;
    private const double Nudge = 0.002;

    /// <summary>
    /// A cluster's score is the slope of the estimate as its weights are scaled. In one stratum of k clusters the
    /// variance is k/(k − 1) times the sum of the squared scores.
    /// </summary>
    public static void AssertErrorMatches(Func<Survey, Estimate> estimateOf, double tolerance)
    {
        Estimate With(int scaled, double factor)
        {
            var women = DrawnSurvey.Women.Select(
                (woman, at) =>
                    woman with
                    {
                        Stratum = 0,
                        Cluster = at % Clusters,
                        Weight = woman.Weight * (at % Clusters == scaled ? factor : 1),
                    }
            );
            return estimateOf(DrawnSurvey.Of(women));
        }

        double ScoreOf(int cluster) =>
            (With(cluster, 1 + Nudge).Value - With(cluster, 1 - Nudge).Value)!.Value / (2 * Nudge);

        double squares = Enumerable.Range(0, Clusters).Select(ScoreOf).Sum(score => score * score);
        double expected = Math.Sqrt(squares * Clusters / (Clusters - 1));
        Assert.Equal(expected, With(scaled: 0, factor: 1).Se!.Value, tolerance * expected);
    }
}
