namespace Birthspan;

/// <summary>The beta-geometric model, fitted to spells less their dead time.</summary>
/// <param name="deadTime">The months before the wait begins.</param>
/// <param name="months">The length at which a spell is censored.</param>
internal abstract class WaitToConceive(int deadTime, int months) : Histogram<Spell>
{
    public override int Cells => SurvivalCurve.Cells(LongestWait);

    protected int LongestWait { get; } = months - deadTime;

    public override IEnumerable<Statistic> Estimate(Totals totals)
    {
        var observed = new SurvivalCurve(totals, LifeTableMethod.KaplanMeier, LongestWait);
        var waits = Enumerable.Range(0, LongestWait + 1);
        Linearized[] conceived = [.. waits.Select(wait => totals[SurvivalCurve.Events(wait)])];
        Linearized[] atRisk = [.. waits.Select(observed.AtRisk)];
        return Describe(totals, observed, new BetaLikelihood(conceived, atRisk).Maximise());
    }

    /// <summary>The statistics of the model, once it has been fitted.</summary>
    protected abstract IEnumerable<Statistic> Describe(Totals totals, SurvivalCurve observed, BetaFit fit);

    protected override int CellOf(in Spell spell) =>
        SurvivalCurve.CellOf(spell.Months - deadTime, spell.EndsInBirth, LongestWait);
}

/// <summary>The fitted distribution of fecundability.</summary>
internal sealed class BetaParameters(int deadTime, int months) : WaitToConceive(deadTime, months)
{
    protected override IEnumerable<Statistic> Describe(Totals totals, SurvivalCurve observed, BetaFit fit)
    {
        var (mean, spread) = fit;
        var sd = spread.Value == 0 ? 0 : Linearized.Sqrt(mean * (1 - mean) * spread / (1 + spread));

        // Women who are alike have a chance, but no beta distribution.
        var positiveSpread = spread.If(spread.Value > 0, Status.NotIdentified);
        var a = mean / positiveSpread;
        var b = (1 - mean) / positiveSpread;

        // For a ≤ 1, so many women are nearly sterile that the mean wait is infinite.
        var meanWait = ((1 - mean) / (mean - spread)).If(mean.Value > spread.Value, Status.OutOfRange);
        return BetaSummary.Of(a, b, mean, sd, meanWait);
    }
}

/// <summary>The shares who have not conceived by each month, observed and fitted.</summary>
internal sealed class WaitingCurves(int deadTime, int months) : WaitToConceive(deadTime, months)
{
    protected override IEnumerable<Statistic> Describe(Totals totals, SurvivalCurve observed, BetaFit fit)
    {
        var fitted = fit.Mean.IsNone ? fit.Mean : 1;
        for (int wait = 0; wait <= LongestWait; wait++)
        {
            yield return new Statistic(FecundabilityMeasures.Observed, observed.Survival(wait))
            {
                Keys = [Key.Of(wait)],
                Counted = SurvivalCurve.RiskSet(wait),
                IsOnCurve = true,
            };
            yield return new Statistic(FecundabilityMeasures.Fitted, fitted)
            {
                Keys = [Key.Of(wait)],
                IsOnFittedCurve = true,
            };

            fitted *= 1 - fit.HazardAt(wait);
        }
    }
}
