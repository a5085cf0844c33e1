namespace Birthspan;

/// <summary>The coefficients of a cure model's two parts: the odds of ever going on, and the timing.</summary>
internal sealed class CureCoefficients(GroupFit<Spell> group, TermRows wanted) : Coefficients<Spell>(group, wanted)
{
    private static readonly Key Progression = new("progression");
    private static readonly Key Timing = new("timing");

    protected override IEnumerable<Statistic> Rows(Fit fitted, Linearized[] parameters, Totals? totals)
    {
        var cure = (HazardFit)fitted;
        Linearized InOdds(Term term) => cure.Design.CoefficientOf(term, parameters.AsSpan(cure.FirstOddsTerm));

        return
        [
            .. RowsOf(cure.LogOddsAtZero(parameters), keys: [Progression, Intercept]),
            .. RowsOfTerms(InOdds, leading: [Progression]),
            .. RowsOfTerms(term => cure.CoefficientOf(term, parameters), leading: [Timing]),
        ];
    }
}
