namespace Birthspan;

/// <summary>The periods of a trend, and the ages that the survey covers in each.</summary>
/// <remarks>
/// A survey of women under 50 in 2020 covers, at the start of 2000, only women who were under 30. A register or pooled
/// rounds cover more than their last interview says, so there each woman's own observation is counted too.
/// </remarks>
internal sealed class TrendCoverage
{
    private const int MostYears = 40;
    private const int LowestCeiling = 20;

    /// <summary>By default the last period ends at least this long before the middle of fieldwork.</summary>
    private const int MonthsBeforeFieldwork = 6;

    /// <summary>A few old women in a period do not show that their ages are covered.</summary>
    private const double Strays = 0.01;

    private readonly CenturyMonth lastInterview;

    /// <summary>For each period, the age under which women were observed throughout it; 0 in a single round.</summary>
    private readonly int[] observedUnder;

    /// <summary>The age in years that no woman of the survey had reached.</summary>
    private readonly int ageLimit;

    public TrendCoverage(BirthHistories histories, TrendOptions options)
    {
        Fieldwork = histories.Fieldwork;
        lastInterview = Fieldwork.Last;
        int lastYear = options.LastYear ?? (Fieldwork.Middle - MonthsBeforeFieldwork).Year - 1;
        Periods = PeriodsTo(lastYear, options);

        int oldestInterviewed = HighestAgeInMonths(histories) / 12;
        ageLimit = Math.Min(histories.Source.OldestAge, oldestInterviewed) + 1;
        observedUnder =
        [
            .. Enumerable
                .Range(0, Periods.Count)
                .Select(period => Fieldwork.IsSpread ? ObservedIn(histories, period) : 0),
        ];

        // Under the last interview's ceiling every round covers every period, so their mix of ages is the same.
        int byLastInterview = ByLastInterview(period: 0);
        Ceiling = options.UnderAge ?? (byLastInterview >= LowestCeiling ? byLastInterview : CoveredInAll);
        if (options.UnderAge is null && Ceiling < LowestCeiling)
        {
            throw new SurveyDataException(
                id: "trend-too-long",
                histories.Source.Name,
                place: null,
                cause: WhyTooLong(),
                remedy: $"Go back less far, with fewer {Mention.Option("periods")} or {Mention.Option("years")}."
            );
        }
    }

    public CalendarPeriods Periods { get; }

    public Fieldwork Fieldwork { get; }

    /// <summary>The age under which women are covered in every period.</summary>
    public int CoveredInAll => CoveredIn(Narrowest);

    /// <summary>The period in which the fewest ages are covered.</summary>
    public int Narrowest => Enumerable.Range(0, Periods.Count).MinBy(CoveredIn);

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

    /// <summary>The age under which the women living at a period's start are covered; never negative.</summary>
    public int CoveredIn(int period) => Math.Max(ByLastInterview(period), observedUnder[period]);

    /// <summary>The periods in which the survey does not cover every age under the ceiling.</summary>
    public int[] TruncatedPeriods() =>
        [.. Enumerable.Range(0, Periods.Count).Where(period => CoveredIn(period) < Ceiling)];

    private static int HighestAgeInMonths(BirthHistories histories)
    {
        var (interviews, births) = (histories.Interview, histories.WomanBirth);
        int highest = 0;
        for (int woman = 0; woman < interviews.Length; woman++)
        {
            highest = Math.Max(highest, interviews[woman] - births[woman]);
        }

        return highest;
    }

    /// <summary>The age under which every woman living at a period's start could be in the last interview.</summary>
    private int ByLastInterview(int period)
    {
        int monthsAgo = lastInterview - Periods.Start(period);
        return ((12 * ageLimit) - monthsAgo) / 12;
    }

    /// <summary>The age, at a period's start, of the oldest women who were observed to its end.</summary>
    private int ObservedIn(BirthHistories histories, int period)
    {
        var start = Periods.Start(period);
        var end = Periods.Start(period + 1);
        int[] ages =
        [
            .. Enumerable
                .Range(0, histories.Women)
                .Where(woman => histories.Interview[woman] >= end && histories.WomanBirth[woman] <= start)
                .Select(woman => (start - histories.WomanBirth[woman]) / 12),
        ];
        Array.Sort(ages);
        return ages.Length == 0 ? 0 : Math.Min(ageLimit, ages[(int)((1 - Strays) * (ages.Length - 1))]);
    }

    private Phrase WhyTooLong()
    {
        if (Fieldwork.IsSpread)
        {
            return $"it observes nobody aged {LowestCeiling} or more throughout {Periods.KeyOf(Narrowest)}";
        }

        return $"its women are under {ageLimit}, "
            + $"so in {Periods.FirstYear} it covers nobody aged {LowestCeiling} or more";
    }

    private CalendarPeriods PeriodsTo(int lastYear, TrendOptions options)
    {
        int surveyYear = lastInterview.Year;
        int earliest = Fieldwork.First.Year - MostYears;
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
