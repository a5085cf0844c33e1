using MathNet.Numerics;
using MathNet.Numerics.LinearAlgebra;

namespace Birthspan;

/// <summary>A design-based test that several estimates are all 0.</summary>
/// <remarks>
/// With q estimates r and their linearised covariance V, W = rᵀV⁻¹r. V rests on the design's d degrees of freedom, so
/// W(d − q + 1)/(dq) is referred to F on q and d − q + 1, as for Hotelling's T². Chi-square would reject too often.
/// </remarks>
internal sealed record WaldTest(Linearized[] Estimates) : Test
{
    public override Linearized PValue(ClusterTotals tally, SampleDesign design, int freedom)
    {
        if (Linearized.Sum(Estimates) is { IsNone: true } failed)
        {
            return failed;
        }

        int count = Estimates.Length;
        int left = freedom - count + 1;
        if (count == 0 || left < 1 || SymmetricMatrix.Inverse(Covariance(tally, design)) is not { } inverse)
        {
            return Linearized.None(Status.NotIdentified);
        }

        double wald = 0;
        for (int row = 0; row < count; row++)
        {
            for (int column = 0; column < count; column++)
            {
                wald += Estimates[row].Value * inverse[row, column] * Estimates[column].Value;
            }
        }

        return SpecialFunctions.BetaRegularized(left / 2.0, count / 2.0, freedom / (freedom + wald));
    }

    private double[,] Covariance(ClusterTotals tally, SampleDesign design) =>
        Matrix<double>.Build.DenseOfRowArrays(new ClusterScores(tally, Estimates).Covariances(design)).ToArray();
}
