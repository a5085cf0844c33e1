namespace Birthspan;

/// <summary>The beta distribution of fecundability that gives closed intervals their mean and variance.</summary>
/// <remarks>
/// Srinivasan (1980), Appendix I, solved for a and b, with its equation (vi) corrected. A woman with the chance p has
/// the mean wait (1 − p)/p, and the intervals give the first two moments of that over women. With a dead time of 9
/// and no losses, intervals of mean 19 and variance 550/3 give the moments 10 and 410/3. Then
/// a = 2 + 10 × 11/(410/3 − 100) = 5, and b = 10 × (5 − 1) = 40.
/// </remarks>
internal sealed class BetaMoments(List<Interval> intervals, IntervalTiming timing) : ByMonth(Longest(intervals))
{
    /// <summary>The rows for closed intervals of this mean and standard deviation.</summary>
    public static Statistic[] Solve(Linearized mean, Linearized sd, IntervalTiming timing)
    {
        double shareLive = 1 - timing.Wastage;
        var wait = (shareLive * (mean - timing.MeanDeadTime + timing.WastageTime)) - timing.WastageTime;
        wait = wait.If(wait.Value > 0, Status.OutOfRange);

        // Less spread than identical women would show fits no distribution.
        var variance = MeanSquareOfWait(wait, sd, timing) - (wait * wait);
        variance = variance.If(variance.Value > 0, Status.OutOfRange);

        var a = 2 + (wait * (wait + 1) / variance);
        var b = wait * (a - 1);
        var meanChance = a / (a + b);
        var sdOfChance = Linearized.Sqrt(a * b / (a + b + 1)) / (a + b);
        return BetaSummary.Of(a, b, meanChance, sdOfChance, wait);
    }

    public override IEnumerable<Statistic> Estimate(Totals totals)
    {
        var (mean, sd) = LengthSummary.MeanAndSd(totals, month => month);
        return Solve(mean, sd, timing);
    }

    /// <summary>What is left of the intervals' variance after that of the dead time, chance and the losses.</summary>
    private static Linearized MeanSquareOfWait(Linearized wait, Linearized sd, IntervalTiming timing)
    {
        double shareLive = 1 - timing.Wastage;
        double lossTime = timing.WastageTime;
        var beyondDeadTime = shareLive * shareLive * ((sd * sd) - (timing.DeadTimeSd * timing.DeadTimeSd));
        var beyondChance = beyondDeadTime - (shareLive * wait);
        var beyondLosses = beyondChance - (timing.Wastage * ((2 * lossTime * wait) + (lossTime * lossTime)));
        return (beyondLosses + (wait * wait)) / 2;
    }
}
