namespace Birthspan;

/// <summary>
/// A span of each woman's life, from its start up to but not including its end, in which interior intervals lie.
/// </summary>
public sealed class Window
{
    private const string Dates = "between-dates";
    private const string Recent = "last-years";

    private readonly string words;

    private Window(ReferencePoint start, ReferencePoint end, string option, string words)
    {
        Start = start;
        End = end;
        Option = option;
        this.words = words;
    }

    /// <summary>Every way to give a window.</summary>
    internal static Phrase Ways =>
        $"{Mention.Option("between-ages", "25,35")}, {Mention.Option("between-durations", "10,20")}, "
        + $"{Mention.Option(Dates, "2005-01,2009-12")} or {Mention.Option(Recent, "10")}";

    internal ReferencePoint Start { get; }

    internal ReferencePoint End { get; }

    /// <summary>The option that gave it, for messages.</summary>
    internal string Option { get; }

    internal int Months => Start.MonthsUntil(End);

    /// <summary>The one rank of interior interval that is taken; null for all.</summary>
    internal int? Rank { get; private init; }

    /// <summary>The sentence that says which rank is taken, if only one is.</summary>
    internal Message[] RankMethods =>
        Rank is { } rank
            ? [new("interior-rank", $"Only the intervals from the window's birth {rank} to the next are taken.")]
            : [];

    /// <summary>Between two exact ages, in years.</summary>
    public static Window BetweenAges(double from, double to) =>
        BetweenYears(from, to, "between-ages", ReferencePoint.AtAge);

    /// <summary>Between two durations since first union, in years.</summary>
    public static Window BetweenDurations(double from, double to) =>
        BetweenYears(from, to, "between-durations", ReferencePoint.AtDuration);

    /// <summary>From one calendar month to another, both included.</summary>
    public static Window BetweenDates(CenturyMonth first, CenturyMonth last)
    {
        if (first > last)
        {
            throw new UsageException(
                id: "months-out-of-order",
                place: Mention.Option(Dates),
                cause: $"{first} is after {last}",
                remedy: $"Put the earlier month first."
            );
        }

        return new Window(ReferencePoint.AtDate(first), ReferencePoint.AtDate(last + 1), Dates, $"{first} to {last}");
    }

    /// <summary>The years before the month of her interview.</summary>
    public static Window LastYears(double years)
    {
        var start = ReferencePoint.BeforeInterview(years, Recent);
        var end = ReferencePoint.BeforeInterview(years: 0, Recent);
        Require.That(start.MonthsUntil(end) > 0, Recent, years, wanted: $"a number of years above 0");
        return new Window(start, end, Recent, $"{start} to the month before it");
    }

    /// <summary>The same window, whose only interior interval joins its births of this rank and the next.</summary>
    public Window AtRank(int rank)
    {
        Require.That(rank >= 1, option: "rank", rank, wanted: $"1 for the window's first interval, or more");
        return new Window(Start, End, Option, words) { Rank = rank };
    }

    /// <summary>The span in words.</summary>
    public override string ToString() => words;

    /// <summary>Refuses calendar months in which no woman of the survey was observed.</summary>
    internal void RequireWithin(BirthHistories histories)
    {
        if ((Start.Date, End.Date) is ({ } first, { } end))
        {
            YearsCovered.Require(histories, Mention.Option(Dates), first, end - 1);
        }
    }

    /// <summary>A woman's interior intervals, as spells from one up to, but not including, another.</summary>
    internal (int From, int To) SpellsIn(in Timeline line, CenturyMonth start, CenturyMonth end)
    {
        int from = line.FirstFrom(start);
        int to = line.FirstFrom(end) - 1;
        if (Rank is not { } rank)
        {
            return (from, to);
        }

        // Ranks count births, so a spell from the union has none.
        int firstBirth = Math.Max(0, from);
        return rank > to - firstBirth ? (0, 0) : (firstBirth + rank - 1, firstBirth + rank);
    }

    private static Window BetweenYears(double from, double to, string option, Func<double, string, ReferencePoint> at)
    {
        var start = at(from, option);
        var end = at(to, option);
        if (start.MonthsUntil(end) <= 0)
        {
            throw new UsageException(
                id: "empty-window",
                place: Mention.Option(option),
                cause: $"the span from {Wording.Number(from)} to {Wording.Number(to)} is empty",
                remedy: $"Put the earlier year first, like {Mention.Option(option, "25,35")}."
            );
        }

        return new Window(start, end, option, $"{start} to {end}");
    }
}
