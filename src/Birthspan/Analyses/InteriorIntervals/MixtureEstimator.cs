using MathNet.Numerics;

namespace Birthspan;

/// <summary>Fits users and others to the counts of births, or to the moments of the interior intervals.</summary>
/// <remarks>
/// It serves one group, since a replicate climbs from that group's maximum. There is a cell for each count, one for the
/// squared weights, one for each power of the intervals, and one for each class of their lengths.
/// </remarks>
/// <param name="analysis">The survey, and who can end a fit.</param>
/// <param name="options">The window, the dead time and the method.</param>
/// <param name="most">The count from which on all are pooled.</param>
/// <param name="table">Which statistics are given.</param>
internal sealed class MixtureEstimator(Analysis analysis, ContraceptionOptions options, int most, WindowTable table)
    : Estimator<BirthsInWindow>
{
    /// <summary>
    /// The likelihood-ratio statistic that users must reach: about the 5% point of chi-squared on 2 degrees of freedom.
    /// </summary>
    private const double LeastEvidence = 6;
    private const double NearlyAll = 0.999;

    /// <summary>A third moment is decided by still fewer intervals than a standard deviation is.</summary>
    private static readonly Needs OfMoments = new(Records: 1000);

    private readonly CancellationToken cancellation = analysis.Run.Cancellation;
    private readonly Classes classes = new(options.Breaks);
    private readonly MomentEquations equations = new(new InteriorLengths(options), analysis.Run.Cancellation);

    /// <summary>The maximum for the whole sample, once it has been found and has passed its tests.</summary>
    private double[]? wholeSample;

    public override int Cells => FirstClassCell + classes.Count;

    private int SquaredWeightsCell => most + 1;

    private int FirstPowerCell => SquaredWeightsCell + 1;

    private int FirstClassCell => FirstPowerCell + InteriorLengths.Powers;

    /// <summary>Its climb magnifies the rounding of the totals, so they are always summed in one order.</summary>
    public override bool CountsInOrder => true;

    public override void Count(BirthsInWindow record, Tally tally)
    {
        tally.Add(Math.Min(record.Deliveries, most));
        tally.Add(SquaredWeightsCell, record.Weight);
        if (!options.ByMoments && table != WindowTable.Intervals)
        {
            return;
        }

        for (int interval = 0; interval < record.Intervals; interval++)
        {
            int months = record.MonthsOf(interval, analysis.Histories);
            tally.Add(FirstClassCell + classes.Of(months));
            double powerOfWait = 1;
            for (int power = 0; power < InteriorLengths.Powers; power++)
            {
                tally.Add(FirstPowerCell + power, powerOfWait);
                powerOfWait *= months - options.DeadTime;
            }
        }
    }

    public override IEnumerable<Statistic> Estimate(Totals totals)
    {
        var women = totals.Sum(..SquaredWeightsCell);
        Linearized[] shares = [.. Enumerable.Range(0, most + 1).Select(births => totals[births] / women)];
        var likelihood = new CountLikelihood(ValuesOf(shares), options.DeadTime, options.Window.Months);

        // Kish's effective size: so many women of equal weight would be as precise.
        double effectiveWomen = women.Value * women.Value / totals[SquaredWeightsCell].Value;
        var fit = Fit.Failed(Status.Empty);
        if (options.ByMoments)
        {
            fit = MatchMoments(totals);
        }
        else if (women.Value > 0)
        {
            fit = totals.Replicate is null ? FitWhole(likelihood, shares, effectiveWomen) : Refit(likelihood);
        }

        if (table != WindowTable.Summary)
        {
            return table == WindowTable.Counts ? Counts(likelihood, shares, fit.Point) : Intervals(totals, fit.Point);
        }

        var deviance = 2 * effectiveWomen * (likelihood.Saturated - fit.Height);
        var figures = Parameters(fit.Point);
        if (!options.ByMoments)
        {
            figures = figures.Append(new Statistic(ContraceptionMeasures.Deviance, deviance) { HasError = false });
        }

        return figures.Select(parameter => parameter with { Needs = AtLeast(Needs.Tail) });
    }

    private static double[] ValuesOf(Linearized[] numbers) => Array.ConvertAll(numbers, number => number.Value);

    private static IEnumerable<Statistic> Parameters(Linearized[] point)
    {
        var rate = Linearized.Exp(point[CountLikelihood.LogRate]);
        var effectiveness = Linearized.Logistic(point[CountLikelihood.LogitEffectiveness]);
        var users = Linearized.Logistic(point[CountLikelihood.LogitUsers]);
        yield return new Statistic(ContraceptionMeasures.Reduction, users * effectiveness);
        yield return new Statistic(ContraceptionMeasures.Rate, rate);
        yield return new Statistic(ContraceptionMeasures.RateOfUsers, rate * (1 - effectiveness));
        yield return new Statistic(ContraceptionMeasures.Effectiveness, effectiveness);
        yield return new Statistic(ContraceptionMeasures.Users, users);
    }

    /// <summary>Whether there is over one conception a month, or the users are sterile, or all are users.</summary>
    private static bool IsOutOfRange(double[] point)
    {
        double largerLogit = Math.Max(point[CountLikelihood.LogitEffectiveness], point[CountLikelihood.LogitUsers]);
        return point[CountLikelihood.LogRate] > 0 || SpecialFunctions.Logistic(largerLogit) > NearlyAll;
    }

    /// <summary>The women's mean score by each coordinate, written in the totals.</summary>
    private static Linearized[] MeanScores(CountLikelihood likelihood, double[] point, Linearized[] shares)
    {
        var scores = likelihood.Scores(point);
        var means = new Linearized[point.Length];
        for (int coordinate = 0; coordinate < point.Length; coordinate++)
        {
            for (int births = 0; births < shares.Length; births++)
            {
                means[coordinate] += scores[coordinate, births] * shares[births];
            }
        }

        return means;
    }

    /// <summary>A fitted share, made to move with the point. Its scores are the slopes of its logarithm.</summary>
    private static Linearized FollowPoint(double share, double[] scores, Linearized[] point)
    {
        Linearized proportionalChange = 0;
        foreach (var (at, coordinate) in point.Index())
        {
            proportionalChange += scores[at] * (coordinate - coordinate.Value);
        }

        return share * (1 + proportionalChange);
    }

    private static Linearized[] FittedShares(CountLikelihood likelihood, Linearized[] point, int counts)
    {
        if (point[CountLikelihood.LogRate] is { IsNone: true } failure)
        {
            return [.. Enumerable.Repeat(failure, counts)];
        }

        double[] shares = likelihood.Fitted(ValuesOf(point));
        double[][] scoresOfCount = likelihood.Scores(ValuesOf(point)).ToColumnArrays();
        return [.. shares.Zip(scoresOfCount, (share, scores) => FollowPoint(share, scores, point))];
    }

    private Needs AtLeast(Needs usual) => options.ByMoments ? usual.AtLeast(OfMoments) : usual;

    private Fit FitWhole(CountLikelihood likelihood, Linearized[] shares, double effectiveWomen)
    {
        var summit = Summit.WithUsers(likelihood, cancellation);
        double gainFromUsers = summit.Height - Summit.WithoutUsers(likelihood, cancellation).Height;
        if (2 * effectiveWomen * gainFromUsers < LeastEvidence)
        {
            return Fit.Failed(Status.NotIdentified);
        }

        if (IsOutOfRange(summit.Point))
        {
            return Fit.Failed(Status.OutOfRange);
        }

        wholeSample = summit.Point;
        if (!summit.IsSettled)
        {
            return Fit.Failed(Status.NotConverged);
        }

        double[,] information = likelihood.Information(summit.Point).ToArray();
        var point = Sandwich.Parameters(summit.Point, information, MeanScores(likelihood, summit.Point, shares));
        return point is null ? Fit.Failed(Status.NotConverged) : new Fit(point, summit.Height);
    }

    /// <summary>The whole sample's tests are not repeated: a replicate just short of one still has its use.</summary>
    private Fit Refit(CountLikelihood likelihood)
    {
        if (wholeSample is null)
        {
            return Fit.Failed(Status.NotConverged);
        }

        var summit = Summit.From(wholeSample, likelihood, cancellation);
        Linearized[] point = Array.ConvertAll(summit.Point, coordinate => (Linearized)coordinate);
        return summit.IsSettled ? new Fit(point, summit.Height) : Fit.Failed(Status.NotConverged);
    }

    private Fit MatchMoments(Totals totals)
    {
        var intervals = totals[FirstPowerCell];
        if (intervals.Value <= 0)
        {
            return Fit.Failed(Status.Empty);
        }

        var powers = Enumerable.Range(FirstPowerCell + 1, InteriorLengths.Powers - 1);
        bool isReplicate = totals.Replicate is not null;
        var point = equations.Solve([.. powers.Select(cell => totals[cell] / intervals)], isReplicate);
        return !isReplicate && IsOutOfRange(ValuesOf(point))
            ? Fit.Failed(Status.OutOfRange)
            : new Fit(point, Height: 0);
    }

    private IEnumerable<Statistic> Intervals(Totals totals, Linearized[] point)
    {
        var model = new InteriorLengths(options);
        var fitted = NumericalSlopes.Through(point, values => model.Shares(values, classes), classes.Count);
        var cells = FirstClassCell..Cells;
        var all = totals.Sum(cells);
        for (int place = 0; place < classes.Count; place++)
        {
            // The model has no interval under the dead time or over the window, whatever its parameters.
            var expected = new Statistic(FitMeasures.Fitted, fitted[place])
            {
                MayBeCertain = true,
                Needs = AtLeast(Needs.Tail),
            };
            var observed = new Statistic(FitMeasures.Observed, totals[FirstClassCell + place] / all);
            yield return observed.Of(cells).At(classes.KeyOf(place));
            yield return expected.Of(cells).At(classes.KeyOf(place));
        }
    }

    private IEnumerable<Statistic> Counts(CountLikelihood likelihood, Linearized[] observed, Linearized[] point)
    {
        var fitted = FittedShares(likelihood, point, observed.Length);
        for (int births = 0; births <= most; births++)
        {
            var key = births < most ? Key.Of(births) : new Key($"{Wording.Number(most)}+");
            yield return new Statistic(FitMeasures.Observed, observed[births]).At(key);
            yield return new Statistic(FitMeasures.Fitted, fitted[births]) { Needs = AtLeast(Needs.Composite) }.At(key);
        }
    }

    /// <summary>The point of the maximum and the height there, or the reason why there is none.</summary>
    private readonly record struct Fit(Linearized[] Point, Linearized Height)
    {
        public static Fit Failed(Status reason)
        {
            var none = Linearized.None(reason);
            return new Fit(Point: [none, none, none], Height: none);
        }
    }
}
