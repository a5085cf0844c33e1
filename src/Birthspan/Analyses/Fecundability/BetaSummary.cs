namespace Birthspan;

/// <summary>The rows that both methods give of a beta distribution of fecundability.</summary>
internal static class BetaSummary
{
    /// <summary>Limits are kept within each quantity's range.</summary>
    public static Statistic[] Of(Linearized a, Linearized b, Linearized mean, Linearized sd, Linearized meanWait)
    {
        Statistic[] rows =
        [
            new(FecundabilityMeasures.Mean, mean) { Scale = Scale.Logit },
            new(FecundabilityMeasures.Sd, sd) { Scale = Scale.Log, HasError = sd.Value != 0 },
            new(FecundabilityMeasures.HarmonicMean, 1 / (1 + meanWait)) { Scale = Scale.Logit },
            new(FecundabilityMeasures.MeanWait, meanWait) { Scale = Scale.Log },
            new(FecundabilityMeasures.A, a) { Scale = Scale.Log },
            new(FecundabilityMeasures.B, b) { Scale = Scale.Log },
        ];
        return Array.ConvertAll(rows, row => row with { Needs = Needs.Composite });
    }
}
