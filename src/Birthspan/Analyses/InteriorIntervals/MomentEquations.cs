using MathNet.Numerics;
using MathNet.Numerics.LinearAlgebra;

namespace Birthspan;

/// <summary>The paper's section 3: the rate, effectiveness and users that give three observed moments.</summary>
/// <remarks>It serves one group, since a replicate sets out from that group's root.</remarks>
internal sealed class MomentEquations(InteriorLengths model, CancellationToken cancellation)
{
    private const int Unknowns = 3;
    private const int RatesOnGrid = 40;
    private const int MostSteps = 40;
    private const int MostHalvings = 6;

    /// <summary>The moments are matched to this share of themselves.</summary>
    private const double Matched = 1e-11;

    /// <summary>Roots that are closer than this in every coordinate are one.</summary>
    private const double SameRoot = 1e-3;

    private static readonly double[] LogRates = Generate.LinearSpaced(RatesOnGrid, Math.Log(0.005), Math.Log(2));
    private static readonly double[] LogitsOfEffectiveness = [-1, 0, 1, 2, 3, 4];

    private double[]? wholeSample;

    /// <summary>The root, as a function of the moments; not identified unless there is just one.</summary>
    /// <param name="moments">The means of the powers 1 to 3 of the length less the dead time.</param>
    /// <param name="isReplicate">Whether the whole sample has been solved before.</param>
    public Linearized[] Solve(Linearized[] moments, bool isReplicate)
    {
        double[] observed = Array.ConvertAll(moments, moment => moment.Value);
        double[]? root = null;
        if (observed.All(moment => moment > 0) && !isReplicate)
        {
            root = OnlyRoot(observed);
            wholeSample = root;
        }
        else if (observed.All(moment => moment > 0) && wholeSample is not null)
        {
            root = RootFrom(wholeSample, observed);
        }

        if (root is null)
        {
            return [.. Enumerable.Repeat(Linearized.None(Status.NotIdentified), Unknowns)];
        }

        Linearized[] changes = [.. moments.Select(moment => (moment / moment.Value) - 1)];
        return Sandwich.OneStep(root, SlopesAt(root, observed).Inverse(), changes);
    }

    private static bool IsWithinLimits(double[] point) =>
        Enumerable.Range(0, Unknowns).All(at => CountFoothold.Limits[at].Surround(point[at]));

    private double[]? OnlyRoot(double[] observed)
    {
        double[][] roots = [.. Starts(observed).Select(start => RootFrom(start, observed)).OfType<double[]>()];
        bool areOne = roots.All(root => Distance.Chebyshev(root, roots[0]) < SameRoot);
        return areOne ? roots.FirstOrDefault() : null;
    }

    /// <summary>For each effectiveness on a grid, the best rate, with the users that give the first moment.</summary>
    private IEnumerable<double[]> Starts(double[] observed)
    {
        double[][] ofOthers = Array.ConvertAll(LogRates, rate => model.SumsOfPowers(Math.Exp(rate), effectiveness: 0));
        foreach (double logit in LogitsOfEffectiveness)
        {
            var candidates = new List<double[]>();
            foreach (var (logRate, others) in LogRates.Zip(ofOthers))
            {
                double[] users = model.SumsOfPowers(Math.Exp(logRate), SpecialFunctions.Logistic(logit));
                double odds = ((observed[0] * others[0]) - others[1]) / (users[1] - (observed[0] * users[0]));
                if (odds > 0)
                {
                    candidates.Add([logRate, logit, Math.Log(odds)]);
                }
            }

            if (candidates.MinBy(point => Gaps(point, observed).L2Norm()) is { } best)
            {
                yield return best;
            }
        }
    }

    /// <summary>Newton's method; null if it leaves the limits, or comes no nearer.</summary>
    private double[]? RootFrom(double[] start, double[] observed)
    {
        double[]? point = start;
        for (int taken = 0; taken < MostSteps && point is not null && IsWithinLimits(point); taken++)
        {
            cancellation.ThrowIfCancellationRequested();
            var gaps = Gaps(point, observed);
            if (gaps.L2Norm() < Matched)
            {
                return point;
            }

            point = Nearer(point, gaps, observed);
        }

        return null;
    }

    /// <summary>The end of Newton's step, which moves no coordinate by more than 1, or of a part of it.</summary>
    /// <remarks>
    /// The three moments move almost together, so the gaps can grow on a good step. A step is judged instead by the
    /// length of the one that the same slopes would give from its end.
    /// </remarks>
    private double[]? Nearer(double[] point, Vector<double> gaps, double[] observed)
    {
        var slopes = SlopesAt(point, observed).LU();
        var step = slopes.Solve(gaps);
        if (!step.All(double.IsFinite))
        {
            return null;
        }

        for (int halvings = 0; halvings <= MostHalvings; halvings++)
        {
            double divisor = Math.ScaleB(Math.Max(1, step.InfinityNorm()), halvings);
            double[] next = [.. point.Zip(step, (coordinate, move) => coordinate - (move / divisor))];
            if (slopes.Solve(Gaps(next, observed)).L2Norm() < step.L2Norm())
            {
                return next;
            }
        }

        return null;
    }

    /// <summary>The logarithm of each of the model's moments over the observed one.</summary>
    private Vector<double> Gaps(double[] point, double[] observed) =>
        Vector<double>.Build.DenseOfEnumerable(model.Moments(point).Zip(observed, (own, seen) => Math.Log(own / seen)));

    private Matrix<double> SlopesAt(double[] point, double[] observed)
    {
        double[] GapsAt(double[] other) => Gaps(other, observed).ToArray();
        var columns = Enumerable.Range(0, Unknowns).Select(coordinate => NumericalSlopes.Of(GapsAt, point, coordinate));
        return Matrix<double>.Build.DenseOfColumnArrays(columns);
    }
}
