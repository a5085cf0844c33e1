namespace Birthspan;

/// <summary>Each term's coefficient, and its ratio of hazards or odds.</summary>
internal sealed class Coefficients(GroupFit group) : FitEstimator(group)
{
    private static readonly Key Progression = new("progression");
    private static readonly Key Timing = new("timing");
    private static readonly Key Intercept = new("intercept");

    protected override IEnumerable<Statistic> Rows(HazardFit fit, Linearized[] parameters, Totals? totals)
    {
        if (fit.Model != HazardModel.Cure)
        {
            return TermRows(parameters, fit.FirstTerm, part: []);
        }

        return
        [
            .. Pair(fit.LogOddsAtZero(parameters), keys: [Progression, Intercept], levels: []),
            .. TermRows(parameters, fit.FirstOddsTerm, part: [Progression]),
            .. TermRows(parameters, fit.FirstTerm, part: [Timing]),
        ];
    }

    private static Statistic[] Pair(Linearized coefficient, Key[] keys, Range[] levels) =>
        [
            new Statistic(HazardMeasures.Coefficient, coefficient)
            {
                Keys = keys,
                Parts = levels,
                HasOwnFreedom = false,
            },
            new Antilog(HazardMeasures.Ratio, coefficient)
            {
                Keys = keys,
                Parts = levels,
                HasOwnFreedom = false,
            },
        ];

    /// <summary>The rows of the terms whose coefficients begin at some place among the parameters.</summary>
    private List<Statistic> TermRows(Linearized[] parameters, int first, Key[] part)
    {
        var rows = new List<Statistic>();
        foreach (var (at, term) in Whole.Terms.Index())
        {
            var perUnit = parameters[first + at] / term.Scale;
            rows.AddRange(Pair(perUnit, keys: [.. part, term.Key], PartsOf(term)));
        }

        return rows;
    }
}
