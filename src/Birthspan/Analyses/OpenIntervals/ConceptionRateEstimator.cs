namespace Birthspan;

/// <summary>The conception rate at which the model's mean open interval is the observed one.</summary>
internal sealed class ConceptionRateEstimator(double deadTime) : Estimator<SeenLength>
{
    public override int Cells => OpenMoments.Cells;

    public override void Count(SeenLength length, Tally tally) => OpenMoments.Count(length.Months, tally);

    public override IEnumerable<Statistic> Estimate(Totals totals)
    {
        var meanOpen = new OpenMoments(totals).Mean;
        var wait = WaitFor(meanOpen);
        yield return new Statistic(ConceptionRateMeasures.Rate, 1 / wait);
        yield return new Statistic(ConceptionRateMeasures.Wait, wait) { Scale = Scale.Log };
        yield return new Statistic(ConceptionRateMeasures.MeanClosed, deadTime + wait);
        yield return new Statistic(ConceptionRateMeasures.MeanOpen, meanOpen);
    }

    /// <summary>The model's distribution of open intervals, at the rate that gives the observed mean.</summary>
    public ShareUnder DistributionFor(OpenMoments open)
    {
        var wait = WaitFor(open.Mean);
        return months => MonthsLivedBy(months, wait) / (deadTime + wait);
    }

    /// <summary>The mean months that a closed interval spends under a length: the integral of its survival.</summary>
    private Linearized MonthsLivedBy(double months, Linearized wait)
    {
        if (months < deadTime)
        {
            return months;
        }

        var meanClosed = deadTime + wait;
        var stillWaiting = Linearized.Exp((deadTime - months) / wait);
        return meanClosed - (wait * stillWaiting);
    }

    private Linearized WaitFor(Linearized meanOpen)
    {
        if (OpenIntervalLaw.WaitFor(meanOpen.Value, deadTime) is not { } wait)
        {
            return meanOpen.If(condition: false, Status.OutOfRange);
        }

        // The mean is (μ + w²/μ)/2 with μ = h + w, and its slope in w is 1 − h²/2μ².
        double slopeOfMean = 1 - (Math.Pow(deadTime / (deadTime + wait), 2) / 2);
        return meanOpen.Through(wait, 1 / slopeOfMean);
    }
}
