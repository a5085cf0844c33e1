namespace Birthspan;

/// <summary>The periods of a trend, and the ages that the survey covers in each.</summary>
/// <remarks>A survey of women under 50 in 2020 covers, at the start of 2000, only women who were under 30.</remarks>
internal sealed class TrendCoverage
{
    private const int MostYears = 40;
    private const int LowestCeiling = 20;

    /// <summary>By default the last period ends at least this long before the middle of fieldwork.</summary>
    private const int MonthsBeforeFieldwork = 6;

    private readonly CenturyMonth lastInterview;

    /// <summary>The age in years that no woman of the survey had reached.</summary>
    private readonly int ageLimit;

    public TrendCoverage(BirthHistories histories, TrendOptions options)
    {
        int[] interviews = Array.ConvertAll(histories.Interview, date => date.Code);
        Array.Sort(interviews);
        lastInterview = new CenturyMonth(interviews[^1]);
        var middleOfFieldwork = new CenturyMonth(interviews[interviews.Length / 2]);
        Periods = PeriodsTo(options.LastYear ?? (middleOfFieldwork - MonthsBeforeFieldwork).Year - 1, options);

        int oldestInterviewed = Enumerable.Range(0, histories.Women).Max(histories.AgeInMonths) / 12;
        ageLimit = Math.Min(histories.Source.OldestAge, oldestInterviewed) + 1;
        Ceiling = options.UnderAge ?? CoveredIn(period: 0);
        if (options.UnderAge is null && Ceiling < LowestCeiling)
        {
            throw new SurveyDataException(
                id: "trend-too-long",
                histories.Source.Name,
                place: null,
                cause: $"its women are under {ageLimit}, "
                    + $"so in {Periods.FirstYear} it covers nobody aged {LowestCeiling} or more",
                remedy: $"Go back less far, with fewer {Mention.Option("periods")} or {Mention.Option("years")}."
            );
        }
    }

    public CalendarPeriods Periods { get; }

    /// <summary>Only intervals begun under this age are taken.</summary>
    public int Ceiling { get; }

    /// <summary>Refuses the options that are wrong for any survey.</summary>
    public static void CheckLimits(TrendOptions options)
    {
        const int LongestPeriod = MostYears / 2;
        Require.That(
            options.Years is >= 1 and <= LongestPeriod,
            option: "years",
            options.Years,
            wanted: $"from 1 to {LongestPeriod} years"
        );
        Require.That(
            options.Periods >= 2 && options.Periods <= MostYears / options.Years,
            option: "periods",
            options.Periods,
            wanted: $"two periods or more, which span at most {MostYears} years"
        );
        if (options.UnderAge is { } age)
        {
            Require.That(age is >= 15 and <= 60, option: "under-age", age, wanted: $"an age from 15 to 60");
        }
    }

    /// <summary>The age under which every woman living at a period's start could still be interviewed.</summary>
    public int CoveredIn(int period)
    {
        int monthsAgo = lastInterview - Periods.Start(period);
        return ((12 * ageLimit) - monthsAgo) / 12;
    }

    /// <summary>The periods in which the survey does not cover every age under the ceiling.</summary>
    public int[] TruncatedPeriods() =>
        [.. Enumerable.Range(0, Periods.Count).Where(period => CoveredIn(period) < Ceiling)];

    private CalendarPeriods PeriodsTo(int lastYear, TrendOptions options)
    {
        int surveyYear = lastInterview.Year;
        int earliest = surveyYear - MostYears;
        Require.That(
            lastYear >= earliest && lastYear <= surveyYear,
            option: "last-year",
            lastYear,
            wanted: $"a year from {earliest} to that of the survey, {surveyYear}"
        );
        int firstYear = lastYear + 1 - (options.Periods * options.Years);
        return new CalendarPeriods(firstYear, options.Years, Count: options.Periods);
    }
}
