using MathNet.Numerics;

namespace Birthspan;

/// <summary>The share of intervals that are longer than a length, under one plan and one law of the wait.</summary>
/// <remarks>
/// A point of the search has no limits: it is the log of the rate; then for two rates the log odds of the second rate
/// over the first, and of the second kind's share; or for the gamma law the log of the rate's standard deviation over
/// its mean.
/// </remarks>
internal sealed class LengthLaw(GroupedFitOptions options)
{
    // The trapezoid rule in ln s, whose error at this step is under 1e-14 for the integral of GammaMean.
    private const double LogStep = 0.25;
    private const double LeastLog = -36;
    private const int NodeCount = 161;

    private static readonly (double S, double Weight)[] Nodes =
    [
        .. Enumerable
            .Range(0, NodeCount)
            .Select(node => Math.Exp(LeastLog + (node * LogStep)))
            .Select(s => (s, LogStep * s * Math.Exp(-s))),
    ];

    /// <summary>The law's parameters at a point, in the order of <see cref="GroupedMeasures.ParametersOf"/>.</summary>
    public double[] Parameters(double[] point)
    {
        double rate = Math.Exp(point[0]);
        return options.Law switch
        {
            WaitLaw.Exponential => [rate],
            WaitLaw.TwoRates => [rate, rate * SpecialFunctions.Logistic(point[1]), SpecialFunctions.Logistic(point[2])],
            _ => [rate, rate * Math.Exp(point[1])],
        };
    }

    /// <summary>The chance of each class. The first reaches down to 0, and the last has no end.</summary>
    public double[] Chances(double[] point, IReadOnlyList<LengthClass> classes)
    {
        double[] parameters = Parameters(point);
        double[] longer = [.. classes.Select(one => Longer(parameters, one.Lower)), 0];
        return [.. classes.Select((_, at) => Math.Max(0, longer[at] - longer[at + 1]) / longer[0])];
    }

    /// <summary>The mean of exp(−mt) over rates m of a gamma law: (1 + scale × t) to the power of −shape.</summary>
    private static double GammaWaiting(double shape, double scale, double t)
    {
        // The quotient restores the digits that 1 + x loses where x is tiny (Goldberg 1991, theorem 4).
        double x = scale * t;
        double sum = 1 + x;
        double logarithm = sum == 1 ? x : x * Math.Log(sum) / (sum - 1);
        return Math.Exp(-shape * logarithm);
    }

    /// <summary>The mean of exp(−mt)/(1 + mh), which is the integral of exp(−s) × exp(−m(t + sh)) over s.</summary>
    private static double GammaMean(double shape, double scale, double t, double h) =>
        Nodes.Sum(node => node.Weight * GammaWaiting(shape, scale, t + (node.S * h)));

    /// <summary>The intervals of one woman that are longer than a length, on average over the women.</summary>
    private double Longer(double[] parameters, double length) =>
        options.DeadTimes.Sum(deadTime => deadTime.Share * Longer(parameters, deadTime.Months, length));

    private double Longer(double[] parameters, double deadTime, double length)
    {
        double rate = parameters[0];
        if (options.Law == WaitLaw.Gamma)
        {
            return OfGamma(rate, sd: parameters[1], deadTime, length);
        }

        double ofFirst = OfOneKind(rate, usualRate: rate, deadTime, length);
        if (parameters is not [_, var secondRate, var share])
        {
            return ofFirst;
        }

        return ((1 - share) * ofFirst) + (share * OfOneKind(secondRate, usualRate: rate, deadTime, length));
    }

    /// <summary>For women of one rate. Before a window opens, every woman has the usual rate.</summary>
    private double OfOneKind(double rate, double usualRate, double deadTime, double length)
    {
        double wait = Math.Max(0, length - deadTime);
        double waiting = Math.Exp(-rate * wait);
        if (options.Plan == Plan.Closed)
        {
            return waiting;
        }

        if (options.Plan == Plan.Open)
        {
            // The integral of S(u)/μ from the length on, with μ = dead time + 1/rate.
            return ((rate * Math.Max(0, deadTime - length)) + waiting) / (1 + (rate * deadTime));
        }

        // The wait has no memory, so what is left of it must fit into a window that is shorter by the part gone.
        double left = options.Window - wait;
        var law = new WindowLaw(usualRate, 1 - (rate / usualRate), deadTime, Pregnancy.Months, left);
        int ranks = Math.Max(0, (int)Math.Ceiling(left / deadTime) - 1);
        return waiting * Enumerable.Range(1, ranks).Sum(rank => law.Moment(power: 0, rank));
    }

    private double OfGamma(double mean, double sd, double deadTime, double length)
    {
        double scale = sd * sd / mean;
        double shape = mean / scale;
        double wait = Math.Max(0, length - deadTime);
        if (options.Plan == Plan.Closed)
        {
            return GammaWaiting(shape, scale, wait);
        }

        double beyondDeadTime = GammaMean(shape, scale, wait, deadTime);
        if (length >= deadTime)
        {
            return beyondDeadTime;
        }

        // Every woman's density is level within the dead time.
        return 1 - ((1 - beyondDeadTime) * length / deadTime);
    }
}
