namespace Birthspan;

/// <summary>
/// What an estimator asks to have estimated: a smooth function of the totals, unless it is one of the kinds below.
/// </summary>
internal record Statistic
{
    public Statistic(Measure measure, Linearized value)
    {
        Name = measure.Name;
        Unit = measure.Unit;
        Value = value;
        Scale = Unit switch
        {
            Unit.Share or Unit.PerThousand => Scale.Logit,
            Unit.Rate or Unit.Ratio => Scale.Log,
            _ => Scale.Linear,
        };
    }

    public string Name { get; init; }

    public Unit Unit { get; init; }

    public Linearized Value { get; init; }

    /// <summary>Values for the estimator's own key columns, such as the month.</summary>
    public Key[] Keys { get; init; } = [];

    /// <summary>The scale on which its limits are symmetric.</summary>
    public Scale Scale { get; init; }

    /// <summary>False for a figure that describes the sample, and estimates nothing.</summary>
    public bool HasError { get; init; } = true;

    /// <summary>True where an error of 0 is no sign of a small sample, as in the month that opens a curve.</summary>
    public bool MayBeCertain { get; init; }

    /// <summary>True for a point of a survival curve. It changes no result, but the errors are found sooner.</summary>
    public bool IsOnCurve { get; init; }

    /// <summary>The same for a point of a curve that has two fitted parameters.</summary>
    public bool IsOnFittedCurve { get; init; }

    /// <summary>The cells whose records its <c>n</c> counts; by default, the whole group.</summary>
    public Range? Counted { get; init; }

    /// <summary>
    /// Runs of cells that each must have enough records, and records in two clusters if there is to be an error.
    /// </summary>
    public Range[] Parts { get; init; } = [];

    /// <summary>
    /// True if it has the degrees of freedom of its thinnest part. A term of a regression has those of all the records.
    /// </summary>
    public bool HasOwnFreedom { get; init; } = true;

    /// <summary>The records that decide it, where those can be far fewer than its <c>n</c>.</summary>
    public double Support { get; init; } = double.PositiveInfinity;

    /// <summary>The statistics that it compares. It is flagged if any of them is, or has no value.</summary>
    public Statistic[] Compared { get; init; } = [];

    /// <summary>What it, and each of its parts, must rest on if it is not to be flagged.</summary>
    public Needs Needs { get; init; } = Needs.Usual;

    /// <summary>The same statistic, resting only on the records in these cells.</summary>
    public Statistic Of(Range cells) => this with { Counted = cells, Parts = [cells] };

    /// <summary>The same statistic, with these keys of its own.</summary>
    public Statistic At(params Key[] keys) => this with { Keys = keys };
}

/// <summary>The duration by which a curve reaches a share. Its limits come from Woodruff's (1952) method.</summary>
internal sealed record Quantile(Measure Measure, CumulativeCurve Curve, double Share)
    : Statistic(Measure, Curve.DurationAt(Share));

/// <summary>
/// A ratio whose error is that of its logarithm, so that under the jackknife too its limits are those of its
/// coefficient.
/// </summary>
internal sealed record Antilog(Measure Measure, Linearized Log) : Statistic(Measure, Linearized.Exp(Log));

/// <summary>
/// A function of the totals that is not smooth, such as a sum of quantiles. Its error always comes from the jackknife.
/// </summary>
internal sealed record Resampled(Measure Measure, Func<Totals, Linearized> Function, Totals Totals)
    : Statistic(Measure, Function(Totals))
{
    /// <summary>A quicker way to the same variance. Where it gives null, the plain way is taken.</summary>
    public Func<ClusterTotals, SampleDesign, double?>? Shortcut { get; init; }
}

/// <summary>The p-value of a design-based t test that one estimate is 0.</summary>
internal sealed record ZeroTest(Linearized Estimate) : Statistic(ComparisonMeasures.PValue, Estimate);

/// <summary>The scale on which limits are symmetric.</summary>
internal enum Scale
{
    Linear,
    Logit,
    Log,
}
