namespace Birthspan;

/// <summary>
/// How many intervals the eligibility rules keep, and how many each reason leaves out: Srinivasan's Table 3.
/// </summary>
internal sealed class Exclusions(Eligibility eligibility) : Histogram<Interval>
{
    private const int KeptCell = 0;

    /// <summary>What can become of an interval. Each outcome has a cell.</summary>
    private static readonly Measure[] Outcomes = [QualityMeasures.Kept, .. Eligibility.Reasons.Select(LeftOutFor)];

    private static readonly string[] OutcomeNames = [.. Outcomes.Select(outcome => outcome.Name)];
    private static readonly int TooShortCell = Array.IndexOf(OutcomeNames, "under-8");

    /// <summary>The rows of each group: the intervals available, those kept, and then each reason.</summary>
    internal static IReadOnlyList<Measure> Measures { get; } = [QualityMeasures.Available, .. Outcomes];

    public override int Cells => Outcomes.Length;

    /// <summary>The count of the records that one reason left out.</summary>
    public static Measure LeftOutFor(string reason) => new(reason, Unit.Count, $"Left out: {reason.Replace('-', ' ')}");

    public override IEnumerable<Statistic> Estimate(Totals totals)
    {
        yield return new Statistic(QualityMeasures.Available, totals.Sum(..));
        for (int cell = 0; cell < Outcomes.Length; cell++)
        {
            yield return new Statistic(Outcomes[cell], totals[cell]);
        }
    }

    protected override int CellOf(in Interval interval)
    {
        if (eligibility.ReasonAgainst(interval.Spell) is not { } reason)
        {
            return KeptCell;
        }

        for (int cell = KeptCell + 1; cell < OutcomeNames.Length; cell++)
        {
            if (OutcomeNames[cell] == reason)
            {
                return cell;
            }
        }

        // The standard rules drop only a first birth before the union, which Srinivasan counts as under 8 months.
        return TooShortCell;
    }
}
