namespace Birthspan;

/// <summary>How many records have each month: as a date, or as an age.</summary>
internal sealed class MonthCounts
{
    /// <summary>The years 900 to 2900. A record outside them has failed a check of its own.</summary>
    private const int Least = -12_000;
    private const int Size = 24_000;

    private readonly int[] counts = new int[Size];

    public int Total { get; private set; }

    /// <summary>The months that occur, in rising order.</summary>
    public int[] Months
    {
        get
        {
            int first = Math.Max(0, counts.AsSpan().IndexOfAnyExcept(0));
            int end = counts.AsSpan().LastIndexOfAnyExcept(0) + 1;
            return [.. Enumerable.Range(Least + first, end - first).Where(month => this[month] > 0)];
        }
    }

    public int this[int month] => Holds(month) ? counts[month - Least] : 0;

    public static MonthCounts Of(ReadOnlySpan<int> months)
    {
        var counted = new MonthCounts();
        int[] counts = counted.counts;
        foreach (int month in months)
        {
            if (Holds(month))
            {
                counts[month - Least]++;
            }
        }

        counted.Total = counts.Sum();
        return counted;
    }

    public void Add(int month)
    {
        if (Holds(month))
        {
            counts[month - Least]++;
            Total++;
        }
    }

    /// <summary>The month at which the main body of the records ends, if a few lie far beyond it.</summary>
    /// <param name="months">The months that occur, from the side of the strays inwards.</param>
    /// <param name="leastGap">The months that must part them from a body of a given span.</param>
    public int? EndOfBody(int[] months, Func<int, int> leastGap)
    {
        const int FewInOneOf = 10;
        int? end = null;
        long beyond = 0;
        for (int at = 1; at < months.Length; at++)
        {
            beyond += this[months[at - 1]];
            if (beyond * FewInOneOf > Total)
            {
                break;
            }

            int span = Math.Abs(months[^1] - months[at]);
            if (Math.Abs(months[at - 1] - months[at]) > leastGap(span))
            {
                end = months[at];
            }
        }

        return end;
    }

    private static bool Holds(int month) => month is >= Least and < Least + Size;
}
