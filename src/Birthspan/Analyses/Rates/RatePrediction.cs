namespace Birthspan;

/// <summary>Reads a marital fertility rate off the line through some units, as Srinivasan (1980) proposes.</summary>
/// <remarks>
/// The typical error is that of a new point in least squares, s√(1 + 1/n + (x − x̄)²/Σ(x − x̄)²). Through (10, 0.4),
/// (20, 0.2) and (30, 0.3) the line is 0.4 − 0.005x, with residuals of 0.05, −0.1 and 0.05, so s² = 0.015. At 20 it
/// gives 0.3, with a typical error of √0.02.
/// </remarks>
internal sealed class RatePrediction(IReadOnlyList<(double X, double Y)> points)
{
    /// <summary>The line is followed beyond its units by this share of their span, and no further.</summary>
    private const double Reach = 0.5;

    public static Message Caution { get; } =
        new(
            "prediction-is-local",
            $"A line holds only for the population that it came from, and a group's mean open interval must be of the "
                + $"same ages and rules. The typical error is too small if units share women, "
                + $"so it gives no confidence interval."
        );

    public static Message[] Methods { get; } =
    [
        new("predicted-rate", $"The rate is read from the least-squares line, and n counts its units."),
        new(
            "reach-of-line",
            $"No rate is given below 0, or further from the units' mean open intervals than half their span."
        ),
    ];

    public (Estimate Rate, Estimate TypicalError) At(double meanOpen)
    {
        var line = MaritalRegression.Fit(points);
        if (line is not ({ Value: { } intercept }, { Value: { } slope }, _))
        {
            return (line.Slope, line.Slope);
        }

        double rate = intercept + (slope * meanOpen);
        if (rate < 0 || !Reaches(meanOpen))
        {
            var none = Estimate.None(Status.OutOfRange) with { N = points.Count };
            return (none, none);
        }

        double centre = points.Average(point => point.X);
        double spread = points.Sum(point => Math.Pow(point.X - centre, 2));
        double residuals = points.Sum(point => Math.Pow(point.Y - intercept - (slope * point.X), 2));
        double leverage = (1.0 / points.Count) + (Math.Pow(meanOpen - centre, 2) / spread);
        double error = Math.Sqrt(residuals / (points.Count - 2) * (1 + leverage));
        return (Figure(rate), Figure(error));
    }

    private Estimate Figure(double value) => Estimate.Exact(value) with { N = points.Count };

    private bool Reaches(double meanOpen)
    {
        double least = points.Min(point => point.X);
        double most = points.Max(point => point.X);
        double margin = Reach * (most - least);
        return meanOpen >= least - margin && meanOpen <= most + margin;
    }
}
