namespace Birthspan;

/// <summary>Which statistics a table gives for each term, and under which keys.</summary>
/// <param name="KeysOf">A term's keys; null to leave it out.</param>
internal sealed record TermRows(Func<Term, Key[]?> KeysOf)
{
    /// <summary>Null to leave the coefficient out.</summary>
    public Measure? Coefficient { get; init; }

    /// <summary>The coefficient's exponential; null to leave it out.</summary>
    public Measure? Ratio { get; init; }

    public bool IsTested { get; init; }

    public bool HasIntercept { get; init; }
}

/// <summary>Each term's coefficient, its ratio of hazards or odds, and the test that it has no effect.</summary>
internal class Coefficients<T>(GroupFit<T> group, TermRows wanted) : FitEstimator<T>(group)
    where T : struct, IRecord
{
    protected static readonly Key Intercept = new("intercept");

    protected override IEnumerable<Statistic> Rows(Fit fitted, Linearized[] parameters, Totals? totals)
    {
        var rows = new List<Statistic>();
        if (wanted.HasIntercept && fitted.InterceptOf(parameters) is { } intercept)
        {
            rows.AddRange(RowsOf(intercept, keys: [Intercept]).Select(OfIntercept));
        }

        rows.AddRange(RowsOfTerms(term => fitted.CoefficientOf(term, parameters), leading: []));
        return rows;
    }

    protected IEnumerable<Statistic> RowsOf(Linearized coefficient, Key[] keys)
    {
        var rows = new List<Statistic>();
        if (wanted.Coefficient is { } measure)
        {
            rows.Add(new Statistic(measure, coefficient));
        }

        if (wanted.Ratio is { } ratio)
        {
            rows.Add(new Antilog(ratio, coefficient));
        }

        if (wanted.IsTested)
        {
            rows.Add(new ZeroTest(coefficient));
        }

        return rows.Select(row => row with { Keys = keys, HasOwnFreedom = false });
    }

    protected List<Statistic> RowsOfTerms(Func<Term, Linearized> coefficientOf, Key[] leading)
    {
        var rows = new List<Statistic>();
        foreach (var term in Whole.Terms)
        {
            if (wanted.KeysOf(term) is { } keys)
            {
                rows.AddRange(RowsOf(coefficientOf(term), [.. leading, .. keys]).Select(row => OfTerm(term, row)));
            }
        }

        return rows;
    }
}
