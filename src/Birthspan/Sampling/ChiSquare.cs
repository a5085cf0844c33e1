using MathNet.Numerics;

namespace Birthspan;

/// <summary>The test of Uᵀ·V⁻·U, for scores U with a covariance V that may be singular.</summary>
internal static class ChiSquare
{
    /// <summary>A score whose variance the others explain to within this share adds nothing of its own.</summary>
    private const double Rounding = 1e-9;

    /// <summary>Takes the scores in turn, each with what those before it have not explained.</summary>
    /// <param name="scores">They are overwritten.</param>
    /// <param name="covariances">The upper half is read, and overwritten.</param>
    /// <param name="sizes">The variance against which rounding is judged for each; infinity to pass one over.</param>
    public static Linearized PValue(double[] scores, double[][] covariances, double[] sizes)
    {
        double chiSquare = 0;
        int freedom = 0;
        for (int at = 0; at < scores.Length; at++)
        {
            double variance = covariances[at][at];
            if (variance > Rounding * sizes[at])
            {
                chiSquare += scores[at] * scores[at] / variance;
                freedom++;
                TakeFromLater(at, scores, covariances);
            }
        }

        if (freedom == 0)
        {
            return Linearized.None(Status.NotIdentified);
        }

        // The upper tail directly, so that a small p-value keeps its digits.
        return SpecialFunctions.GammaUpperRegularized(freedom / 2.0, chiSquare / 2);
    }

    /// <summary>Replaces each later score by its residual from a regression on this one.</summary>
    private static void TakeFromLater(int at, double[] scores, double[][] covariances)
    {
        double[] own = covariances[at];
        for (int later = at + 1; later < scores.Length; later++)
        {
            double slope = own[later] / own[at];
            scores[later] -= slope * scores[at];
            for (int other = later; other < scores.Length; other++)
            {
                covariances[later][other] -= slope * own[other];
            }
        }
    }
}
