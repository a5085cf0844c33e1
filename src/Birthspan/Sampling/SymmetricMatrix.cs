using MathNet.Numerics.LinearAlgebra;

namespace Birthspan;

/// <summary>Covariance and information matrices.</summary>
internal static class SymmetricMatrix
{
    private const double Rounding = 1e-12;

    /// <summary>The inverse of a symmetric matrix; null unless it is positive definite by more than rounding.</summary>
    public static Matrix<double>? Inverse(double[,] symmetric)
    {
        var matrix = Matrix<double>.Build.DenseOfArray(symmetric);
        if (!matrix.Enumerate().All(double.IsFinite))
        {
            return null;
        }

        try
        {
            var cholesky = matrix.Cholesky();
            bool isRegular = Enumerable.Range(0, matrix.RowCount).All(HasClearPivot);
            return isRegular ? cholesky.Solve(Matrix<double>.Build.DenseIdentity(matrix.RowCount)) : null;

            bool HasClearPivot(int i) => cholesky.Factor[i, i] * cholesky.Factor[i, i] > Rounding * matrix[i, i];
        }
        catch (ArgumentException)
        {
            return null;
        }
    }
}
