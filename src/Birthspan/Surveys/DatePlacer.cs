namespace Birthspan;

/// <summary>The months in which a date may lie, ends included, as century-month codes.</summary>
internal readonly record struct MonthRange(int First, int Last)
{
    public bool IsExact => First == Last;

    /// <summary>Of a calendar year, July.</summary>
    public int Middle => First + ((Last - First + 1) / 2);

    public static MonthRange At(int month) => new(month, month);

    /// <summary>The twelve months from one on.</summary>
    public static MonthRange YearFrom(int first) => new(first, first + 11);

    public static MonthRange CalendarYearOf(CenturyMonth date) => YearFrom(CenturyMonth.Of(date.Year, month: 1).Code);

    /// <summary>The part that is no later than a month; or its first month, if all of it is later.</summary>
    public MonthRange Until(int month) => this with { Last = Math.Clamp(month, First, Last) };

    /// <summary>The part that is no earlier than a month; or its last month, if all of it is earlier.</summary>
    public MonthRange From(int month) => this with { First = Math.Clamp(month, First, Last) };
}

/// <summary>Gives months to one woman's dates that are known only to a year. No date leaves its range.</summary>
/// <remarks>
/// Her draws depend only on the seed and her id. Two births in 2005 become March and December at mid-year: the first
/// is as near to July as leaves nine months for the second.
/// </remarks>
internal sealed class DatePlacer
{
    /// <summary>The multiplier of the FNV hash.</summary>
    private const long Prime = 1_099_511_628_211;

    private readonly bool isRandom;
    private Draws draws;

    public DatePlacer(DateImputation method, int seed, string womanId)
    {
        isRandom = method == DateImputation.Random;
        long hash = womanId.Aggregate(0L, (sum, letter) => unchecked((sum ^ letter) * Prime));
        draws = new Draws(unchecked((ulong)seed)).Branch(hash);
    }

    /// <summary>How dates were placed, to follow "are placed".</summary>
    public static Phrase Manner(DateImputation method, int seed) =>
        method == DateImputation.Random ? (Phrase)$"at random within the year, with seed {seed}" : $"at mid-year";

    public int Place(MonthRange range) => Place(range, preferred: range.Middle);

    /// <summary>Her union and deliveries, nine months apart wherever their ranges allow.</summary>
    /// <param name="union">Her first union. One that must be after a delivery is placed by itself.</param>
    /// <param name="deliveries">Her deliveries, in order.</param>
    /// <param name="interview">No date is placed after it.</param>
    public (int? Union, int[] Deliveries) Place(MonthRange? union, MonthRange[] deliveries, int interview)
    {
        if (union is not { } range)
        {
            return (null, InOrder(deliveries, interview));
        }

        if (deliveries is [var first, ..] && range.First > first.Last)
        {
            return (Place(range.Until(interview)), InOrder(deliveries, interview));
        }

        int[] dates = InOrder([range, .. deliveries], interview);
        return (dates[0], dates[1..]);
    }

    private int Place(MonthRange range, int preferred) =>
        isRandom
            ? range.First + draws.Below(range.Last - range.First + 1)
            : Math.Clamp(preferred, range.First, range.Last);

    private int[] InOrder(MonthRange[] ranges, int interview)
    {
        // From the last backwards, each date leaves room for those after it.
        var roomy = new MonthRange[ranges.Length];
        int latest = interview;
        for (int at = ranges.Length - 1; at >= 0; at--)
        {
            roomy[at] = ranges[at].Until(latest);
            latest = roomy[at].Last - Pregnancy.Months;
        }

        var dates = new int[ranges.Length];
        for (int at = 0; at < ranges.Length; at++)
        {
            int earliest = at == 0 ? int.MinValue : dates[at - 1] + Pregnancy.Months;
            var range = earliest > roomy[at].Last ? ranges[at].Until(interview).Until(earliest) : roomy[at];
            dates[at] = Place(range.From(earliest), preferred: ranges[at].Middle);
        }

        return dates;
    }
}
