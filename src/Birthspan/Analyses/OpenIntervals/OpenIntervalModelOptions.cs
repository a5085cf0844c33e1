namespace Birthspan;

/// <summary>The parameters of the open-interval model. Times are in months, or all in any one other unit.</summary>
/// <param name="Classes">One class of women, or several for a mixed population.</param>
public sealed record OpenIntervalModelOptions(IReadOnlyList<FertilityClass> Classes)
{
    /// <summary>The time since union; null for a duration so long that births have reached a steady state.</summary>
    public double? Duration { get; init; }

    /// <summary>The time from conception to birth. It matters only with a <see cref="Duration"/>.</summary>
    public double Gestation { get; init; } = Pregnancy.Months;

    /// <summary>Whether to use the paper's erroneous second moment, which reproduces its Table 1.</summary>
    public bool AsPrinted { get; init; }

    /// <summary>The lengths at which the density is given.</summary>
    public IReadOnlyList<double> Months { get; init; } = FormulaRows.DefaultMonths;
}
