namespace Birthspan;

/// <summary>
/// Trends from one survey: life tables of the intervals begun in each calendar period, at the same ages in all.
/// </summary>
/// <remarks>
/// A survey of women under 50 has, for twenty years ago, only women then under 30. Young women go on sooner and more
/// often, so periods compared at all ages show a decline where there was none.
/// </remarks>
public static class Trends
{
    /// <summary>
    /// For each <c>period</c>: the <c>median</c> wait, the <c>ratio</c> who have a next birth within five years, and
    /// the median of those births, <c>median-within</c>. By order, unless the analysis has groups.
    /// </summary>
    public static ResultTable Periods(Analysis analysis, TrendOptions? options = null) =>
        new TrendTable(analysis, options ?? new TrendOptions(), isChange: false).Make();

    /// <summary>
    /// For each <c>measure</c> of <see cref="Periods"/>: the <c>difference</c> between the first and last
    /// <c>periods</c>, and its <c>p-value</c>.
    /// </summary>
    public static ResultTable Change(Analysis analysis, TrendOptions? options = null) =>
        new TrendTable(analysis, options ?? new TrendOptions(), isChange: true).Make();
}
