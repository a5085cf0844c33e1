namespace Birthspan;

/// <summary>
/// The monthly rate in each piece with every term at 0 and, in a cure model, the share of such women who stop.
/// </summary>
internal sealed class PiecewiseBaseline(GroupFit<Spell> group) : FitEstimator<Spell>(group)
{
    protected override IEnumerable<Statistic> Rows(Fit fitted, Linearized[] parameters, Totals? totals)
    {
        var fit = (HazardFit)fitted;
        var pieces = fit.Pieces!;
        var logRisk = fit.HasBaseline ? fit.LogRiskAtZero(parameters) : fit.NoBaseline();
        for (int piece = 0; piece < pieces.Count; piece++)
        {
            yield return new Statistic(HazardMeasures.Rate, RateIn(pieces, piece, logRisk, parameters[piece]))
            {
                Keys = [pieces.KeyOf(piece)],
                HasError = ((HazardFit)Whole).Pieces!.Births[piece] > 0,
                Needs = fit.Model == HazardModel.Cure ? Needs.Tail : Needs.Usual,
            };
        }

        if (fit.Model == HazardModel.Cure)
        {
            var logOdds = fit.HasBaseline ? fit.LogOddsAtZero(parameters) : fit.NoBaseline();
            var stopping = Linearized.Logistic(-logOdds);
            yield return new Statistic(HazardMeasures.Stopping, stopping).At(Key.All);
        }
    }

    private static Linearized RateIn(Pieces pieces, int piece, Linearized logRisk, Linearized logRate)
    {
        if (piece >= pieces.Reached)
        {
            return Linearized.None(Status.NotReached);
        }

        return pieces.Births[piece] > 0 ? Linearized.Exp(logRisk + logRate) : 0;
    }
}
