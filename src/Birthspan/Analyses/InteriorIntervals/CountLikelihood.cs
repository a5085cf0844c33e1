using MathNet.Numerics;
using MathNet.Numerics.LinearAlgebra;

namespace Birthspan;

/// <summary>The likelihood of women's births in a window under the interior-interval model.</summary>
/// <remarks>
/// A point is (ln rate, logit effectiveness, logit users), or ln rate alone for the model with no users. Its height is
/// the mean log-likelihood of a woman.
/// </remarks>
/// <param name="shares">The observed share of women with each number of births; the last pools the rest.</param>
/// <param name="deadTime">Gestation plus amenorrhoea.</param>
/// <param name="window">The window's months.</param>
internal sealed class CountLikelihood(double[] shares, double deadTime, double window)
{
    // The places of a point's coordinates.
    public const int LogRate = 0;
    public const int LogitEffectiveness = 1;
    public const int LogitUsers = 2;

    /// <summary>How far a coordinate is moved each way to find a derivative.</summary>
    private const double Nudge = 1e-4;

    /// <summary>Far from the data a share can underflow, and a climb needs a finite height there.</summary>
    private const double LeastShare = 1e-300;

    /// <summary>Most of the points that a derivative visits share a class with another.</summary>
    private readonly Dictionary<(double LogRate, double Effectiveness), double[]> knownClasses = [];

    /// <summary>The height of a model that gives the observed shares exactly.</summary>
    public double Saturated => HeightOf(shares);

    public double Height(double[] point) => HeightOf(Fitted(point));

    /// <summary>The model's share of women with each number of births.</summary>
    public double[] Fitted(double[] point)
    {
        double[] others = ClassShares(point[LogRate], effectiveness: 0);
        if (point.Length == 1)
        {
            return others;
        }

        double[] users = ClassShares(point[LogRate], SpecialFunctions.Logistic(point[LogitEffectiveness]));
        double shareOfUsers = SpecialFunctions.Logistic(point[LogitUsers]);
        var mixed = new double[shares.Length];
        for (int births = 0; births < mixed.Length; births++)
        {
            mixed[births] = (shareOfUsers * users[births]) + ((1 - shareOfUsers) * others[births]);
        }

        return mixed;
    }

    /// <summary>The score of a woman with each number of births: a row for each coordinate.</summary>
    public Matrix<double> Scores(double[] point)
    {
        double[] LogShares(double[] at) => Array.ConvertAll(Fitted(at), Log);

        var rows = point.Select((_, coordinate) => NumericalSlopes.Of(LogShares, point, coordinate, Nudge));
        return Matrix<double>.Build.DenseOfRowArrays(rows);
    }

    /// <summary>The slopes of the height: the women's mean score.</summary>
    public Vector<double> Gradient(double[] point) => Scores(point) * Vector<double>.Build.Dense(shares);

    /// <summary>Minus the second derivatives of the height, by central differences.</summary>
    public Matrix<double> Information(double[] point)
    {
        var information = Matrix<double>.Build.Dense(point.Length, point.Length);
        for (int i = 0; i < point.Length; i++)
        {
            double[] up = NumericalSlopes.Moved(point, i, Nudge);
            double[] down = NumericalSlopes.Moved(point, i, -Nudge);
            for (int j = 0; j <= i; j++)
            {
                double upDown = Height(NumericalSlopes.Moved(up, j, -Nudge));
                double downUp = Height(NumericalSlopes.Moved(down, j, Nudge));
                double upUp = Height(NumericalSlopes.Moved(up, j, Nudge));
                double downDown = Height(NumericalSlopes.Moved(down, j, -Nudge));
                information[i, j] = (upDown + downUp - upUp - downDown) / (4 * Nudge * Nudge);
                information[j, i] = information[i, j];
            }
        }

        return information;
    }

    private static double Log(double share) => Math.Log(Math.Max(share, LeastShare));

    private double HeightOf(double[] fitted)
    {
        double sum = 0;
        for (int births = 0; births < shares.Length; births++)
        {
            if (shares[births] > 0)
            {
                sum += shares[births] * Log(fitted[births]);
            }
        }

        return sum;
    }

    private double[] ClassShares(double logRate, double effectiveness)
    {
        if (!knownClasses.TryGetValue((logRate, effectiveness), out double[]? ofClass))
        {
            var law = new WindowLaw(Math.Exp(logRate), effectiveness, deadTime, Pregnancy.Months, window);
            ofClass = law.Shares(most: shares.Length - 1);
            knownClasses[(logRate, effectiveness)] = ofClass;
        }

        return ofClass;
    }
}
