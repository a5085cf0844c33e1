using System.Runtime.InteropServices;

namespace Birthspan;

/// <summary>The ends of a long list of dates, which many tables ask for.</summary>
internal static class Dates
{
    public static CenturyMonth Earliest(this CenturyMonth[] dates) => RangeOf(dates).Earliest;

    public static CenturyMonth Latest(this CenturyMonth[] dates) => RangeOf(dates).Latest;

    /// <summary>The years that have dates, in order, with the number in each.</summary>
    public static IEnumerable<(int Year, int Count)> CountByYear(this CenturyMonth[] dates)
    {
        if (dates.Length == 0)
        {
            return [];
        }

        var (earliest, latest) = RangeOf(dates);
        var january = CenturyMonth.Of(earliest.Year, month: 1);
        var counts = new int[latest.Year - earliest.Year + 1];
        foreach (var date in dates)
        {
            counts[(date - january) / 12]++;
        }

        return counts.Select((count, place) => (earliest.Year + place, count)).Where(year => year.count > 0);
    }

    /// <summary>The least and greatest of one or more dates.</summary>
    private static (CenturyMonth Earliest, CenturyMonth Latest) RangeOf(CenturyMonth[] dates)
    {
        var (least, most) = Extent.Of(MemoryMarshal.Cast<CenturyMonth, int>(dates.AsSpan()));
        return (new CenturyMonth(least), new CenturyMonth(most));
    }
}
