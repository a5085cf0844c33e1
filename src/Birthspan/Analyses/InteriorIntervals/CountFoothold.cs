using MathNet.Numerics.LinearAlgebra;

namespace Birthspan;

/// <summary>A <see cref="CountLikelihood"/> at one point, whose coordinates a climb keeps within limits.</summary>
internal sealed class CountFoothold(CountLikelihood likelihood, double[] point) : IFoothold<CountFoothold>
{
    private const double LowestRate = 1e-4;
    private const double LargestLogit = 12;

    /// <summary>Most points are tried and refused, so these are worked out only when a step is wanted.</summary>
    private (Vector<double> Gradient, Matrix<double> Information)? derivatives;

    public static IReadOnlyList<Bounds> Limits { get; } =
    [
        new(Math.Log(LowestRate), Math.Log(RenewalLimits.HighestRate)),
        new(-LargestLogit, LargestLogit),
        new(-LargestLogit, LargestLogit),
    ];

    public double[] Point => point;

    public double Height { get; } = likelihood.Height(point);

    public NewtonStep? Solve(double damping)
    {
        derivatives ??= DerivativesWithinLimits();
        var (gradient, information) = derivatives.Value;
        var damped = information + Matrix<double>.Build.DenseDiagonal(point.Length, damping);
        if (!IsPositiveDefinite(damped))
        {
            return null;
        }

        return new NewtonStep(damped.Solve(gradient).ToArray(), gradient.ToArray(), damping);
    }

    public CountFoothold After(NewtonStep step, int halvings) =>
        new(likelihood, step.EndWithin(point, halvings, free: Enumerable.Range(0, point.Length), Limits));

    public bool Accepts(CountFoothold there) => there.Height > Height;

    /// <summary>Sylvester's criterion.</summary>
    private static bool IsPositiveDefinite(Matrix<double> matrix) =>
        Enumerable.Range(1, matrix.RowCount).All(size => matrix.SubMatrix(0, size, 0, size).Determinant() > 0);

    /// <summary>A coordinate that presses against its limit is cut off from the others, and takes no step.</summary>
    private (Vector<double> Gradient, Matrix<double> Information) DerivativesWithinLimits()
    {
        var gradient = likelihood.Gradient(point);
        var information = likelihood.Information(point);
        for (int at = 0; at < point.Length; at++)
        {
            if (Limits[at].Block(point[at], gradient[at]))
            {
                information.ClearRow(at);
                information.ClearColumn(at);
                information[at, at] = 1;
                gradient[at] = 0;
            }
        }

        return (gradient, information);
    }
}
