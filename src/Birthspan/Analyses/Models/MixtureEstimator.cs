using MathNet.Numerics;

namespace Birthspan;

/// <summary>A woman's deliveries in a window, and her weight.</summary>
internal readonly record struct BirthsInWindow(int Woman, int Deliveries, double Weight) : IRecord
{
    public int Order => Episode.Order;

    public Episode Episode => new Woman(Woman).Episode;
}

/// <summary>Fits users and others to the counts of births. It serves one group, since a replicate climbs from that group's maximum.</summary>
/// <param name="most">The count from which on all are pooled.</param>
/// <param name="deadTime">Gestation plus amenorrhoea.</param>
/// <param name="window">The window's months.</param>
/// <param name="asCounts">Whether to give the observed and fitted shares, and not the parameters.</param>
internal sealed class MixtureEstimator(int most, double deadTime, double window, bool asCounts)
    : Estimator<BirthsInWindow>
{
    /// <summary>The likelihood-ratio statistic that users must reach: about the 5% point of chi-squared on 2 degrees of freedom.</summary>
    private const double LeastEvidence = 6;
    private const double NearlyAll = 0.999;

    private double[] wholeSample = [];

    public override int Cells => SquaredWeights + 1;

    private int SquaredWeights => most + 1;

    public override void Count(BirthsInWindow record, Tally tally)
    {
        tally.Add(Math.Min(record.Deliveries, most));
        tally.Add(SquaredWeights, record.Weight);
    }

    public override IEnumerable<Statistic> Estimate(Totals totals)
    {
        var women = totals.Sum(..SquaredWeights);
        Linearized[] shares = [.. Enumerable.Range(0, most + 1).Select(births => totals[births] / women)];
        var likelihood = new CountLikelihood(Array.ConvertAll(shares, share => share.Value), deadTime, window);
        double effectiveWomen = women.Value * women.Value / totals[SquaredWeights].Value;
        var (point, height) =
            women.Value <= 0 ? Failed(Status.Empty)
            : totals.Replicate is null ? Fit(likelihood, shares, effectiveWomen)
            : Refit(likelihood);
        return asCounts
            ? Counts(likelihood, shares, point)
            : Parameters(point, 2 * effectiveWomen * (likelihood.Saturated - height));
    }

    private static (Linearized[] Point, Linearized Height) Failed(Status reason) =>
        ([.. Enumerable.Repeat(Linearized.None(reason), 3)], Linearized.None(reason));

    private static Linearized Logistic(Linearized logit) => 1 / (1 + Linearized.Exp(-logit));

    private static IEnumerable<Statistic> Parameters(Linearized[] point, Linearized deviance)
    {
        Linearized rate = Linearized.Exp(point[0]),
            effectiveness = Logistic(point[1]);
        yield return new("rate", Unit.Rate, rate);
        yield return new("rate-users", Unit.Rate, rate * (1 - effectiveness));
        yield return new("effectiveness", Unit.Share, effectiveness);
        yield return new("users", Unit.Share, Logistic(point[2]));
        yield return new("deviance", Unit.Number, deviance) { HasError = false };
    }

    private (Linearized[] Point, Linearized Height) Fit(
        CountLikelihood likelihood,
        Linearized[] shares,
        double effectiveWomen
    )
    {
        var (point, height, isSettled) = likelihood.Maximum(withUsers: true);
        if (2 * effectiveWomen * (height - likelihood.Maximum(withUsers: false).Height) < LeastEvidence)
        {
            return Failed(Status.NotIdentified);
        }

        if (point[0] > 0 || SpecialFunctions.Logistic(Math.Max(point[1], point[2])) > NearlyAll)
        {
            return Failed(Status.OutOfRange);
        }

        wholeSample = point;
        Linearized[] score =
        [
            .. likelihood
                .Scores(point)
                .EnumerateRows()
                .Select(row => Linearized.Sum(row.Zip(shares, (slope, share) => slope * share))),
        ];
        return isSettled && Sandwich.Parameters(point, likelihood.Information(point).ToArray(), score) is { } parameters
            ? (parameters, height)
            : Failed(Status.NotConverged);
    }

    /// <summary>The tests of the whole sample's fit are not repeated: a replicate just short of one still measures the error.</summary>
    private (Linearized[] Point, Linearized Height) Refit(CountLikelihood likelihood) =>
        wholeSample.Length > 0 && likelihood.Climb(wholeSample) is { IsSettled: true } summit
            ? (Array.ConvertAll(summit.Point, value => (Linearized)value), summit.Height)
            : Failed(Status.NotConverged);

    private IEnumerable<Statistic> Counts(CountLikelihood likelihood, Linearized[] shares, Linearized[] point)
    {
        double[] values = Array.ConvertAll(point, coordinate => coordinate.Value);
        var model = point[0].IsNone ? default : (Shares: likelihood.Fitted(values), Scores: likelihood.Scores(values));
        for (int births = 0; births <= most; births++)
        {
            // A score is the slope of the share's logarithm.
            var fitted = point[0].IsNone
                ? point[0]
                : model.Shares[births]
                    * (
                        1
                        + Linearized.Sum(
                            point.Select((coordinate, i) => model.Scores[i, births] * (coordinate - coordinate.Value))
                        )
                    );
            var key = births < most ? Key.Of(births) : new($"{Wording.Number(most)}+");
            yield return new Statistic("share", Unit.Share, shares[births]).At(key);
            yield return new Statistic("fitted", Unit.Share, fitted).At(key);
        }
    }
}
