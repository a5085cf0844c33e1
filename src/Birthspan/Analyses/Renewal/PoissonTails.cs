using MathNet.Numerics;

namespace Birthspan;

/// <summary>
/// Tails of a Poisson count N with mean z. Each is summed from its small end, and so keeps its relative accuracy.
/// </summary>
/// <remarks>
/// Math.NET's incomplete gamma function returns 0 for z near 0. A <c>logScale</c> is the logarithm of a factor
/// that is applied before the result can underflow.
/// </remarks>
internal static class PoissonTails
{
    /// <summary>A term that is this share of a sum no longer changes it.</summary>
    private const double Negligible = 1e-17;

    /// <summary>The chance that N = k, which is exp(−z)·zᵏ/k!; 0 for a negative z.</summary>
    public static double Exactly(int k, double z, double logScale = 0)
    {
        if (z < 0 || (z == 0 && k > 0))
        {
            return 0;
        }

        double logPower = k == 0 ? 0 : (k * Math.Log(z)) - SpecialFunctions.FactorialLn(k);
        return Math.Exp(logScale - z + logPower);
    }

    /// <summary>The chance that N ≥ k: the regularised lower incomplete gamma function P(k, z); 0 for z ≤ 0.</summary>
    public static double AtLeast(int k, double z, double logScale = 0)
    {
        if (z <= 0)
        {
            return 0;
        }

        if (z >= k)
        {
            return Math.Exp(logScale) * (1 - Below(k, z));
        }

        // The chances of k, k + 1 and so on, as multiples of the first.
        double sum = 1;
        double term = 1;
        for (int count = k + 1; term > Negligible * sum; count++)
        {
            term *= z / count;
            sum += term;
        }

        return sum * Exactly(k, z, logScale);
    }

    /// <summary>The chance that N &lt; k; 1 for z ≤ 0.</summary>
    public static double Below(int k, double z)
    {
        if (k == 0)
        {
            return z > 0 ? 0 : 1;
        }

        if (z < k)
        {
            return 1 - AtLeast(k, z);
        }

        // The chances of k − 1, k − 2 and so on, as multiples of the first.
        double sum = 1;
        double term = 1;
        for (int count = k - 1; count > 0; count--)
        {
            term *= count / z;
            sum += term;
        }

        return sum * Exactly(k - 1, z);
    }

    /// <summary>The mean of max(N − k, 0), which is the integral of P(k, ·) up to z.</summary>
    public static double Excess(int k, double z, double logScale = 0) =>
        (z * AtLeast(k, z, logScale)) - (k * AtLeast(k + 1, z, logScale));

    /// <summary><see cref="Excess"/> − z + k: for a positive z, the mean of max(k − N, 0).</summary>
    public static double Shortfall(int k, double z) => (k * Below(k + 1, z)) - (z * Below(k, z));
}
