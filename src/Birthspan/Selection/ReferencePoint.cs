namespace Birthspan;

/// <summary>The moment in each woman's life that a straddling interval spans, and a prospective one follows.</summary>
public sealed class ReferencePoint
{
    private const int MostYears = 110;

    private readonly Origin origin;

    /// <summary>The months since the origin. For the calendar, that is a century-month code.</summary>
    private readonly int months;

    private ReferencePoint(Origin origin, int months)
    {
        this.origin = origin;
        this.months = months;
    }

    private enum Origin
    {
        Birth,
        Union,
        Calendar,
        Interview,
    }

    private string Years => Wording.Number(Math.Round(Math.Abs(months) / 12.0, digits: 2));

    /// <summary>The month in which she reaches an age.</summary>
    public static ReferencePoint AtAge(double years) => AtAge(years, "at-age");

    /// <summary>The month that is some years after her first union.</summary>
    public static ReferencePoint AtDuration(double years) => AtDuration(years, "at-duration");

    /// <summary>The same calendar month for everyone.</summary>
    public static ReferencePoint AtDate(CenturyMonth date) => new(Origin.Calendar, date.Code);

    /// <summary>The point in words: <c>age 30</c>.</summary>
    public override string ToString() =>
        origin switch
        {
            Origin.Birth => $"age {Years}",
            Origin.Union => $"{Years} years after first union",
            Origin.Interview => $"{Years} years before the interview",
            _ => new CenturyMonth(months).ToString(),
        };

    internal static ReferencePoint AtAge(double years, string option) => new(Origin.Birth, InMonths(years, option));

    internal static ReferencePoint AtDuration(double years, string option) =>
        new(Origin.Union, InMonths(years, option));

    internal static ReferencePoint BeforeInterview(double years, string option) =>
        new(Origin.Interview, -InMonths(years, option));

    /// <summary>Its date, if that is the same for everyone.</summary>
    internal CenturyMonth? Date => origin == Origin.Calendar ? new CenturyMonth(months) : null;

    /// <summary>Whether a woman has no such point unless her first union has a date.</summary>
    internal bool NeedsUnion => origin == Origin.Union;

    /// <summary>Equal for points that are the same for every woman.</summary>
    internal object Recipe => (origin, months);

    internal int MonthsUntil(ReferencePoint later) => later.months - months;

    /// <summary>Its date for each woman of a survey.</summary>
    internal PointDates In(BirthHistories histories)
    {
        if (NeedsUnion)
        {
            histories.RequireUnions($"a duration since first union");
        }

        var origins = origin switch
        {
            Origin.Birth => histories.WomanBirth,
            Origin.Union => histories.Union,
            Origin.Interview => histories.Interview,
            _ => null,
        };
        return new PointDates(origins, months);
    }

    private static int InMonths(double years, string option)
    {
        if (years is not (>= 0 and <= MostYears))
        {
            throw new UsageException(
                id: "years-outside-limits",
                place: Mention.Option(option),
                cause: $"{Wording.Number(years)} is not a number of years from 0 to {MostYears}",
                remedy: $"Give it in years, not months."
            );
        }

        return (int)Math.Round(12 * years, MidpointRounding.AwayFromZero);
    }
}
