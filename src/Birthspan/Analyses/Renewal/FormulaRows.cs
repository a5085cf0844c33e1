namespace Birthspan;

/// <summary>The rows of a calculator's tables, which have no records and no errors.</summary>
internal static class FormulaRows
{
    /// <summary>The lengths at which a density is given: 0, 6, 12 and so on to 120.</summary>
    public static IReadOnlyList<double> DefaultMonths { get; } =
    [.. OpenIntervalFit.DefaultBreaks.Select(months => (double)months)];

    /// <summary>The key of a table <c>density</c>.</summary>
    public static KeyColumn MonthsColumn { get; } = new("months");

    /// <summary>A row with no keys.</summary>
    public static ResultRow Of(Measure measure, double value) => new(keys: [], measure, Estimate.Exact(value));

    /// <summary>The rows of a table <c>density</c>.</summary>
    public static List<ResultRow> Density(IReadOnlyList<double> months, Func<double, Estimate> densityAt)
    {
        var rows = new List<ResultRow>();
        foreach (double length in months.Distinct())
        {
            Require.Time("months", length);
            rows.Add(new ResultRow([Key.Of(length)], FormulaMeasures.Density, densityAt(length)));
        }

        return rows;
    }
}
