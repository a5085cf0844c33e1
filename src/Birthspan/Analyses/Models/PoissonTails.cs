using MathNet.Numerics;

namespace Birthspan;

/// <summary>Tails of a Poisson count N with mean z. Each is summed from its small end, and so keeps its relative accuracy.</summary>
/// <remarks>
/// Math.NET's incomplete gamma function returns 0 for z near 0. A <c>logScale</c> is the logarithm of a factor
/// that is applied before the result can underflow.
/// </remarks>
internal static class PoissonTails
{
    /// <summary>The chance that N = k; 0 for a negative z.</summary>
    public static double Exactly(int k, double z, double logScale = 0) =>
        z < 0 || (z == 0 && k > 0)
            ? 0
            : Math.Exp(logScale - z + (k == 0 ? 0 : (k * Math.Log(z)) - SpecialFunctions.FactorialLn(k)));

    /// <summary>The chance that N ≥ k, which is the regularised lower incomplete gamma function P(k, z); 0 for z ≤ 0.</summary>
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

        double sum = 1,
            term = 1;
        for (int next = k + 1; term > 1e-17 * sum; next++)
        {
            sum += term *= z / next;
        }

        return sum * Exactly(k, z, logScale);
    }

    /// <summary>The chance that N &lt; k; 1 for z ≤ 0.</summary>
    public static double Below(int k, double z)
    {
        if (z < k || k == 0)
        {
            return z > 0 && k == 0 ? 0 : 1 - AtLeast(k, z);
        }

        double sum = 1,
            term = 1;
        for (int next = k - 1; next > 0; next--)
        {
            sum += term *= next / z;
        }

        return sum * Exactly(k - 1, z);
    }

    /// <summary>The mean of max(N − k, 0), which is the integral of P(k, ·) up to z.</summary>
    public static double Excess(int k, double z, double logScale = 0) =>
        (z * AtLeast(k, z, logScale)) - (k * AtLeast(k + 1, z, logScale));

    /// <summary><see cref="Excess"/> − z + k: for a positive z, the mean of max(k − N, 0).</summary>
    public static double Shortfall(int k, double z) => (k * Below(k + 1, z)) - (z * Below(k, z));
}
