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

        var parameters = new Linearized[estimates.Length];
        for (int i = 0; i < estimates.Length; i++)
        {
            parameters[i] = estimates[i];
            for (int j = 0; j < estimates.Length; j++)
            {
                // Its value is 0, but it remembers how the score depends on the totals.
                var change = score[j] - score[j].Value;
                parameters[i] += inverse[i, j] * change;
            }
        }

        return parameters;
    }
}
