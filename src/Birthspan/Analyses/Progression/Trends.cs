namespace Birthspan;

/// <summary>Which calendar periods are compared, and at which ages.</summary>
public sealed record TrendOptions
{
    /// <summary>The number of periods.</summary>
    public int Periods { get; init; } = 4;

    /// <summary>The calendar years in each.</summary>
    public int Years { get; init; } = 5;

    /// <summary>The last year of the last period. By default, the last that ended six months or more before the middle of fieldwork.</summary>
    public int? LastYear { get; init; }

    /// <summary>Only intervals begun under this age are taken. By default, the highest age that the survey covers in every period.</summary>
    public int? UnderAge { get; init; }

    /// <summary>Which intervals are kept.</summary>
    public IntervalSelection Selection { get; init; } = new();
}

/// <summary>Trends from one survey: life tables of the intervals begun in each calendar period, at the same ages in all.</summary>
/// <remarks>
/// A survey of women under 50 has, for twenty years ago, only women then under 30. Young women go on sooner and more
/// often, so periods compared at all ages show a decline where there was none.
/// </remarks>
public static class Trends
{
    private const int MostYears = 40;
    private const int LowestCeiling = 20;

    /// <summary>
    /// For each <c>period</c>: the <c>median</c> wait, the <c>ratio</c> who have a next birth within five years, and the median of
    /// those births, <c>median-within</c>. By order, unless the analysis has groups.
    /// </summary>
    public static ResultTable Periods(Analysis analysis, TrendOptions? options = null) =>
        Run(analysis, options ?? new(), isChange: false);

    /// <summary>For each <c>measure</c> of <see cref="Periods"/>: the <c>difference</c> between the first and last <c>periods</c>, and its <c>p-value</c>.</summary>
    public static ResultTable Change(Analysis analysis, TrendOptions? options = null) =>
        Run(analysis, options ?? new(), isChange: true);

    private static ResultTable Run(Analysis analysis, TrendOptions options, bool isChange)
    {
        ModelInput.Require(
            options.Years is >= 1 and <= MostYears / 2,
            "--years",
            options.Years,
            $"from 1 to {MostYears / 2} years"
        );
        ModelInput.Require(
            options.Periods >= 2 && options.Periods <= MostYears / options.Years,
            "--periods",
            options.Periods,
            $"two periods or more, which span at most {MostYears} years"
        );
        ModelInput.Require(
            options.UnderAge is null or (>= 15 and <= 60),
            "--under-age",
            options.UnderAge ?? 0,
            "an age from 15 to 60"
        );
        var histories = analysis.Histories;
        var scope = new Scope(analysis, UnitOfAnalysis.Spell);
        var groupings = Progression.GroupingsBut(scope, "period").ToList();
        var tabulation = new Tabulation(scope, groupings.Count > 0 ? groupings : [scope.GroupingOf("order")])
        {
            LeadingKeys = isChange ? [new("periods")] : [],
            OwnKeys = [new(isChange ? "measure" : "period")],
        };

        int[] interviews = Array.ConvertAll(histories.Interview, date => date.Code);
        Array.Sort(interviews);
        var latest = new CenturyMonth(interviews[^1]);
        int lastYear = options.LastYear ?? new CenturyMonth(interviews[interviews.Length / 2] - 6).Year - 1;
        ModelInput.Require(
            lastYear <= latest.Year && lastYear >= latest.Year - MostYears,
            "--last-year",
            lastYear,
            $"a year from {latest.Year - MostYears} to that of the survey, {latest.Year}"
        );
        var periods = new CalendarPeriods(
            lastYear + 1 - (options.Periods * options.Years),
            options.Years,
            options.Periods
        );

        // The age under which every woman living at the start of a period was still young enough to be interviewed.
        int ageLimit =
            1
            + Math.Min(
                histories.Source.OldestAge,
                Enumerable
                    .Range(0, histories.Women)
                    .Max(woman => histories.Interview[woman] - histories.WomanBirth[woman]) / 12
            );
        int CoveredIn(int period) => ((12 * ageLimit) - (latest - periods.Start(period))) / 12;
        int ceiling = options.UnderAge ?? CoveredIn(0);
        if (options.UnderAge is null && ceiling < LowestCeiling)
        {
            throw new SurveyDataException(
                histories.Source.Name,
                null,
                $"its women are under {ageLimit}, so in {periods.Start(0).Year} it covers nobody aged {LowestCeiling} or more",
                "Go back less far, with fewer --periods or --years."
            );
        }

        var spells = scope.Drop(new Selector(scope, options.Selection).Spells(), "intervals", spell => spell.Start
            < periods.Start(0)
                ? "began-earlier"
            : spell.Start >= periods.Start(periods.Count) ? "began-later"
            : isChange && spell.Start >= periods.Start(1) && spell.Start < periods.Start(periods.Count - 1)
                ? "in-a-middle-period"
            : spell.Start - histories.WomanBirth[spell.Woman] >= 12 * ceiling ? "over-age-ceiling"
            : null);
        string compared = $"{periods.KeyOf(0)} to {periods.KeyOf(periods.Count - 1)}";
        tabulation.Add(spells, _ => new PeriodTables(periods, isChange), isChange ? [new Key(compared)] : []);

        string[] truncated =
        [
            .. Enumerable
                .Range(0, periods.Count)
                .Where(period => CoveredIn(period) < ceiling)
                .Select(period => $"{periods.KeyOf(period)} (under {CoveredIn(period)})"),
        ];
        scope.Warn(
            truncated.Length > 0
                ? $"The survey covers only younger women in {Wording.List(truncated)}, so waits there look too short and progression too high. Leave out --under-age to compare like with like."
                : $"The trend is that of women under {ceiling} at the start of the interval: the survey cannot see older women in {periods.Start(0).Year}."
        );
        scope.Warn(
            TimeLived.Selects(analysis)
                ? "Women of one age or duration at interview were younger in each earlier period, so their periods are not comparable. Use age-at-start."
                : null
        );
        string span = isChange ? $"from {compared}" : "by the period in which it began";
        return tabulation.Table(
            "trends",
            isChange ? "change" : "periods",
            $"{(isChange ? "Change in the wait" : "Wait")} to the next birth {span}, women then under {ceiling}",
            $"Intervals are grouped by the calendar years in which they began, and only those begun under age {ceiling} are taken"
                + (
                    truncated.Length > 0
                        ? ". "
                        : ", so that the survey's age limit truncates no period more than another. "
                )
                + "Each period has an actuarial life table, with open intervals censored. The median counts women who never go on; the ratio is the share with a next birth within 60 months, "
                + "and median-within is the median of those births, which tells spacing from stopping (after Rodríguez and Hobcraft 1980). "
                + (
                    isChange
                        ? "A difference is the last period less the first, and is tested against 0 with the covariance of the two. Medians are linearised through the slope of their curves. "
                        : "The limits of medians follow Woodruff (1952). "
                )
                + $"Twins are one delivery.{options.Selection.Describe()}"
        );
    }
}
