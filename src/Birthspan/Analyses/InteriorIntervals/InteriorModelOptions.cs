namespace Birthspan;

/// <summary>The parameters of the interior-interval model. Times are in months, or all in any one other unit.</summary>
/// <param name="Rate">The conception rate without contraception.</param>
/// <param name="DeadTime">Gestation plus amenorrhoea.</param>
/// <param name="Window">The length of the window in which both ends of an interval must lie.</param>
public sealed record InteriorModelOptions(double Rate, double DeadTime, double Window)
{
    /// <summary>The share of women who use contraception from the window's opening.</summary>
    public double Users { get; init; }

    /// <summary>The share of a user's conception rate that contraception removes.</summary>
    public double Effectiveness { get; init; }

    /// <summary>The time from conception to birth.</summary>
    public double Gestation { get; init; } = Pregnancy.Months;

    /// <summary>Rank i joins the window's i-th birth to the next; null takes every rank.</summary>
    public int? Rank { get; init; }

    /// <summary>
    /// Whether to mix users and others as the paper does, by their shares of women and not of intervals.
    /// </summary>
    public bool AsPrinted { get; init; }

    /// <summary>The lengths at which the density is given.</summary>
    public IReadOnlyList<double> Months { get; init; } = FormulaRows.DefaultMonths;
}
