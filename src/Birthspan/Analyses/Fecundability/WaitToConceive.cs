namespace Birthspan;

/// <summary>The beta-geometric model fitted to spells less their dead time: its parameters, or its curve beside the observed one.</summary>
internal sealed class WaitToConceive(int deadTime, int months, bool isSummary) : Histogram<Spell>
{
    private readonly int longestWait = months - deadTime;

    public override int Cells => SurvivalCurve.Cells(longestWait);

    protected override int CellOf(in Spell spell) =>
        SurvivalCurve.CellOf(spell.Months - deadTime, spell.EndsInBirth, longestWait);

    public override IEnumerable<Statistic> Estimate(Totals totals)
    {
        var observed = new SurvivalCurve(totals, LifeTableMethod.KaplanMeier, longestWait);
        var waits = Enumerable.Range(0, longestWait + 1);
        var (mean, spread) = new BetaLikelihood(
            [.. waits.Select(k => totals[SurvivalCurve.Events(k)])],
            [.. waits.Select(observed.AtRisk)]
        ).Maximise();
        return isSummary ? Parameters(mean, spread) : Curves(observed, mean, spread);
    }

    private static Statistic[] Parameters(Linearized mean, Linearized spread)
    {
        var unequal = spread.If(spread.Value > 0, Status.NotIdentified);
        var sd = spread.Value == 0 ? 0 : Linearized.Sqrt(mean * (1 - mean) * spread / (1 + spread));

        // For a ≤ 1, so many women are nearly sterile that the mean wait is infinite.
        return BetaMoments.Statistics(
            mean / unequal,
            (1 - mean) / unequal,
            mean,
            sd,
            ((1 - mean) / (mean - spread)).If(mean.Value > spread.Value, Status.OutOfRange)
        );
    }

    private IEnumerable<Statistic> Curves(SurvivalCurve observed, Linearized mean, Linearized spread)
    {
        var fitted = mean.IsNone ? mean : 1;
        for (int k = 0; k <= longestWait; k++)
        {
            yield return new("observed", Unit.Share, observed.Survival(k))
            {
                Keys = [Key.Of(k)],
                Counted = SurvivalCurve.RiskSet(k),
            };
            yield return new("fitted", Unit.Share, fitted) { Keys = [Key.Of(k)] };
            fitted *= 1 - (mean / (1 + (k * spread)));
        }
    }
}
