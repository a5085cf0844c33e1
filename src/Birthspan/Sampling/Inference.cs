namespace Birthspan;

/// <summary>Gives one group's statistics their errors, limits, counts and status. No NaN or infinity gets past it.</summary>
internal sealed class Inference(Tally tally, Func<Totals, IEnumerable<Statistic>> estimate, Precision precision)
{
    private const double NoSpread = 1e-12;

    /// <summary>Why some of the estimates have no error.</summary>
    public MissingErrors Missing { get; private set; }

    public (Statistic Statistic, Estimate Estimate)[] Run()
    {
        Statistic[] statistics = [.. estimate(new(Tape.Current.Begin(tally.GrandTotals()), tally))];
        int[] wanted = [.. Enumerable.Range(0, statistics.Length).Where(at => CanHaveError(statistics[at]))];
        var errors = new double?[statistics.Length];
        var values = Array.ConvertAll(statistics, statistic =>
            statistic is EqualityTest ? statistic.Value.If(false, Status.NotIdentified) : statistic.Value
        );

        int[] smooth = [.. wanted.Where(at => statistics[at] is not (Resampled or EqualityTest))];
        if (smooth.Length > 0)
        {
            var spread = SpreadOf(
                all => smooth.Select(at => Smooth(all[at], statistics[at])),
                statistics,
                withCovariances: false
            );
            for (int place = 0; place < smooth.Length; place++)
            {
                errors[smooth[place]] = spread.StandardError(place);
            }
        }

        foreach (int at in wanted)
        {
            if (statistics[at] is Resampled resampled)
            {
                var spread = new Spread(1);
                new Jackknife(
                    tally,
                    precision.Design,
                    [resampled.Value],
                    totals => [resampled.Function(totals)],
                    spread
                ).Accumulate();
                errors[at] = spread.StandardError(0);
            }
            else if (statistics[at] is EqualityTest test)
            {
                var spread = SpreadOf(all => ((EqualityTest)all[at]).Estimates, statistics, withCovariances: true);
                values[at] = WaldTest.PValue(test.Estimates, spread, precision.Design.DegreesOfFreedom);
                continue;
            }

            Missing |= errors[at] is null ? MissingErrors.Unstable : MissingErrors.None;
        }

        return [.. statistics.Select((statistic, at) => (statistic, Describe(statistic, values[at], errors[at])))];
    }

    /// <summary>For a quantile, the curve's height at the whole sample's estimate, with that duration held fixed; for an antilog, its tangent there.</summary>
    private static Linearized Smooth(Statistic statistic, Statistic inWholeSample) =>
        statistic switch
        {
            Quantile quantile => quantile.Curve.ShareAt(inWholeSample.Value.Value),
            Antilog ratio => inWholeSample.Value.Value * ratio.Log,
            _ => statistic.Value,
        };

    private static double? Finite(double? number) => number is { } value && double.IsFinite(value) ? value + 0.0 : null;

    private bool CanHaveError(Statistic statistic)
    {
        if (
            !precision.HasErrors
            || !statistic.HasError
            || !double.IsFinite(statistic.Value.Value)
            || tally.Records.N == 0
        )
        {
            return false;
        }

        bool spansClusters =
            tally.Records.SpansClusters
            && Array.TrueForAll(statistic.Parts, part => tally.RecordsIn(part).SpansClusters);
        Missing |= spansClusters ? MissingErrors.None : MissingErrors.OneCluster;
        return spansClusters;
    }

    private Spread SpreadOf(
        Func<Statistic[], IEnumerable<Linearized>> pick,
        Statistic[] statistics,
        bool withCovariances
    )
    {
        Linearized[] estimates = [.. pick(statistics)];
        var spread = new Spread(estimates.Length, withCovariances);
        if (precision.Method == VarianceMethod.Jackknife)
        {
            new Jackknife(
                tally,
                precision.Design,
                estimates,
                totals => pick([.. estimate(totals)]),
                spread
            ).Accumulate();
        }
        else
        {
            Linearization.Accumulate(tally, precision.Design, estimates, spread);
        }

        return spread;
    }

    private Estimate Describe(Statistic statistic, Linearized value, double? se)
    {
        var records = statistic.Counted is { } cells ? tally.RecordsIn(cells) : tally.Records;
        if (tally.Records.N == 0 || !double.IsFinite(value.Value))
        {
            bool isEmpty = tally.Records.N == 0 || Array.Exists(statistic.Parts, part => tally.RecordsIn(part).N == 0);
            return new(
                null,
                null,
                null,
                null,
                records.N,
                records.Weight,
                isEmpty ? Status.Empty
                    : value.IsNone ? value.Status
                    : Status.NotIdentified
            );
        }

        (double? lower, double? upper) = (null, null);
        if (se < NoSpread && statistic is Quantile)
        {
            se = null;
            Missing |= MissingErrors.NoSpread;
        }
        else if (se is { } height && statistic is Quantile quantile)
        {
            lower = Finite(quantile.Curve.DurationAt(quantile.Share - (precision.T * height)).Value);
            upper = Finite(quantile.Curve.DurationAt(quantile.Share + (precision.T * height)).Value);
            se = (upper - lower) / (2 * precision.T);
            Missing |= se is null ? MissingErrors.LimitNotReached : MissingErrors.None;
        }
        else if (se is { } error)
        {
            (lower, upper) = precision.Limits(value.Value, error, statistic.Scale);
        }

        bool isFew =
            Math.Min(records.N, statistic.Support) < Estimate.FewRecords
            || Array.Exists(statistic.Parts, part => tally.RecordsIn(part).N < Estimate.FewRecords);
        return new(
            Finite(value.Value),
            se,
            Finite(lower),
            Finite(upper),
            records.N,
            records.Weight,
            isFew ? Status.Few : Status.Ok
        );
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
