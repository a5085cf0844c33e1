namespace Birthspan;

/// <summary>Gives one group's statistics their errors, limits, counts and status. No NaN or infinity gets by.</summary>
/// <param name="tally">The group's totals.</param>
/// <param name="estimate">The statistics, as a function of totals.</param>
/// <param name="precision">How errors and limits are found.</param>
/// <param name="cancellation">Is heeded at each replicate of a jackknife.</param>
internal sealed class Inference(
    ClusterTotals tally,
    Func<Totals, IEnumerable<Statistic>> estimate,
    Precision precision,
    CancellationToken cancellation = default
)
{
    private const double NoSpread = 1e-12;
    private const int ClustersForShortcut = 100;

    private readonly Evidence evidence = new(tally, precision.Design);

    /// <summary>Why some of the estimates have no error.</summary>
    public MissingErrors Missing { get; private set; }

    /// <summary>Is told the share of a jackknife's clusters that have been dropped.</summary>
    public Action<double>? OnReplicate { get; init; }

    public (Statistic Statistic, Estimate Estimate)[] Run()
    {
        // With no errors, no derivative is wanted, and constants record nothing.
        var cells = precision.HasErrors
            ? Tape.Current.Begin(tally.GrandTotals)
            : Array.ConvertAll(tally.GrandTotals, total => (Linearized)total);
        Statistic[] statistics = [.. estimate(new Totals(cells, tally))];
        var errors = ErrorsOf(statistics);
        var results = new (Statistic, Estimate)[statistics.Length];
        foreach (var (at, statistic) in statistics.Index())
        {
            var described = statistic switch
            {
                Test test => Describe(test, PValue(test), error: null),
                ZeroTest test => Describe(test, PValue(test, errors[at]), error: null),
                _ => Describe(statistic, statistic.Value, errors[at]),
            };
            results[at] = (statistic, described);
        }

        return results;
    }

    /// <summary>A share or rate that no cluster moves has seen too few events to show its error.</summary>
    private static bool HasTooFewEvents(Statistic statistic, double? se) =>
        statistic is { Unit: Unit.Share or Unit.PerThousand or Unit.Rate, MayBeCertain: false }
        && se is { } error
        && Precision.HasNoSpread(statistic.Value.Value, error);

    /// <summary>The smooth function of the totals whose error stands for a statistic's.</summary>
    /// <remarks>
    /// For a quantile it is the curve's height at the whole sample's estimate, with that duration held fixed. For an
    /// antilog it is the tangent at the whole sample's estimate.
    /// </remarks>
    private static Linearized Smooth(Statistic statistic, Statistic inWholeSample) =>
        statistic switch
        {
            Quantile quantile => quantile.Curve.ShareAt(inWholeSample.Value.Value),
            Antilog ratio => inWholeSample.Value.Value * ratio.Log,
            _ => statistic.Value,
        };

    /// <summary>Null for NaN or infinity. Adding 0 turns −0 into 0.</summary>
    private static double? Finite(double? number) => number is { } value && double.IsFinite(value) ? value + 0.0 : null;

    private double?[] ErrorsOf(Statistic[] statistics)
    {
        var wanted = ThoseWithErrors(statistics);
        var errors = new double?[statistics.Length];
        List<int> Remaining() => wanted.FindAll(at => errors[at] is null && statistics[at] is not Resampled);

        TryShortcut(CurveVariances.Of, statistics, wanted.FindAll(at => statistics[at].IsOnCurve), errors);
        TryShortcut(FittedVariances.Of, statistics, wanted.FindAll(at => statistics[at].IsOnFittedCurve), errors);
        TryShortcut(BlockVariances.Of, statistics, Remaining(), errors);
        FindSmoothErrors(statistics, Remaining(), errors);
        foreach (int at in wanted)
        {
            if (statistics[at] is Resampled resampled)
            {
                errors[at] = ResampledError(resampled);
            }

            if (errors[at] is null)
            {
                Missing |= MissingErrors.Unstable;
            }
        }

        return errors;
    }

    /// <summary>The places of the statistics that should have an error, and can.</summary>
    private List<int> ThoseWithErrors(Statistic[] statistics)
    {
        var places = new List<int>();
        if (!precision.HasErrors || tally.Records.N == 0)
        {
            return places;
        }

        foreach (var (at, statistic) in statistics.Index())
        {
            if (statistic is Test || !statistic.HasError || !double.IsFinite(statistic.Value.Value))
            {
                continue;
            }

            if (evidence.SpansClusters(statistic))
            {
                places.Add(at);
            }
            else
            {
                Missing |= MissingErrors.OneCluster;
            }
        }

        return places;
    }

    /// <summary>Finds what errors it can by a shortcut, where the sample is large enough to gain by it.</summary>
    private void TryShortcut(
        Func<ClusterTotals, SampleDesign, Linearized[], double?[]> variancesOf,
        Statistic[] statistics,
        List<int> places,
        double?[] errors
    )
    {
        if (precision.Method != VarianceMethod.Linearized || tally.Clusters < ClustersForShortcut)
        {
            return;
        }

        Linearized[] estimates = [.. places.Select(at => Smooth(statistics[at], inWholeSample: statistics[at]))];
        var variances = variancesOf(tally, precision.Design, estimates);
        foreach (var (at, variance) in places.Zip(variances))
        {
            errors[at] = variance is { } known ? Math.Sqrt(known) : null;
        }
    }

    /// <summary>Finds the errors of the statistics at some places, from one pass over the clusters.</summary>
    private void FindSmoothErrors(Statistic[] statistics, List<int> places, double?[] errors)
    {
        if (places.Count == 0)
        {
            return;
        }

        Linearized[] estimates = [.. SmoothOf(statistics)];
        var spread = new Spread(estimates.Length);
        if (precision.Method == VarianceMethod.Jackknife)
        {
            RunJackknife(estimates, totals => SmoothOf([.. estimate(totals)]), spread);
        }
        else
        {
            Linearization.Accumulate(tally, precision.Design, estimates, spread);
        }

        for (int picked = 0; picked < places.Count; picked++)
        {
            errors[places[picked]] = spread.StandardError(picked);
        }

        IEnumerable<Linearized> SmoothOf(Statistic[] all) =>
            places.Select(at => Smooth(all[at], inWholeSample: statistics[at]));
    }

    private double? ResampledError(Resampled resampled)
    {
        if (
            tally.Clusters >= ClustersForShortcut
            && resampled.Shortcut?.Invoke(tally, precision.Design) is { } variance
        )
        {
            return Math.Sqrt(variance);
        }

        var spread = new Spread(size: 1);
        RunJackknife([resampled.Value], totals => [resampled.Function(totals)], spread);
        return spread.StandardError(0);
    }

    private Linearized PValue(Test test)
    {
        if (!precision.HasErrors || tally.Records.N == 0)
        {
            return Linearized.None(Status.NotIdentified);
        }

        return test.PValue(tally, precision.Design, evidence.FreedomOf(test));
    }

    private Linearized PValue(ZeroTest test, double? error)
    {
        if (test.Estimate.IsNone)
        {
            return test.Estimate;
        }

        if (error is not { } se || Precision.HasNoSpread(test.Estimate.Value, se))
        {
            return Linearized.None(Status.NotIdentified);
        }

        return Precision.PValue(t: test.Estimate.Value / se, evidence.FreedomOf(test));
    }

    private void RunJackknife(Linearized[] estimates, Func<Totals, IEnumerable<Linearized>> evaluate, Spread spread) =>
        new Jackknife(tally, precision.Design, estimates, evaluate, spread, cancellation)
        {
            OnReplicate = OnReplicate,
        }.Accumulate();

    private Estimate Describe(Statistic statistic, Linearized value, double? error)
    {
        var counted = evidence.RecordsOf(statistic.Counted);
        if (tally.Records.N == 0 || !double.IsFinite(value.Value))
        {
            return Estimate.None(WhyNone(statistic, value)) with { N = counted.N, WeightedN = counted.Weight };
        }

        var (se, lower, upper) = UncertaintyOf(statistic, value.Value, error);
        bool isFew = evidence.IsThin(statistic) || HasTooFewEvents(statistic, se);
        var status = isFew ? Status.Few : Status.Ok;
        return new Estimate(Finite(value.Value), se, lower, upper, counted.N, counted.Weight, status);
    }

    private Status WhyNone(Statistic statistic, Linearized value)
    {
        if (tally.Records.N == 0 || Array.Exists(statistic.Parts, part => tally.RecordsIn(part).N == 0))
        {
            return Status.Empty;
        }

        return value.IsNone ? value.Status : Status.NotIdentified;
    }

    private Uncertainty UncertaintyOf(Statistic statistic, double value, double? error)
    {
        if (error is not { } se)
        {
            return Uncertainty.Unknown;
        }

        if (statistic is Quantile quantile)
        {
            return Woodruff(quantile, errorOfHeight: se);
        }

        var (lower, upper) = precision.Limits(value, se, statistic.Scale, evidence.FreedomOf(statistic));
        return new Uncertainty(se, Finite(lower), Finite(upper));
    }

    /// <summary>Woodruff (1952): the limits of the curve's height are read across to durations.</summary>
    private Uncertainty Woodruff(Quantile quantile, double errorOfHeight)
    {
        if (errorOfHeight < NoSpread)
        {
            Missing |= MissingErrors.NoSpread;
            return Uncertainty.Unknown;
        }

        double t = precision.T(evidence.FreedomOf(quantile));
        double margin = t * errorOfHeight;
        double? lower = Finite(quantile.Curve.DurationAt(quantile.Share - margin).Value);
        double? upper = Finite(quantile.Curve.DurationAt(quantile.Share + margin).Value);
        double? se = (upper - lower) / (2 * t);
        if (se is null)
        {
            Missing |= MissingErrors.LimitNotReached;
        }

        return new Uncertainty(se, lower, upper);
    }

    private readonly record struct Uncertainty(double? Se, double? Lower, double? Upper)
    {
        public static Uncertainty Unknown => default;
    }
}

/// <summary>The reasons for an estimate that stands with no standard error.</summary>
[Flags]
internal enum MissingErrors
{
    None = 0,
    OneCluster = 1,
    LimitNotReached = 2,
    Unstable = 4,
    NoSpread = 8,
}
