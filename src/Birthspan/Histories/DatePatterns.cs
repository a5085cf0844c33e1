using System.Globalization;

namespace Birthspan;

/// <summary>
/// Doubts about a whole column of dates: that its months are not real, or that one date stands for none.
/// </summary>
internal sealed class DatePatterns
{
    private const int FewestDates = 20;

    /// <summary>Dates of fewer years than this may share a month for a good reason.</summary>
    private const int FewestYears = 8;

    /// <summary>An excess of so many standard deviations is no accident.</summary>
    private const int Deviations = 6;

    /// <summary>Among this many dates, the chance that half the months have none is under 1 in a billion.</summary>
    private const int DatesToFillMonths = 48;

    private const int FewestAtPlaceholder = 8;
    private const double LeastShareAtPlaceholder = 0.005;
    private const int TimesItsNeighbours = 4;

    /// <summary>Dates that were worked out from ages heap once a year, so a heap is compared with those too.</summary>
    private const int NeighbouringMonths = 60;

    private readonly string role;
    private readonly MonthCounts counts;
    private readonly int[] months;

    public DatePatterns(string role, int[] dates)
    {
        this.role = role;
        counts = MonthCounts.Of(dates);
        months = counts.Months;
    }

    /// <param name="mostInOneMonth">The share of the dates that one month of the year may have.</param>
    public IEnumerable<Message> Doubts(double mostInOneMonth)
    {
        int years = months.DistinctBy(month => new CenturyMonth(month).Year).Count();
        if (counts.Total < FewestDates || years < FewestYears)
        {
            return [];
        }

        var doubt = Placeholder() ?? FalseMonths(mostInOneMonth);
        return doubt is null ? [] : [doubt];
    }

    private static string NameOf(int monthFrom0) => CultureInfo.InvariantCulture.DateTimeFormat.MonthNames[monthFrom0];

    private Message? FalseMonths(double mostInOneMonth)
    {
        var byMonth = new int[12];
        foreach (int month in months)
        {
            byMonth[new CenturyMonth(month).Month - 1] += counts[month];
        }

        int most = byMonth.Max();
        double share = (double)most / counts.Total;
        double expected = counts.Total / 12.0;
        Phrase consequence = $"so lengths and ages are not right to the month";
        if (share > mostInOneMonth && most > expected + (Deviations * Math.Sqrt(expected)))
        {
            return new Message(
                "dates-in-one-month",
                $"{Wording.Percent(share)} of the dates of {role} are in {NameOf(Array.IndexOf(byMonth, most))}. "
                    + $"Their months were probably unknown, or were lost in a spreadsheet, {consequence}. "
                    + $"Compare them with the original."
            );
        }

        int used = byMonth.Count(count => count > 0);
        if (counts.Total < DatesToFillMonths || used > byMonth.Length / 2)
        {
            return null;
        }

        return new Message(
            "dates-in-few-months",
            $"The dates of {role} fall in only {used} of the twelve months. "
                + $"They were probably rounded, as to quarters, {consequence}."
        );
    }

    private Message? Placeholder()
    {
        double fewest = Math.Max(FewestAtPlaceholder, LeastShareAtPlaceholder * counts.Total);
        int[] heaps = [.. months.Where(month => counts[month] >= fewest && StandsAlone(month))];
        if (heaps.Length == 0)
        {
            return null;
        }

        int heap = heaps.MaxBy(month => counts[month]);
        return new Message(
            "placeholder-date",
            $"{Wording.Count(counts[heap])} dates of {role} are {new CenturyMonth(heap)}, far more than in any month "
                + $"near it. They are used as they stand. If that date stands for an unknown one, blank it, "
                + $"or list it under missing in a layout file."
        );
    }

    private bool StandsAlone(int month)
    {
        var near = Enumerable.Range(month - NeighbouringMonths, (2 * NeighbouringMonths) + 1);
        return counts[month] >= TimesItsNeighbours * near.Where(other => other != month).Max(other => counts[other]);
    }
}
