using MathNet.Numerics;
using MathNet.Numerics.LinearAlgebra;

namespace Birthspan;

/// <summary>The adjusted Wald test of Korn and Graubard (1990).</summary>
internal static class WaldTest
{
    /// <summary>The p-value of F = W(df − q + 1)/(q·df), for the q differences from the first estimate.</summary>
    public static Linearized PValue(Linearized[] estimates, Spread spread, int freedom)
    {
        int q = estimates.Length - 1;
        int remaining = freedom - q + 1;
        if (q < 1 || remaining < 1)
        {
            return Linearized.None(Status.NotIdentified);
        }

        // The covariances of the differences, from those of the estimates.
        var covariance = new double[q, q];
        for (int a = 1; a <= q; a++)
        {
            for (int b = 1; b <= q; b++)
            {
                covariance[a - 1, b - 1] =
                    spread.Covariance(a, b)
                    - spread.Covariance(a, 0)
                    - spread.Covariance(0, b)
                    + spread.Covariance(0, 0);
            }
        }

        if (SymmetricMatrix.Inverse(covariance) is not { } inverse)
        {
            return Linearized.None(Status.NotIdentified);
        }

        var differences = Vector<double>.Build.Dense(q, at => estimates[at + 1].Value - estimates[0].Value);
        double wald = differences * inverse * differences;

        // The upper tail directly, so that a small p-value keeps its digits.
        return SpecialFunctions.BetaRegularized(remaining / 2.0, q / 2.0, freedom / (freedom + Math.Max(0, wald)));
    }
}
