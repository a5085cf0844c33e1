namespace Birthspan;

/// <summary>How fertility rates are measured.</summary>
public sealed record RateOptions
{
    /// <summary>The window is months 1 to this before the interview.</summary>
    public int MonthsBefore { get; init; } = 36;

    /// <summary>Whether only the months and births from first union on are counted.</summary>
    public bool Marital { get; init; }
}

/// <summary>
/// Fertility rates in the months before the interview, by the rules of the Demographic and Health Surveys.
/// </summary>
/// <remarks>
/// For a sample of ever-married women, read the survey with <see cref="SurveyDetail.AllWomenFactors"/>, and with
/// <see cref="SurveyDetail.Background"/> too if groups are named by their columns.
/// </remarks>
public static class Rates
{
    /// <summary>The total fertility rate, <c>tfr</c>, and the general fertility rate, <c>gfr</c>.</summary>
    /// <exception cref="SurveyDataException">
    /// The file has no childless women, or has no single women and no all-women factors.
    /// </exception>
    public static ResultTable Summary(Analysis analysis, RateOptions? options = null) =>
        new RateTable(analysis, options ?? new RateOptions(), isByAge: false).Make();

    /// <summary>
    /// The <c>rate</c> of births per woman-year in each five-year group of <c>age</c> at the time, and the unweighted
    /// <c>woman-years</c> on which it rests.
    /// </summary>
    /// <exception cref="SurveyDataException">
    /// The file has no childless women, or has no single women and no all-women factors.
    /// </exception>
    public static ResultTable AgeSpecific(Analysis analysis, RateOptions? options = null) =>
        new RateTable(analysis, options ?? new RateOptions(), isByAge: true).Make();

    /// <summary>
    /// In each <c>age</c> group, the <c>intercept</c>, <c>slope</c> and <c>r</c> of the line from groups' mean open
    /// intervals to their marital fertility.
    /// </summary>
    public static ResultTable Regression(Analysis analysis, MaritalRegressionOptions options) =>
        new MaritalRegression(analysis, options).Lines();

    /// <summary>
    /// The <c>mean-open</c> and <c>rate</c> of each <c>unit</c> through which <see cref="Regression"/> draws its lines.
    /// </summary>
    public static ResultTable RegressionPoints(Analysis analysis, MaritalRegressionOptions options) =>
        new MaritalRegression(analysis, options).Points();
}
