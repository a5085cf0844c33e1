using MathNet.Numerics.LinearAlgebra;

namespace Birthspan;

/// <summary>Twelve values and their shares, whose first 23 moments are those of a beta distribution.</summary>
/// <remarks>
/// Gauss–Jacobi quadrature. The polynomials that are orthonormal under the distribution satisfy
/// x·Pₙ = linkₙ₊₁·Pₙ₊₁ + centreₙ·Pₙ + linkₙ·Pₙ₋₁. The values are the eigenvalues of that tridiagonal matrix, and the
/// share of a value x is 1/ΣPₙ(x)², which keeps its digits however small it is.
/// </remarks>
internal sealed class BetaNodes
{
    private readonly double[] centres = new double[ByNode.Count];
    private readonly double[] links = new double[ByNode.Count];

    public BetaNodes(double a, double b)
    {
        // The centres are sums, and the squared links products, of the terms of the beta's continued fraction.
        double size = a + b;
        double odd = a / size;
        centres[0] = odd;
        var matrix = Matrix<double>.Build.Dense(ByNode.Count, ByNode.Count);
        matrix[0, 0] = centres[0];
        for (int n = 1; n < ByNode.Count; n++)
        {
            double m = (2 * n) + size;
            double even = n * (n + b - 1) / ((m - 2) * (m - 1));
            links[n] = Math.Sqrt(odd * even);
            odd = (n + a) * (n + size - 1) / ((m - 1) * m);
            centres[n] = even + odd;
            matrix[n, n] = centres[n];
            matrix[n, n - 1] = links[n];
            matrix[n - 1, n] = links[n];
        }

        Values = [.. matrix.Evd(Symmetricity.Symmetric).EigenValues.Select(value => value.Real).Order()];
        Shares = Array.ConvertAll(Values, ShareOf);
    }

    public double[] Values { get; }

    public double[] Shares { get; }

    private double ShareOf(double value)
    {
        double before = 0;
        double polynomial = 1;
        double squares = 1;
        for (int n = 1; n < ByNode.Count; n++)
        {
            double next = (((value - centres[n - 1]) * polynomial) - (links[n - 1] * before)) / links[n];
            before = polynomial;
            polynomial = next;
            squares += next * next;
        }

        return 1 / squares;
    }
}
