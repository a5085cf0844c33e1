namespace Birthspan;

/// <summary>Births over woman-years in a window, by five-year group of age at the time.</summary>
internal sealed class FertilityRates(BirthHistories histories, ObservationWindow window, int ageGroups)
    : Estimator<Woman>
{
    public const int YoungestAge = 15;
    public const int YearsInGroup = 5;
    public const int MostAgeGroups = 7;
    private const int GroupsTo44 = 6;
    private const int MonthsInGroup = 12 * YearsInGroup;

    public bool IsMarital { get; init; }

    public bool IsByAge { get; init; }

    /// <summary>Whether a summary counts what the rates by age need, so that both can have one tally.</summary>
    public bool CountsForBoth { get; init; }

    /// <summary>Each woman's all-women factor, times 100; null if her months count as they are.</summary>
    public short[]? Factors { get; init; }

    /// <summary>The weights by which the tally multiplies what it is given; null if all are 1.</summary>
    public double[]? Weights { get; init; }

    /// <summary>
    /// Woman-years in each age group, births in each, births at other ages, and by age the unweighted years.
    /// </summary>
    public override int Cells => CountsUnweighted ? UnweightedIn(ageGroups) : UnweightedIn(0);

    private bool CountsUnweighted => IsByAge || CountsForBoth;

    public override void Count(Woman respondent, Tally tally)
    {
        int woman = respondent.Number;
        var fifteenthBirthday = histories.WomanBirth[woman] + (12 * YoungestAge);
        var first = IsMarital ? window.FirstInUnion(woman, histories.Union![woman]) : window.First(woman);
        var last = window.Last(woman);

        // Her months in the window, counted from that birthday, are shared out among the age groups.
        double factor = Factors is null ? 1 : Factors[woman] / 100.0;
        int from = Unbranched.Max(0, first - fifteenthBirthday);
        int end = Unbranched.Min(last - fifteenthBirthday + 1, ageGroups * MonthsInGroup);
        while (from < end)
        {
            int group = from / MonthsInGroup;
            int to = Unbranched.Min(end, (group + 1) * MonthsInGroup);
            tally.Add(group, factor * (to - from) / 12);
            if (CountsUnweighted)
            {
                tally.Add(UnweightedIn(group), (to - from) / (12 * (Weights?[woman] ?? 1)));
            }

            from = to;
        }

        // Back from her last delivery, until one is before the window.
        var dates = histories.DeliveriesOf(woman);
        for (int at = dates.Length - 1; at >= 0 && dates[at] >= first; at--)
        {
            if (dates[at] <= last)
            {
                int children = histories.ChildrenIn(histories.FirstDelivery[woman] + at);
                tally.Add(BirthsIn(GroupOfBirth(dates[at] - fifteenthBirthday)), children);
            }
        }
    }

    public override IEnumerable<Statistic> Estimate(Totals totals) => IsByAge ? AgeSpecific(totals) : Summaries(totals);

    private static Range YearsIn(int group) => group..(group + 1);

    private int BirthsIn(int group) => ageGroups + group;

    private int UnweightedIn(int group) => (2 * ageGroups) + 1 + group;

    /// <summary>Births at ages below or above the groups go in one more group.</summary>
    private int GroupOfBirth(int monthsFrom15) =>
        monthsFrom15 < 0 ? ageGroups : Unbranched.Min(monthsFrom15 / MonthsInGroup, ageGroups);

    private IEnumerable<Statistic> AgeSpecific(Totals totals)
    {
        for (int group = 0; group < ageGroups; group++)
        {
            int youngest = YoungestAge + (YearsInGroup * group);
            var ages = Classes.Span(youngest, youngest + YearsInGroup);
            yield return new Statistic(RateMeasures.Rate, Rate(totals, group)).At(ages).Of(YearsIn(group));

            // Taking the weights out again leaves a rounding error in what is a whole number of months.
            double years = Math.Round(12 * totals[UnweightedIn(group)].Value) / 12;
            var lived = new Statistic(RateMeasures.WomanYears, years) { HasError = false, Counted = YearsIn(group) };
            yield return lived.At(ages);
        }
    }

    private Statistic[] Summaries(Totals totals)
    {
        int groupsUnder45 = Math.Min(ageGroups, GroupsTo44);
        var yearsUnder45 = totals.Sum(..groupsUnder45);
        var laterYears = totals.Sum(groupsUnder45..ageGroups);

        var groups = Enumerable.Range(0, ageGroups);
        var total = YearsInGroup * Linearized.Sum(groups.Select(group => Rate(totals, group)));
        Range[] lived = [.. groups.Select(YearsIn).Where(cell => totals.Count(cell) > 0)];

        // The general rate takes the births of girls under 15 too, as the published tables do. It counts births after
        // 45 and not the years lived then, which is harmless only while those are few.
        var general = totals.Sum(BirthsIn(0)..UnweightedIn(0)) / yearsUnder45;
        bool isMostlyUnder45 = yearsUnder45.Value > laterYears.Value;
        return
        [
            new Statistic(RateMeasures.TotalFertility, total) { Parts = lived },
            new Statistic(RateMeasures.GeneralFertility, general.If(isMostlyUnder45, Status.NotIdentified)),
        ];
    }

    private Linearized Rate(Totals totals, int group)
    {
        var years = totals[group];
        return (totals[BirthsIn(group)] / years).If(years.Value > 0, Status.NotIdentified);
    }
}
