namespace Birthspan.Reports;

/// <summary>The finding on one variable, which says no more than the test of all its groups.</summary>
/// <remarks>
/// The widest of many gaps is wide partly by chance, and its limits do not allow for that. So a gap is quoted only
/// where there are two groups; of more, all are given or none.
/// </remarks>
internal sealed class DifferentialFinding(Draft draft, string key, string heading, Source summary, Source differences)
{
    private const int MostGroupsListed = 6;
    private const string Share = "the share with a next birth within five years";

    private readonly Slice rows = differences.Rows;

    private string When => draft.Headlines.Span.Words;

    private string P => Prose.P(rows.Of(ComparisonMeasures.PValue).Single());

    public void Write()
    {
        ResultRow[] groups = [.. rows.Of(LifeTableMeasures.Quintum).Where(row => row.Estimate.N > 0)];
        if (groups.Length < 2)
        {
            return;
        }

        switch (draft.Judge(rows))
        {
            case TestOutcome.Untested:
                draft.Find(
                    Topic.NoDifference,
                    id: "groups-untested",
                    $"By {heading}, no difference is claimed: {WhyUntested()}.",
                    differences
                );
                break;
            case TestOutcome.NoClearDifference:
                draft.Find(
                    Topic.NoDifference,
                    id: "groups-alike",
                    $"By {heading}, there is no clear difference in {Share} ({P}).",
                    differences
                );
                break;
            default:
                draft.Find(Topic.ClearDifference, id: "groups-differ", Difference(groups), differences);
                break;
        }
    }

    private static Estimate Negated(Estimate estimate) =>
        estimate with
        {
            Value = -estimate.Value,
            Lower = -estimate.Upper,
            Upper = -estimate.Lower,
        };

    private Phrase WhyUntested()
    {
        if (draft.Analysis.Variance == VarianceMethod.None)
        {
            return $"with {Mention.Option("variance", "none")} there is no test";
        }

        return $"a group has too few intervals or clusters, or is followed too briefly, for a sound test";
    }

    private Phrase Difference(ResultRow[] groups)
    {
        var gap = rows.Quotable(ComparisonMeasures.Difference);
        if (groups is [var first, var second] && gap is not null && Prose.Excludes(gap.Estimate, 0))
        {
            return gap.Estimate.Value < 0
                ? Gap(slower: second, faster: first, Negated(gap.Estimate))
                : Gap(slower: first, faster: second, gap.Estimate);
        }

        Phrase differs = $"By {heading}, {When}, {Share} differs between the {groups.Length} groups ({P})";
        if (groups.Length > MostGroupsListed || groups.Any(group => group.Estimate.Value is null))
        {
            return $"{differs}. The test does not say which of them differ.";
        }

        return $"{differs}: {Wording.List(groups.Select(ShareIn))}.";
    }

    private Phrase Gap(ResultRow slower, ResultRow faster, Estimate gap)
    {
        Phrase sentence =
            $"By {heading}, {When}, a next birth followed within five years "
            + $"for {ShareIn(slower)} and {ShareIn(faster)}: "
            + $"a gap of {Figures.Of(gap.Value!.Value, Unit.Share)} points ({Figures.Limits(gap, Unit.Share)}).";
        if (MedianOf(slower) is { Estimate.Value: { } longer } && MedianOf(faster) is { } shorter)
        {
            return $"{sentence} Their median waits are {Figures.Of(longer, Unit.Months)} and {Prose.Value(shorter)}.";
        }

        return sentence;
    }

    private string ShareIn(ResultRow group) => $"{Prose.Value(group)} in “{rows.Label(key)(group)}”";

    private ResultRow? MedianOf(ResultRow group) =>
        summary.Rows.At(key, rows.KeyOf(group, key).Code).Quotable(LifeTableMeasures.Median);
}
