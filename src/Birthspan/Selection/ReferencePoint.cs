namespace Birthspan;

/// <summary>The moment in each woman's life that a straddling interval spans, and a prospective one follows.</summary>
public sealed class ReferencePoint
{
    private const int MostYears = 110;

    private readonly Origin origin;
    private readonly int months;

    private ReferencePoint(Origin origin, int months) => (this.origin, this.months) = (origin, months);

    private enum Origin
    {
        Birth,
        Union,
        Calendar,
    }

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
            Origin.Birth => $"age {Wording.Number(Math.Round(months / 12.0, 2))}",
            Origin.Union => $"{Wording.Number(Math.Round(months / 12.0, 2))} years after first union",
            _ => new CenturyMonth(months).ToString(),
        };

    internal static ReferencePoint AtAge(double years, string option) => new(Origin.Birth, InMonths(years, option));

    internal static ReferencePoint AtDuration(double years, string option) =>
        new(Origin.Union, InMonths(years, option));

    internal int MonthsUntil(ReferencePoint later) => later.months - months;

    /// <summary>The point's date for a woman; null if it counts from a union, and she has no date of one.</summary>
    internal CenturyMonth? Of(BirthHistories histories, int woman)
    {
        if (origin == Origin.Union)
        {
            histories.RequireUnions($"a duration since first union");
            return histories.UnionOf(woman) + months;
        }

        return origin == Origin.Birth ? histories.WomanBirth[woman] + months : new(months);
    }

    private static int InMonths(double years, string option) =>
        years is >= 0 and <= MostYears
            ? (int)Math.Round(12 * years, MidpointRounding.AwayFromZero)
            : throw new UsageException(
                "years-outside-limits",
                Mention.Option(option),
                $"{Wording.Number(years)} is not a number of years from 0 to {MostYears}",
                $"Give it in years, not months."
            );
}

/// <summary>A span of each woman's life, from its start up to but not including its end, in which interior intervals lie.</summary>
public sealed class Window
{
    private Window(double from, double to, string option, Func<double, string, ReferencePoint> point)
    {
        (Start, End, Option) = (point(from, option), point(to, option), option);
        if (Months <= 0)
        {
            throw new UsageException(
                "empty-window",
                Mention.Option(option),
                $"the span from {Wording.Number(from)} to {Wording.Number(to)} is empty",
                $"Put the earlier year first, like {Mention.Option(option, "25,35")}."
            );
        }
    }

    internal ReferencePoint Start { get; }

    internal ReferencePoint End { get; }

    /// <summary>The option that gave it, for messages.</summary>
    internal string Option { get; }

    internal int Months => Start.MonthsUntil(End);

    /// <summary>Between two exact ages, in years.</summary>
    public static Window BetweenAges(double from, double to) => new(from, to, "between-ages", ReferencePoint.AtAge);

    /// <summary>Between two durations since first union, in years.</summary>
    public static Window BetweenDurations(double from, double to) =>
        new(from, to, "between-durations", ReferencePoint.AtDuration);

    /// <summary>The span in words.</summary>
    public override string ToString() => $"{Start} to {End}";
}
