namespace Birthspan;

/// <summary>The beta-geometric model, fitted to spells less their dead time.</summary>
/// <param name="deadTime">The months before the wait begins.</param>
/// <param name="months">The length at which a spell is censored.</param>
/// <param name="isSummary">Whether to give its parameters, and not its curve beside the observed one.</param>
internal sealed class WaitToConceive(int deadTime, int months, bool isSummary) : Histogram<Spell>
{
    private readonly int longestWait = months - deadTime;

    public override int Cells => SurvivalCurve.Cells(longestWait);

    public override IEnumerable<Statistic> Estimate(Totals totals)
    {
        var observed = new SurvivalCurve(totals, LifeTableMethod.KaplanMeier, longestWait);
        var waits = Enumerable.Range(0, longestWait + 1);
        Linearized[] conceived = [.. waits.Select(wait => totals[SurvivalCurve.Events(wait)])];
        Linearized[] atRisk = [.. waits.Select(observed.AtRisk)];
        var (mean, spread) = new BetaLikelihood(conceived, atRisk).Maximise();
        return isSummary ? Parameters(mean, spread) : Curves(observed, mean, spread);
    }

    protected override int CellOf(in Spell spell) =>
        SurvivalCurve.CellOf(spell.Months - deadTime, spell.EndsInBirth, longestWait);

    private static Statistic[] Parameters(Linearized mean, Linearized spread)
    {
        var sd = spread.Value == 0 ? 0 : Linearized.Sqrt(mean * (1 - mean) * spread / (1 + spread));

        // Women who are alike have a chance, but no beta distribution.
        var positiveSpread = spread.If(spread.Value > 0, Status.NotIdentified);
        var a = mean / positiveSpread;
        var b = (1 - mean) / positiveSpread;

        // For a ≤ 1, so many women are nearly sterile that the mean wait is infinite.
        var meanWait = ((1 - mean) / (mean - spread)).If(mean.Value > spread.Value, Status.OutOfRange);
        return BetaSummary.Of(a, b, mean, sd, meanWait);
    }

    private IEnumerable<Statistic> Curves(SurvivalCurve observed, Linearized mean, Linearized spread)
    {
        var fitted = mean.IsNone ? mean : 1;
        for (int wait = 0; wait <= longestWait; wait++)
        {
            yield return new Statistic(FecundabilityMeasures.Observed, observed.Survival(wait))
            {
                Keys = [Key.Of(wait)],
                Counted = SurvivalCurve.RiskSet(wait),
            };
            yield return new Statistic(FecundabilityMeasures.Fitted, fitted).At(Key.Of(wait));

            var hazard = mean / (1 + (wait * spread));
            fitted *= 1 - hazard;
        }
    }
}
