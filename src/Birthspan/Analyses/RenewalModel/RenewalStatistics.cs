namespace Birthspan;

/// <summary>The figures that are made of the renewal model's parameters.</summary>
internal static class RenewalStatistics
{
    // The beta's a is clear of a bound if it is so many errors above it, or so many times as large.
    private const double ClearErrors = 3;
    private const double ClearMultiple = 5;

    public static IEnumerable<Statistic> Summary(FittedRenewal fitted)
    {
        var parameters = fitted.Parameters;
        var mean = fitted.MeanFecundability;
        var size = Linearized.Exp(parameters[RenewalPoint.LogSize]);
        var sd = fitted.Of(RenewalMeasures.SdFecundability, Linearized.Sqrt(mean * (1 - mean) / (size + 1)));
        yield return fitted.Of(RenewalMeasures.MeanFecundability, mean);
        yield return fitted.Fit.IsAtHighest(RenewalPoint.LogSize) ? AtZero(sd) : sd;

        var (meanAmenorrhoea, sdAmenorrhoea) = Amenorrhoea(fitted);
        yield return meanAmenorrhoea;
        yield return fitted.Fit.IsAtLowest(RenewalPoint.LogSdAmenorrhoea) ? AtZero(sdAmenorrhoea) : sdAmenorrhoea;

        // The mean wait 1/p is finite only if a > 1, and its mean square only if a > 2.
        var open = NumericalSlopes.Through(parameters, point => [MeanOpen(point), MeanOpenPooled(point)], count: 2);
        yield return IfFinite(fitted.Of(RenewalMeasures.MeanOpen, open[0]), fitted.Fit, leastShape: 1);
        yield return IfFinite(fitted.Of(RenewalMeasures.MeanOpenPooled, open[1]), fitted.Fit, leastShape: 2);
    }

    public static IEnumerable<Statistic> Stopping(FittedRenewal fitted)
    {
        for (int order = 0; order < RenewalPoint.Orders; order++)
        {
            int parameter = RenewalPoint.Stopping + order;
            var cells = fitted.Orders[order];

            var share = fitted
                .Parameters[parameter]
                .If(fitted.Fit.Pool.Reaches(order), Status.Empty)
                .If(!fitted.Fit.IsAtHighest(parameter), Status.OutOfRange);
            var key = order + 1 < RenewalPoint.Orders ? Key.Of(order + 1) : Classes.From(RenewalPoint.Orders);
            yield return fitted.Of(RenewalMeasures.Stopping, share).Of(cells).At(key) with
            {
                HasError = !fitted.Fit.IsAtLowest(parameter),
            };
        }
    }

    /// <summary>A mean that grows without limit as the beta's a falls to a bound. Near it, it is flagged.</summary>
    private static Statistic IfFinite(Statistic mean, RenewalFit fit, double leastShape)
    {
        if (mean.Value.IsNone)
        {
            return mean;
        }

        // Where the women are all but alike, a is large and its logarithm is ill known, but it hardly matters.
        double a = RenewalPoint.BetaOf(fit.Point).A;
        bool isClear = a > ClearMultiple * leastShape || fit.ErrorsOfShapeAbove(leastShape) > ClearErrors;
        return AsLength(mean) with
        {
            Value = mean.Value.If(a > leastShape, Status.OutOfRange),
            Support = isClear ? double.PositiveInfinity : 0,
        };
    }

    private static Statistic AtZero(Statistic spread) =>
        spread.Value.IsNone ? spread : spread with { Value = 0, HasError = false };

    private static Statistic AsLength(Statistic months) => months with { Scale = Scale.Log };

    private static (Statistic Mean, Statistic Sd) Amenorrhoea(FittedRenewal fitted)
    {
        Statistic Of(Measure measure, int parameter, double? given)
        {
            if (given is { } months)
            {
                return new Statistic(measure, months) { HasError = false }.Of(fitted.Mothers);
            }

            var statistic = AsLength(fitted.Of(measure, Linearized.Exp(fitted.Parameters[parameter])));
            return fitted.Recent is { } cells ? statistic.Of(cells) : statistic;
        }

        var known = fitted.Options.Amenorrhoea;
        return (
            Of(RenewalMeasures.MeanAmenorrhoea, RenewalPoint.LogMeanAmenorrhoea, known?.Mean),
            Of(RenewalMeasures.SdAmenorrhoea, RenewalPoint.LogSdAmenorrhoea, known?.Sd)
        );
    }

    /// <summary>Shukla's equation 8: the mean over women of E X²/2 E X.</summary>
    /// <remarks>
    /// With a dead time of mean h and variance σ², E X = h + 1/p and Var X = σ² + (1 − p)/p². The ratio is then
    /// h/2 + 1/p + (σ²p − 1 − h)/2(1 + hp). The beta gives the mean of 1/p exactly, and the nodes that of the rest.
    /// </remarks>
    private static double MeanOpen(double[] point)
    {
        var (a, b) = RenewalPoint.BetaOf(point);
        var (h, variance) = DeadTimeOf(point);
        var nodes = new BetaNodes(a, b);
        var rest = nodes.Values.Zip(nodes.Shares, (p, share) => share * ((variance * p) - 1 - h) / (1 + (h * p)));
        return (h / 2) + MeanWait(a, b) + (rest.Sum() / 2);
    }

    /// <summary>Shukla's equation 7: the women's mean E X² over twice their mean E X.</summary>
    private static double MeanOpenPooled(double[] point)
    {
        var (a, b) = RenewalPoint.BetaOf(point);
        var (h, variance) = DeadTimeOf(point);
        double wait = MeanWait(a, b);
        double meanInverseSquare = wait * (a + b - 2) / (a - 2);
        double squareOfWait = (2 * meanInverseSquare) - wait;
        double square = (h * h) + variance + (2 * h * wait) + squareOfWait;
        return square / (2 * (h + wait));
    }

    private static double MeanWait(double a, double b) => (a + b - 1) / (a - 1);

    private static (double Mean, double Variance) DeadTimeOf(double[] point)
    {
        var (mean, sd) = RenewalPoint.AmenorrhoeaOf(point);
        return (Pregnancy.Months + mean, sd * sd);
    }
}
