namespace Birthspan;

internal static partial class HistoryBuilder
{
    /// <summary>The same for a file that gives intervals as lengths.</summary>
    private static BirthHistories BuildOfIntervals(SurveyRecords records, IntervalRecords given)
    {
        var screening = new Screening(records);
        var clustering = Clustering.Of(records);
        var verdict = new Verdict(records, screening);
        verdict.JudgeLosses();
        verdict.JudgeDesign();

        int[] women = KeptInOrderOfCluster(screening, clustering);
        var picks = new Picks(women);
        var deliveries = new IntervalDeliveries(given, screening, women);
        var intervals = deliveries.Intervals(records.Source.Name);
        var leftOut = LedgerOf(screening);
        leftOut.Add(given.LeftOut);

        Variable OfThoseKept(Variable variable) =>
            variable with
            {
                Codes = variable.IsOfBirth ? deliveries.Take(variable.Codes) : picks.From(variable.Codes),
            };

        var histories = new BirthHistories
        {
            Source = records.Source,
            LeftOut = leftOut,
            Design = clustering.Design,
            Checks = [screening[Check.NoWeight], screening[Check.NoDesign], ShortIntervals(records, given, screening)],
            Given = intervals,
            WomanBirth = TakeDates(records.WomanBirth, picks),
            Interview = TakeDates(records.Interview, picks),
            Union = intervals.LackOfUnions is null ? deliveries.Unions : null,
            Weight = records.Weight is null ? null : picks.From(records.Weight),
            Cluster = picks.From(clustering.ClusterOf),
            LostBirths = deliveries.LostBirths,
            FirstDelivery = deliveries.FirstOfWoman,
            DeliveryDate = deliveries.Dates,
            FirstBirth = deliveries.FirstBirth,
            Roles = FlagsOfIntervals(records, women, deliveries.Births),
            Variables = [.. records.Variables.Select(OfThoseKept)],
            IdOf = Ids(records.KeepsIds ? records.WomanId : null, women),
            RecordOfWoman = women,
        };
        histories.Source = histories.Source with { Notes = [.. verdict.Warnings, .. NotesOnEnds(histories)] };
        return histories;
    }

    private static Message[] NotesOnEnds(BirthHistories histories)
    {
        if (histories.Given!.Lacks.Interviews is null && !histories.Fieldwork.IsSpread)
        {
            return [];
        }

        return
        [
            new Message(
                "open-intervals-of-register",
                $"Each open interval ends when its woman was last observed. Life tables and hazards allow for that. "
                    + $"But unless all were observed to one date, the mean open interval and the models that use it "
                    + $"describe no population."
            ),
        ];
    }

    private static CheckResult ShortIntervals(SurveyRecords records, IntervalRecords given, Screening screening)
    {
        var check = screening[Check.ShortInterval];
        foreach (var (row, woman) in given.Rows.Zip(records.Mother.OfEach))
        {
            if (row is { EndsInBirth: true, Order: > 0 } && screening.Kept[woman])
            {
                check.Of++;
                if (row.Months is > 0 and <= Twins.LongestImpossibleInterval)
                {
                    check.Fail(records, woman);
                }
            }
        }

        return check;
    }

    /// <summary>A woman's intervals are placed together, so one flag stands for all her births.</summary>
    private static Dictionary<Role, short[]> FlagsOfIntervals(SurveyRecords records, int[] women, int births)
    {
        var roles = new Dictionary<Role, short[]>();
        foreach (var (role, values) in records.Roles)
        {
            roles[role] = role.IsOfBirth() ? [.. Enumerable.Repeat(values[0], births)] : Buckets.Take(values, women);
        }

        return roles;
    }
}
