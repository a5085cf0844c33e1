namespace Birthspan;

/// <summary>Each term's coefficient, its ratio of hazards or odds, and the test that it has no effect.</summary>
internal sealed class Coefficients(GroupFit group, bool isTested) : FitEstimator(group)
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
            .. RowsOf(fit.LogOddsAtZero(parameters), keys: [Progression, Intercept], levels: []),
            .. TermRows(parameters, fit.FirstOddsTerm, part: [Progression]),
            .. TermRows(parameters, fit.FirstTerm, part: [Timing]),
        ];
    }

    private IEnumerable<Statistic> RowsOf(Linearized coefficient, Key[] keys, Range[] levels)
    {
        List<Statistic> rows =
        [
            new Statistic(HazardMeasures.Coefficient, coefficient),
            new Antilog(HazardMeasures.Ratio, coefficient),
        ];
        if (isTested)
        {
            rows.Add(new ZeroTest(coefficient));
        }

        return rows.Select(row => row with { Keys = keys, Parts = levels, HasOwnFreedom = false });
    }

    /// <summary>The rows of the terms whose coefficients begin at some place among the parameters.</summary>
    private List<Statistic> TermRows(Linearized[] parameters, int first, Key[] part)
    {
        var rows = new List<Statistic>();
        foreach (var (at, term) in Whole.Terms.Index())
        {
            var perUnit = parameters[first + at] / term.Scale;
            rows.AddRange(RowsOf(perUnit, keys: [.. part, term.Key], PartsOf(term)));
        }

        return rows;
    }
}
