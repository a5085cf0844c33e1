namespace Birthspan;

/// <summary>When the women's histories end: within one round of interviews, or over many years.</summary>
internal sealed class Fieldwork
{
    /// <summary>One round of a survey takes less than this.</summary>
    private const int MostMonthsOfOneRound = 24;

    /// <summary>This share of the interviews at either end may be strays, such as mistyped years.</summary>
    private const double Strays = 0.02;

    /// <summary>The interviews before each month, counted from the first.</summary>
    private readonly int[] before;

    public Fieldwork(BirthHistories histories)
    {
        First = histories.Interview.Earliest();
        Last = histories.Interview.Latest();
        before = new int[Last - First + 2];
        foreach (var date in histories.Interview)
        {
            before[date - First + 1]++;
        }

        for (int month = 1; month < before.Length; month++)
        {
            before[month] += before[month - 1];
        }
    }

    public CenturyMonth First { get; }

    public CenturyMonth Last { get; }

    /// <summary>The month of the middle interview; of an even number, the later of the two.</summary>
    public CenturyMonth Middle => First + (MonthReaching(0.5) - 1);

    /// <summary>Whether histories end in different years, as those of a register or of pooled rounds do.</summary>
    public bool IsSpread => MonthReaching(1 - Strays) - MonthReaching(Strays) > MostMonthsOfOneRound;

    /// <summary>The share of the women who were interviewed after one month and before another.</summary>
    public double ShareBetween(CenturyMonth after, CenturyMonth end) =>
        (double)(CountBefore(end) - CountBefore(after + 1)) / before[^1];

    private int CountBefore(CenturyMonth month) => before[Math.Clamp(month - First, 0, before.Length - 1)];

    private int MonthReaching(double share) => Array.FindIndex(before, count => count > share * before[^1]);
}
