namespace Birthspan.Reports;

/// <summary>The births whose intervals a life table follows.</summary>
/// <param name="Words">Says so, as part of a sentence.</param>
/// <param name="Request">The life table's request.</param>
internal sealed record BirthSpan(string Words, Request Request)
{
    private const int TenYears = 120;

    /// <summary>In a survey, about half of the deliveries are recent. In a register of whole lives, few are.</summary>
    private const double LeastRecentShare = 0.25;

    public static BirthSpan AllYears { get; } = new("over all the years of the histories", new Request("lifetable"));

    public static BirthSpan LastTenYears { get; } =
        new("in the ten years before the interview", AllYears.Request.With("started-within", TenYears));

    /// <summary>The span with which a report leads.</summary>
    /// <remarks>
    /// The earlier years of a survey hold only women who were then young, and who went on sooner. But where women were
    /// followed past childbearing, their last ten years hold only late births.
    /// </remarks>
    public static BirthSpan Leading(SurveyFacts facts) =>
        facts.HasDatedHistories && facts.ShareOfDeliveriesWithin(TenYears) >= LeastRecentShare
            ? LastTenYears
            : AllYears;
}
