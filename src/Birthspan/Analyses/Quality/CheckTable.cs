namespace Birthspan;

/// <summary>What the checks of a survey's histories found.</summary>
internal static class CheckTable
{
    private static readonly Key BirthBeforeUnion = new(
        "birth-before-union",
        Label: "a first birth before the first union: kept, with no interval of order 0"
    );

    private static readonly Key ConceivedBeforeUnion = new(
        "first-interval-under-8",
        Label: "a first birth before the union's eighth month, so conceived before it: kept"
    );

    public static ResultTable Of(BirthHistories histories, bool withExamples)
    {
        var rows = new List<ResultRow>();
        List<Message> notes = [.. histories.Source.Notes];
        foreach (var check in histories.Checks)
        {
            var key = new Key(check.Name, Label: $"{check.Finding}: {check.Action}");
            rows.AddRange(Rows(key, check.Count, check.Of));
            if (withExamples && check.Examples.Count > 0)
            {
                notes.Add(
                    new Message("check-examples", $"For {check.Name}, see woman {Wording.List(check.Examples)}.")
                );
            }
        }

        var firstIntervals = FirstIntervals(histories);
        int negative = firstIntervals.Count(months => months < 0);
        int tooShort = firstIntervals.Count(months => months < Eligibility.ShortestInterval);
        rows.AddRange(Rows(BirthBeforeUnion, negative, of: firstIntervals.Count));
        rows.AddRange(Rows(ConceivedBeforeUnion, tooShort, of: firstIntervals.Count));

        KeyColumn[] keys = [new("check", IsLabelled: true)];
        return new ResultTable(command: "quality", name: "checks", "Impossible and unlikely records", keys, rows)
        {
            MethodSentences = QualityMethods.Checks,
            Notes = notes,
            LeftOut = histories.LeftOut,
        };
    }

    /// <summary>The months from first union to first birth, of each woman who has a date for both.</summary>
    private static List<int> FirstIntervals(BirthHistories histories)
    {
        var months = new List<int>(histories.Women);
        for (int woman = 0; woman < histories.Women; woman++)
        {
            if (histories.Given is { } given)
            {
                months.AddRange(given.Of(woman) is [{ Order: 0, EndsInBirth: true } first, ..] ? [first.Months] : []);
                continue;
            }

            var deliveries = histories.DeliveriesOf(woman);
            bool hasFirstBirth = !deliveries.IsEmpty && histories.LostBirths[woman] == 0;
            if (hasFirstBirth && histories.UnionOf(woman) is { } union)
            {
                months.Add(deliveries[0] - union);
            }
        }

        return months;
    }

    private static ResultRow[] Rows(Key check, int count, int of) =>
        [
            new([check], QualityMeasures.Count, SampleFigure.Count(count, records: of)),
            new([check], QualityMeasures.Share, SampleFigure.Of((double)count / of, records: of)),
        ];
}
