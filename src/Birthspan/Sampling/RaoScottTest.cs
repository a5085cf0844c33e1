using MathNet.Numerics;
using MathNet.Numerics.LinearAlgebra;

namespace Birthspan;

/// <summary>Rao and Scott's (1984) second-order test that a share is the same in several groups.</summary>
/// <remarks>
/// Take each group's log odds less the first group's. Let Δ be their design-based covariance, divided by the one that a
/// simple random sample would give. Pearson's chi-square over the trace of Δ is then F, on d = tr(Δ)²/tr(Δ²) and
/// d times the design's degrees of freedom. The size of the sample cancels, so it is taken as 1.
/// </remarks>
/// <param name="Table">Gives each group's weight with the outcome, and without it.</param>
internal sealed record RaoScottTest(Func<(Linearized With, Linearized Without)[]> Table) : Test
{
    /// <summary>A share under this is what a subtraction has left of 0.</summary>
    private const double Rounding = 1e-13;

    public override Linearized PValue(ClusterTotals tally, SampleDesign design, int freedom)
    {
        var groups = Array.FindAll(Table(), group => group.With.Value + group.Without.Value > 0);
        var all = Linearized.Sum(groups.Select(group => group.With + group.Without));
        var shares = Array.ConvertAll(groups, group => (With: group.With / all, Without: group.Without / all));
        double overall = shares.Sum(group => group.With.Value);
        if (groups.Length < 2 || overall is not (> Rounding and < 1 - Rounding))
        {
            return Linearized.None(Status.NotIdentified);
        }

        // To first order, a log odds moves by the change in each of its two shares, over that share.
        var logOdds = Array.ConvertAll(shares, group =>
            (Inverse(group.With) * group.With) - (Inverse(group.Without) * group.Without)
        );
        double[] ifSimple = Array.ConvertAll(shares, group => Inverse(group.With) + Inverse(group.Without));
        Linearized[] contrasts = [.. logOdds.Skip(1).Select(own => own - logOdds[0])];

        var ofDesign = Matrix<double>.Build.DenseOfRowArrays(new ClusterScores(tally, contrasts).Covariances(design));
        var ofSimple = Matrix<double>.Build.DenseOfDiagonalArray(ifSimple[1..]) + ifSimple[0];
        var effects = ofSimple.Solve(ofDesign);
        double trace = effects.Trace();
        if (trace is not > 0)
        {
            return Linearized.None(Status.NotIdentified);
        }

        double pearson = shares.Sum(group => PearsonOf(group.With.Value, group.Without.Value, overall));
        double above = trace * trace / (effects * effects).Trace();
        return TailOfF(pearson / trace, above, below: above * design.DegreesOfFreedom);
    }

    /// <summary>An empty cell takes no part, as in R's survey package.</summary>
    private static double Inverse(Linearized share) => share.Value > Rounding ? 1 / share.Value : 0;

    private static double PearsonOf(double with, double without, double overall)
    {
        double size = with + without;
        double excess = with - (size * overall);
        return excess * excess / (size * overall * (1 - overall));
    }

    private static double TailOfF(double f, double above, double below) =>
        SpecialFunctions.BetaRegularized(below / 2, above / 2, below / (below + (above * f)));
}
