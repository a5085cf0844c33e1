namespace Birthspan.Validation;

/// <summary>How often one estimate's 95% limits held the truth.</summary>
/// <param name="Study">The population and design.</param>
/// <param name="Quantity">The estimate.</param>
/// <param name="Truth">Its true value.</param>
/// <param name="Estimates">Its value in each sample.</param>
internal sealed record Coverage(string Study, string Quantity, double Truth, Estimate[] Estimates)
{
    private const double Level = 0.95;
    private const double MarginInThousand = 0.02;

    /// <summary>A lower target, for an estimate that is known to be skewed at this size.</summary>
    public double? Least { get; init; }

    public int WithLimits => Limited.Count();

    /// <summary>A sample that gives no limits counts as a miss.</summary>
    public double Share => (double)Estimates.Count(Covers) / Estimates.Length;

    public double MeanEstimate => Limited.Average(estimate => estimate.Value) ?? double.NaN;

    /// <summary>The root mean square of the standard errors, over the standard deviation of the estimates.</summary>
    public double ErrorRatio
    {
        get
        {
            if (WithLimits <= 1)
            {
                return double.NaN;
            }

            double mean = MeanEstimate;
            double meanSquareError = Limited.Average(estimate => estimate.Se * estimate.Se)!.Value;
            double sumOfSquares = Limited.Sum(estimate => Math.Pow(estimate.Value!.Value - mean, 2));
            return Math.Sqrt(meanSquareError * (WithLimits - 1) / sumOfSquares);
        }
    }

    /// <summary>From 93% to 97% in 1,000 samples; the band widens with the Monte Carlo error of fewer.</summary>
    public bool Holds
    {
        get
        {
            double margin = MarginInThousand * Math.Sqrt(1000.0 / Estimates.Length);
            bool isNearLevel = Math.Round(Math.Abs(Share - Level), digits: 9) <= margin;
            return isNearLevel || (Share >= Least && Share < Level);
        }
    }

    private IEnumerable<Estimate> Limited =>
        Estimates.Where(estimate => estimate is { Lower: not null, Upper: not null });

    private bool Covers(Estimate estimate) => estimate.Lower <= Truth && Truth <= estimate.Upper;
}
