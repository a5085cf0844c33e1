using MathNet.Numerics.LinearAlgebra;

namespace Birthspan;

/// <summary>
/// Makes a fitted model's parameters functions of the totals, so that they get design-based errors (Binder 1983).
/// </summary>
/// <remarks>
/// If other weights moved the score from 0 to U, Newton's method would move the estimates by I⁻¹U. So their variance
/// is I⁻¹ Var(U) I⁻¹, the sandwich; and U is a total, whose variance the design gives.
/// </remarks>
internal static class Sandwich
{
    /// <summary>Each parameter as its estimate plus the inverse information times the change in the score.</summary>
    /// <param name="estimates">The values that maximise the weighted likelihood.</param>
    /// <param name="information">Minus its second derivatives there.</param>
    /// <param name="score">Its first derivatives there, written in the totals.</param>
    /// <returns>Null if the information is not positive definite.</returns>
    public static Linearized[]? Parameters(double[] estimates, double[,] information, Linearized[] score)
    {
        if (SymmetricMatrix.Inverse(information) is not { } inverse)
        {
            return null;
        }

        // Their values are 0, but they remember how the scores depend on the totals.
        var changes = Array.ConvertAll(score, own => own - own.Value);
        return OneStep(estimates, inverse, changes);
    }

    /// <summary>Some estimates after one step of Newton's method, for any equations that they solve.</summary>
    /// <param name="estimates">The values that solve the equations in the whole sample.</param>
    /// <param name="response">How far each estimate, a row, moves for a unit of each change.</param>
    /// <param name="changes">How far each equation is from holding, written in the totals.</param>
    public static Linearized[] OneStep(double[] estimates, Matrix<double> response, ReadOnlySpan<Linearized> changes)
    {
        var moved = new Linearized[estimates.Length];
        for (int row = 0; row < moved.Length; row++)
        {
            moved[row] = estimates[row];
            for (int column = 0; column < changes.Length; column++)
            {
                moved[row] += response[row, column] * changes[column];
            }
        }

        return moved;
    }
}
