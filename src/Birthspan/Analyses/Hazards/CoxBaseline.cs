namespace Birthspan;

/// <summary>The share still waiting at the start of each month, with every term at 0.</summary>
/// <remarks>
/// A month's hazard depends on the coefficients, and on three totals of its own: its births, their mothers' risk, and
/// the risk of all who are left. So this estimator's own cells are the risk of each exit, then each month's births.
/// </remarks>
internal sealed class CoxBaseline(GroupFit<Spell> group) : FitEstimator<Spell>(group)
{
    private readonly CoxLikelihood whole = (CoxLikelihood)group.Whole.Maximum.Likelihood;
    private readonly WaitModel<Spell> model = (WaitModel<Spell>)group.Model;
    private readonly int months = ((HazardFit)group.Whole).Table.Design.Months;

    public override int Cells => BirthsCell(months);

    protected override void CountOwn(Spell record, Tally tally)
    {
        foreach (var stretch in model.StretchesOf(record, stackalloc Stretch[model.Design.MostStretches]))
        {
            tally.Add(RiskCell(stretch.Exit), stretch.Weight * whole.RiskOf(stretch.Row));
            if (Exit.IsBirth(stretch.Exit))
            {
                tally.Add(BirthsCell(Exit.Month(stretch.Exit)));
            }
        }
    }

    protected override IEnumerable<Statistic> Rows(Fit fitted, Linearized[] parameters, Totals? totals)
    {
        var fit = (HazardFit)fitted;
        var likelihood = (CoxLikelihood)fit.Likelihood;
        var hazards = totals is null ? Hazards(likelihood) : HazardsWithErrors(likelihood, totals);
        var risk = fit.HasBaseline ? Linearized.Exp(fit.LogRiskAtZero(parameters)) : fit.NoBaseline();

        yield return new Statistic(HazardMeasures.Survival, 1) { MayBeCertain = true }.At(Key.Of(0));
        Linearized cumulative = 0;
        for (int month = 0; month < months; month++)
        {
            cumulative += hazards[month];
            var hazard = FollowCoefficients(cumulative, month, likelihood, parameters);
            var survival = Linearized.Exp(-risk * hazard).If(month <= fit.Table.LastMonth, Status.NotReached);
            yield return new Statistic(HazardMeasures.Survival, survival).At(Key.Of(month + 1));
        }
    }

    /// <summary>The hazard to the end of a month, made to move with the coefficients by its slope in each.</summary>
    private static Linearized FollowCoefficients(
        Linearized hazard,
        int month,
        CoxLikelihood likelihood,
        Linearized[] parameters
    )
    {
        for (int term = 0; term < parameters.Length; term++)
        {
            if (!parameters[term].IsNone)
            {
                var change = parameters[term] - likelihood.Parameters[term];
                hazard += likelihood.HazardSlope(month, term) * change;
            }
        }

        return hazard;
    }

    /// <summary>
    /// A month's hazard, to first order in its totals. It is in proportion to the births, and by the risks its slopes
    /// are those of Σ 1/(R − fE).
    /// </summary>
    private static Linearized HazardOf(EfronSums sums, Linearized births, Linearized ofAll, Linearized ofMothers) =>
        (sums.Hazard * births / births.Value)
        - (sums.Squares * (ofAll - ofAll.Value))
        + (sums.SparedSquares * (ofMothers - ofMothers.Value));

    private Linearized[] Hazards(CoxLikelihood likelihood) =>
        [.. Enumerable.Range(0, months).Select(month => (Linearized)likelihood.SumsOf(month).Hazard)];

    private Linearized[] HazardsWithErrors(CoxLikelihood likelihood, Totals totals)
    {
        var hazards = new Linearized[months];
        Linearized riskOfAll = 0;
        for (int month = months - 1; month >= 0; month--)
        {
            var exitsOfMonth = RiskCell(Exit.Birth(month))..RiskCell(Exit.Birth(month + 1));
            riskOfAll += totals.Sum(exitsOfMonth);
            var riskOfMothers = totals[RiskCell(Exit.Birth(month))];
            var births = totals[BirthsCell(month)];
            hazards[month] =
                births.Value > 0 ? HazardOf(likelihood.SumsOf(month), births, riskOfAll, riskOfMothers) : 0;
        }

        return hazards;
    }

    private int RiskCell(int exit) => FirstOwnCell + exit;

    private int BirthsCell(int month) => FirstOwnCell + Exit.CountIn(months) + month;
}
