namespace Birthspan;

/// <summary>Births over woman-years in a window, by five-year group of age at the time.</summary>
internal sealed class FertilityRates(BirthHistories histories, ObservationWindow window, int ageGroups)
    : Estimator<Woman>
{
    public const int YoungestAge = 15;
    public const int MostAgeGroups = 7;
    private const int GroupsTo44 = 6;
    private const int MonthsInGroup = 60;

    public bool IsMarital { get; init; }

    public bool IsByAge { get; init; }

    /// <summary>Each woman's all-women factor, times 100; null if her months count as they are.</summary>
    public short[]? Factors { get; init; }

    /// <summary>Woman-years in each age group, then births in each, then births at other ages.</summary>
    public override int Cells => (2 * ageGroups) + 1;

    public override void Count(Woman respondent, Tally tally)
    {
        int woman = respondent.Number;
        var fifteen = histories.WomanBirth[woman] + (12 * YoungestAge);
        var first = IsMarital ? window.FirstInUnion(woman, histories.Union![woman]) : window.First(woman);
        var last = window.Last(woman);
        double factor = Factors is null ? 1 : Factors[woman] / 100.0;
        for (
            int from = Math.Max(0, first - fifteen), end = Math.Min(last - fifteen + 1, ageGroups * MonthsInGroup);
            from < end;

        )
        {
            int group = from / MonthsInGroup,
                to = Math.Min(end, (group + 1) * MonthsInGroup);
            tally.Add(group, factor * (to - from) / 12);
            from = to;
        }

        for (int delivery = histories.FirstDelivery[woman]; delivery < histories.FirstDelivery[woman + 1]; delivery++)
        {
            if (histories.DeliveryDate[delivery] is var date && first <= date && date <= last)
            {
                int group = date < fifteen ? ageGroups : Math.Min((date - fifteen) / MonthsInGroup, ageGroups);
                tally.Add(ageGroups + group, histories.FirstBirth[delivery + 1] - histories.FirstBirth[delivery]);
            }
        }
    }

    public override IEnumerable<Statistic> Estimate(Totals totals)
    {
        var groups = Enumerable.Range(0, ageGroups);
        if (IsByAge)
        {
            return groups.Select(group =>
                new Statistic("rate", Unit.Rate, Rate(totals, group))
                    .At(Classes.Span(YoungestAge + (5 * group), YoungestAge + (5 * group) + 5))
                    .Of(group..(group + 1))
            );
        }

        // The general rate takes the births of girls under 15 too, as the published tables do.
        var years = totals.Sum(..Math.Min(ageGroups, GroupsTo44));

        // It counts births after 45 and not the years lived then, which is harmless only while those are few.
        bool isMostlyUnder45 = years.Value > totals.Sum(Math.Min(ageGroups, GroupsTo44)..ageGroups).Value;
        return
        [
            new("tfr", Unit.Children, 5 * Linearized.Sum(groups.Select(group => Rate(totals, group))))
            {
                Parts = [.. groups.Select(group => group..(group + 1)).Where(cell => totals.Count(cell) > 0)],
            },
            new("gfr", Unit.Rate, (totals.Sum(ageGroups..) / years).If(isMostlyUnder45, Status.NotIdentified)),
        ];
    }

    private Linearized Rate(Totals totals, int group) =>
        (totals[ageGroups + group] / totals[group]).If(totals[group].Value > 0, Status.NotIdentified);
}
