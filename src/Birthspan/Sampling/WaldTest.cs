using MathNet.Numerics;

namespace Birthspan;

/// <summary>A design-based test that several estimates are all 0.</summary>
/// <remarks>
/// With q estimates r and their linearised covariance V, W = rᵀV⁻¹r. V rests on the design's d degrees of freedom, so
/// W(d − q + 1)/(dq) is referred to F on q and d − q + 1, as for Hotelling's T². Chi-square would reject too often.
/// </remarks>
internal static class WaldTest
{
    public static Linearized PValue(Tally tally, SampleDesign design, Linearized[] estimates, int freedom)
    {
        int count = estimates.Length;
        int left = freedom - count + 1;
        if (count == 0 || left < 1 || SymmetricMatrix.Inverse(Covariance(tally, design, estimates)) is not { } inverse)
        {
            return Linearized.None(Status.NotIdentified);
        }

        double wald = 0;
        for (int row = 0; row < count; row++)
        {
            for (int column = 0; column < count; column++)
            {
                wald += estimates[row].Value * inverse[row, column] * estimates[column].Value;
            }
        }

        return SpecialFunctions.BetaRegularized(left / 2.0, count / 2.0, freedom / (freedom + wald));
    }

    /// <summary>The engine gives variances, and Var(a + b) − Var(a − b) is four times the covariance.</summary>
    private static double[,] Covariance(Tally tally, SampleDesign design, Linearized[] estimates)
    {
        int count = estimates.Length;
        Linearized[] sums = [.. estimates.SelectMany(a => estimates.SelectMany(b => new[] { a + b, a - b }))];
        var spread = new Spread(sums.Length);
        Linearization.Accumulate(tally, design, sums, spread);
        double VarianceOf(int sum) => Math.Pow(spread.StandardError(sum) ?? double.NaN, 2);

        var covariance = new double[count, count];
        for (int pair = 0; pair < count * count; pair++)
        {
            covariance[pair / count, pair % count] = (VarianceOf(2 * pair) - VarianceOf((2 * pair) + 1)) / 4;
        }

        return covariance;
    }
}
