using MathNet.Numerics;
using MathNet.Numerics.LinearAlgebra;

namespace Birthspan;

/// <summary>The likelihood of women's births in a window under the interior-interval model.</summary>
/// <remarks>
/// A point is (ln rate, logit effectiveness, logit users), or ln rate alone for the model with no users.
/// Math.NET's optimisers give no Hessian and throw on the plateaus that this likelihood has, so the climb is a damped Newton method of our own.
/// </remarks>
/// <param name="shares">The observed share of women with each number of births; the last pools all from there on.</param>
/// <param name="deadTime">Gestation plus amenorrhoea.</param>
/// <param name="window">The window's months.</param>
internal sealed class CountLikelihood(double[] shares, double deadTime, double window)
{
    private const double Gestation = 9;
    private const double Step = 1e-4;
    private const int MostIterations = 200;
    private const int RatesOnGrid = 36;

    private static readonly double[] Lowest = [Math.Log(1e-4), -12, -12];
    private static readonly double[] Highest = [Math.Log(ModelInput.HighestRate), 12, 12];

    /// <summary>Most of the points that a derivative visits share a class with another.</summary>
    private readonly Dictionary<(double LogRate, double Effectiveness), double[]> known = [];

    /// <summary>The mean log-likelihood of the observed shares themselves.</summary>
    public double Saturated => MeanLog(shares);

    /// <summary>The best of several climbs. At high rates there can be more than one peak, so each effectiveness on a grid gives a start.</summary>
    public Summit Maximum(bool withUsers)
    {
        var others = Generate
            .LinearSpaced(RatesOnGrid, Lowest[0], Highest[0])
            .Select(logRate => (LogRate: logRate, Shares: ClassShares(logRate, 0)))
            .ToList();
        double[] BestAt(double effectiveness) =>
            (
                from other in others
                let users = ClassShares(other.LogRate, SpecialFunctions.Logistic(effectiveness))
                from share in Enumerable.Range(-4, 9)
                select (
                    Point: new[] { other.LogRate, effectiveness, share },
                    Height: MeanLog(Mix(users, other.Shares, share))
                )
            )
                .MaxBy(start => start.Height)
                .Point;

        return withUsers
            ? Enumerable
                .Range(-1, 6)
                .Select(effectiveness => Climb(BestAt(effectiveness)))
                .MaxBy(summit => summit.Height)!
            : Climb([others.MaxBy(other => MeanLog(other.Shares)).LogRate]);
    }

    /// <summary>The model's share of women with each number of births.</summary>
    public double[] Fitted(double[] point) =>
        point.Length == 1
            ? ClassShares(point[0], 0)
            : Mix(ClassShares(point[0], SpecialFunctions.Logistic(point[1])), ClassShares(point[0], 0), point[2]);

    /// <summary>The score of a woman with each number of births: a row for each coordinate.</summary>
    public Matrix<double> Scores(double[] point) =>
        Matrix<double>.Build.DenseOfRows(
            Enumerable
                .Range(0, point.Length)
                .Select(i =>
                    Fitted(Moved(point, i, Step))
                        .Zip(Fitted(Moved(point, i, -Step)), (up, down) => (Log(up) - Log(down)) / (2 * Step))
                )
        );

    /// <summary>The negative Hessian of the mean log-likelihood, by central differences.</summary>
    public Matrix<double> Information(double[] point)
    {
        double At(int i, int up, int j, int along) =>
            MeanLog(Fitted(Moved(Moved(point, i, up * Step), j, along * Step)));
        var information = Matrix<double>.Build.Dense(point.Length, point.Length);
        for (int i = 0; i < point.Length; i++)
        {
            for (int j = 0; j <= i; j++)
            {
                information[i, j] = information[j, i] =
                    (At(i, 1, j, -1) + At(i, -1, j, 1) - At(i, 1, j, 1) - At(i, -1, j, -1)) / (4 * Step * Step);
            }
        }

        return information;
    }

    /// <summary>Sylvester's criterion.</summary>
    public static bool IsPositiveDefinite(Matrix<double> matrix) =>
        Enumerable.Range(1, matrix.RowCount).All(size => matrix.SubMatrix(0, size, 0, size).Determinant() > 0);

    public Summit Climb(double[] point)
    {
        double height = MeanLog(Fitted(point));
        for (int iteration = 0; iteration < MostIterations; iteration++)
        {
            var slope = Scores(point) * Vector<double>.Build.Dense(shares);
            var information = Information(point);
            HoldAtLimits(point, slope, information);
            for (double damping = 0; ; damping = Math.Max(1e-9, 10 * damping))
            {
                if (damping > 1e9)
                {
                    return new(point, height, IsSettled: false);
                }

                var damped = information + Matrix<double>.Build.DenseDiagonal(point.Length, damping);
                if (!IsPositiveDefinite(damped))
                {
                    continue;
                }

                var step = damped.Solve(slope);
                double[] next =
                [
                    .. point.Select(
                        (x, i) => Math.Clamp(x + (step[i] / Math.Max(1, step.InfinityNorm())), Lowest[i], Highest[i])
                    ),
                ];
                double nextHeight = MeanLog(Fitted(next));

                // A gain this small is lost in the rounding of the height, so take the step on the slope's word.
                if (step * slope < 1e-13 && step.InfinityNorm() < 1e-3)
                {
                    return new(next, nextHeight, IsSettled: damping == 0);
                }

                if (nextHeight > height)
                {
                    (point, height) = (next, nextHeight);
                    break;
                }
            }
        }

        return new(point, height, IsSettled: false);
    }

    /// <summary>A coordinate that presses against its limit takes no step.</summary>
    private static void HoldAtLimits(double[] point, Vector<double> slope, Matrix<double> information)
    {
        for (int i = 0; i < point.Length; i++)
        {
            if (slope[i] > 0 ? point[i] >= Highest[i] : point[i] <= Lowest[i])
            {
                information.ClearRow(i);
                information.ClearColumn(i);
                (information[i, i], slope[i]) = (1, 0);
            }
        }
    }

    private static double[] Moved(double[] point, int coordinate, double by)
    {
        double[] moved = [.. point];
        moved[coordinate] += by;
        return moved;
    }

    private static double[] Mix(double[] users, double[] others, double logitUsers)
    {
        double share = SpecialFunctions.Logistic(logitUsers);
        return [.. users.Zip(others, (user, other) => (share * user) + ((1 - share) * other))];
    }

    /// <summary>Far from the data a share can underflow, and the climb needs a finite height there.</summary>
    private static double Log(double share) => Math.Log(Math.Max(share, 1e-300));

    private double MeanLog(double[] fitted)
    {
        double sum = 0;
        for (int births = 0; births < shares.Length; births++)
        {
            sum += shares[births] > 0 ? shares[births] * Log(fitted[births]) : 0;
        }

        return sum;
    }

    private double[] ClassShares(double logRate, double effectiveness) =>
        known.TryGetValue((logRate, effectiveness), out double[]? found)
            ? found
            : known[(logRate, effectiveness)] = new WindowLaw(
                Math.Exp(logRate),
                effectiveness,
                deadTime,
                Gestation,
                window
            ).Shares(shares.Length - 1);
}

/// <summary>Where a climb ended, and the mean log-likelihood there.</summary>
internal sealed record Summit(double[] Point, double Height, bool IsSettled);
