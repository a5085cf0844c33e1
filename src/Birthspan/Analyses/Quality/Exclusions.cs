namespace Birthspan;

/// <summary>How many intervals the eligibility rules keep, and how many each reason leaves out: Srinivasan's Table 3.</summary>
internal sealed class Exclusions(Eligibility eligibility) : Histogram<Interval>
{
    private static readonly string[] Outcomes = ["kept", .. Eligibility.Reasons];

    public override int Cells => Outcomes.Length;

    /// <summary>The standard rules drop only a first birth before the union, which the report counts as under 8 months.</summary>
    protected override int CellOf(in Interval interval) =>
        eligibility.ReasonAgainst(interval.Spell) is { } reason ? CellOf(reason) : 0;

    public override IEnumerable<Statistic> Estimate(Totals totals) =>
        [
            new("available", Unit.Count, totals.Sum(..)),
            .. Outcomes.Select((outcome, cell) => new Statistic(outcome, Unit.Count, totals[cell])),
        ];

    private static int CellOf(string reason) =>
        Outcomes.AsSpan().IndexOf(reason) is >= 0 and var cell ? cell : CellOf("under-8");
}
