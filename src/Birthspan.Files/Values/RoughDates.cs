namespace Birthspan.Files;

/// <summary>Dates that are known only to a year, until they are given months.</summary>
/// <remarks>Such a date is held as a year or an age, plus an offset that puts it far above any real code.</remarks>
internal static class RoughDates
{
    /// <summary>Above this, an age is a code such as 98 for "don't know".</summary>
    private const int OldestAge = 95;

    private const int Years = 1 << 28;
    private const int AgesAtInterview = 2 << 28;
    private const int AgesOfWoman = 3 << 28;

    public static bool IsRough(int code) => code >= Years;

    public static bool AnyIn(ReadOnlySpan<int> codes) => codes.ContainsAnyInRange(Years, int.MaxValue);

    public static int OfYear(int year) => Years + year;

    /// <summary>The date that an age stands for; no date if the number is no age.</summary>
    public static int OfAge(double years, AgeKind kind)
    {
        if (years is not (>= 0 and <= OldestAge))
        {
            return SurveyRecords.NoDate;
        }

        return (kind == AgeKind.AtInterview ? AgesAtInterview : AgesOfWoman) + (int)years;
    }

    /// <summary>The months in which a date that is not an age may lie.</summary>
    public static MonthRange RangeOf(int code) =>
        IsRough(code) ? MonthRange.YearFrom(CenturyMonth.Of(code - Years, month: 1).Code) : MonthRange.At(code);

    public static bool IsAge(int code) => code >= AgesAtInterview;

    /// <summary>The months in which any date may lie, given the woman's own dates.</summary>
    public static MonthRange RangeOf(int code, int womanBirth, int interview) =>
        code switch
        {
            >= AgesOfWoman => MonthRange.YearFrom(womanBirth + (12 * (code - AgesOfWoman))),
            >= AgesAtInterview => MonthRange.YearFrom(interview - (12 * (code - AgesAtInterview)) - 11),
            _ => RangeOf(code),
        };
}
