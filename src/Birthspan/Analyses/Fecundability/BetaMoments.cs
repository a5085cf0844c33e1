namespace Birthspan;

/// <summary>The beta distribution of fecundability that gives closed intervals their mean and variance.</summary>
/// <remarks>Srinivasan (1980), Appendix I, solved for a and b, with its equation (vi) corrected.</remarks>
internal sealed class BetaMoments(List<Interval> intervals, IntervalTiming timing) : ByMonth(intervals)
{
    public static IEnumerable<Statistic> Solve(Linearized mean, Linearized sd, IntervalTiming timing)
    {
        double live = 1 - timing.Wastage,
            loss = timing.WastageTime;

        // The first two moments, over women, of the mean wait (1 − p)/p.
        var wait = (live * (mean - timing.MeanDeadTime + loss)) - loss;
        wait = wait.If(wait.Value > 0, Status.OutOfRange);
        var square =
            (
                (live * live * ((sd * sd) - (timing.DeadTimeSd * timing.DeadTimeSd)))
                - (live * wait)
                - (timing.Wastage * ((2 * loss * wait) + (loss * loss)))
                + (wait * wait)
            ) / 2;

        // Less spread than identical women would show fits no distribution.
        var variance = square - (wait * wait);
        var a = 2 + (wait * (wait + 1) / variance.If(variance.Value > 0, Status.OutOfRange));
        var b = wait * (a - 1);
        return Statistics(a, b, a / (a + b), Linearized.Sqrt(a * b / (a + b + 1)) / (a + b), wait);
    }

    /// <summary>The rows that both methods give. Limits are kept within each quantity's range.</summary>
    public static Statistic[] Statistics(Linearized a, Linearized b, Linearized mean, Linearized sd, Linearized wait) =>
        [
            new("mean-fecundability", Unit.Number, mean) { Scale = Scale.Logit },
            new("sd-fecundability", Unit.Number, sd) { Scale = Scale.Log, HasError = sd.Value != 0 },
            new("harmonic-fecundability", Unit.Number, 1 / (1 + wait)) { Scale = Scale.Logit },
            new("mean-wait", Unit.Months, wait) { Scale = Scale.Log },
            new("a", Unit.Number, a) { Scale = Scale.Log },
            new("b", Unit.Number, b) { Scale = Scale.Log },
        ];

    public override IEnumerable<Statistic> Estimate(Totals totals)
    {
        var (mean, sd) = LengthSummary.MeanAndSd(totals, month => month);
        return Solve(mean, sd, timing);
    }
}
