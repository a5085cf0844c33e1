using MathNet.Numerics.LinearAlgebra;

namespace Birthspan;

/// <summary>The maximum of one law's likelihood on a frequency table, or the reason why it has none.</summary>
internal sealed class LawFit
{
    /// <summary>A mixture's likelihood may have several peaks, so it is climbed from this many points.</summary>
    private const int Climbs = 6;

    /// <summary>A log or log odds beyond this is on its way to the edge of the parameters.</summary>
    private const double FarOut = 12;

    /// <summary>An error above this, on the scale of logs, belongs to a ridge and not to a peak.</summary>
    private const double LargestError = 100;

    /// <summary>For each interval, the difference in log-likelihood that tells two climbs' ends apart.</summary>
    private const double SameHeight = 1e-9;

    private static readonly double[] LogRates = [.. Enumerable.Range(-14, 17).Select(half => half / 2.0)];
    private static readonly double[] LogOdds = [-3, -1.5, 0, 1.5];
    private static readonly double[] LogSpreads = [-1.5, -0.5, 0.5];

    private readonly LengthLaw law;
    private readonly double[] point = [];
    private readonly Matrix<double>? covariance;
    private readonly long intervals;

    public LawFit(GroupedFitOptions options, CancellationToken cancellation)
    {
        law = new LengthLaw(options);
        Classes = options.Table.Within(options.Shortest, options.Window);
        intervals = options.Table.Total;
        ParameterCount = GroupedMeasures.ParametersOf(options.Law).Length;
        if (Classes.Count <= ParameterCount || Classes.Count(one => one.Count > 0) < 2)
        {
            Status = Status.NotIdentified;
            HasTooFewClasses = true;
            return;
        }

        Maximum[] ends = [.. Starts(options.Law).Select(start => Climb(start, cancellation))];
        if (Highest(ends) is not { } top)
        {
            Status = Status.NotConverged;
            return;
        }

        point = PointOf(top);
        covariance = SymmetricMatrix.Inverse(top.Likelihood.At(point).Information);
        Status = Judge(top);
    }

    /// <summary>The classes that are fitted: each has a chance above 0.</summary>
    public IReadOnlyList<LengthClass> Classes { get; }

    public int ParameterCount { get; }

    /// <summary>Unless it is <see cref="Status.Ok"/>, the fit has no figures.</summary>
    public Status Status { get; }

    public bool HasTooFewClasses { get; }

    public double LogLikelihood => ClassLikelihood.HeightOf(law, Classes, point);

    public double[] Expected => Array.ConvertAll(law.Chances(point, Classes), chance => intervals * chance);

    /// <summary>A parameter, and its standard error from the observed information by the delta method.</summary>
    public (double Value, double Se) Parameter(int place)
    {
        double ValueAt(double[] at) => law.Parameters(at)[place];

        double[] slopes =
        [
            .. point.Select((_, coordinate) => NumericalSlopes.ByFivePoints(ValueAt, point, coordinate)),
        ];
        double variance = 0;
        for (int row = 0; row < slopes.Length; row++)
        {
            for (int column = 0; column < slopes.Length; column++)
            {
                variance += slopes[row] * covariance![row, column] * slopes[column];
            }
        }

        return (ValueAt(point), Math.Sqrt(variance));
    }

    private static bool HasSettled(Maximum end) => !end.Fates.Contains(Fate.NotConverged);

    private static double[] PointOf(Maximum end) => HasSettled(end) ? end.Estimates : end.Likelihood.Parameters;

    private static double[][] Shapes(WaitLaw law) =>
        law switch
        {
            WaitLaw.Exponential =>
            [
                [],
            ],
            WaitLaw.TwoRates => [.. LogOdds.SelectMany(ratio => LogOdds.Select(share => new[] { ratio, share }))],
            _ => [.. LogSpreads.Select(spread => new[] { spread })],
        };

    /// <summary>Each shape of the law at the best rate of a grid; and of those, the highest few.</summary>
    private IEnumerable<double[]> Starts(WaitLaw kind)
    {
        double Height(double[] at) => ClassLikelihood.HeightOf(law, Classes, at);
        double[] AtBestRate(double[] shape) => LogRates.Select(rate => (double[])[rate, .. shape]).MaxBy(Height)!;

        return Shapes(kind).Select(AtBestRate).OrderByDescending(Height).Take(Climbs);
    }

    private Maximum Climb(double[] start, CancellationToken cancellation)
    {
        int[] all = [.. Enumerable.Range(0, start.Length)];
        var foot = new FreeLikelihood(new ClassLikelihood(law, Classes, start), all, intervals);
        return Maximum.Find(foot, new Fate[start.Length], cancellation);
    }

    /// <summary>Of ends that are equally high, one that has settled is taken.</summary>
    private Maximum? Highest(Maximum[] ends)
    {
        double Height(Maximum end) => end.Likelihood.Logarithm + (HasSettled(end) ? SameHeight * intervals : 0);

        return ends.Where(end => double.IsFinite(end.Likelihood.Logarithm)).MaxBy(Height);
    }

    private Status Judge(Maximum top)
    {
        bool IsOnRidge(int coordinate) => covariance?[coordinate, coordinate] is not < (LargestError * LargestError);

        bool isAtEdge = point.Any(coordinate => Math.Abs(coordinate) > FarOut);
        bool isTooFast = Math.Exp(point[0]) > RenewalLimits.HighestRate;
        if (isAtEdge || isTooFast || Enumerable.Range(0, point.Length).Any(IsOnRidge))
        {
            return Status.NotIdentified;
        }

        if (!HasSettled(top))
        {
            return Status.NotConverged;
        }

        return top.Fates.All(fate => fate == Fate.Estimated) ? Status.Ok : Status.NotIdentified;
    }
}
