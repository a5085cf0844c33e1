namespace Birthspan;

/// <summary>Consecutive runs of calendar years.</summary>
/// <param name="FirstYear">The first year of the first.</param>
/// <param name="Years">The years in each.</param>
/// <param name="Count">How many there are.</param>
internal sealed record CalendarPeriods(int FirstYear, int Years, int Count)
{
    public int Last => Count - 1;

    /// <summary>The months in all of them.</summary>
    public int Months => 12 * Years * Count;

    public CenturyMonth Start(int period) => CenturyMonth.Of(FirstYear + (period * Years), month: 1);

    public int Of(CenturyMonth date) => (date - Start(0)) / (12 * Years);

    /// <summary>Whether a period begins, or the last ends, on 1 January of a year.</summary>
    public bool HasEdgeAt(int year) => Enumerable.Range(0, Count + 1).Any(period => Start(period).Year == year);

    public Key KeyOf(int period) => Classes.Span(Start(period).Year, Start(period + 1).Year);
}
