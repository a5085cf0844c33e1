namespace Birthspan;

/// <summary>What the checks of a survey's histories found.</summary>
internal static class CheckTable
{
    public static ResultTable Of(BirthHistories histories, bool withExamples)
    {
        int[] firstIntervals =
        [
            .. Enumerable
                .Range(0, histories.Women)
                .Where(woman =>
                    histories.UnionOf(woman) is not null
                    && !histories.DeliveriesOf(woman).IsEmpty
                    && histories.LostBirths[woman] == 0
                )
                .Select(woman => histories.DeliveriesOf(woman)[0] - histories.UnionOf(woman)!.Value),
        ];
        ResultRow[] rows =
        [
            .. histories.Checks.SelectMany(check =>
                Rows(new(check.Name, $"{check.Finding}: {check.Action}"), check.Count, check.Of)
            ),
            .. Rows(
                new("birth-before-union", "a first birth before the first union: kept, with no interval of order 0"),
                firstIntervals.Count(months => months < 0),
                firstIntervals.Length
            ),
            .. Rows(
                new(
                    "first-interval-under-8",
                    "a first birth before the union's eighth month, so conceived before it: kept"
                ),
                firstIntervals.Count(months => months < Eligibility.ShortestInterval),
                firstIntervals.Length
            ),
        ];
        var examples = histories
            .Checks.Where(check => withExamples && check.Examples.Count > 0)
            .Select(check => $"For {check.Name}, see woman {Wording.List(check.Examples)}.");
        return new("quality", "checks", "Impossible and unlikely records", [new("check", IsLabelled: true)], rows)
        {
            Methods =
                "Dropping one birth would join two intervals and shift every later order, so a woman is kept or left out whole, under her first reason; "
                + "her cluster stays in the design. A share is of the records that could have failed the check. Figures are unweighted.",
            Warnings = [.. histories.Source.Warnings, .. examples],
            LeftOut = histories.LeftOut,
        };
    }

    private static ResultRow[] Rows(Key check, int count, int of) =>
        [
            new([check], "count", Unit.Count, new(count, null, null, null, of, of, Status.Ok)),
            new(
                [check],
                "share",
                Unit.Share,
                new(
                    of == 0 ? null : (double)count / of,
                    null,
                    null,
                    null,
                    of,
                    of,
                    of == 0 ? Status.Empty
                        : of < Estimate.FewRecords ? Status.Few
                        : Status.Ok
                )
            ),
        ];
}
