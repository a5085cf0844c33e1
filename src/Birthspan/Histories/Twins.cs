using System.Runtime.CompilerServices;

namespace Birthspan;

/// <summary>A birth that fails a check, and is kept.</summary>
internal readonly record struct Oddity(Check Check, int Woman);

/// <summary>
/// Says which births belong to the delivery before them, and what is odd about those that come soon after it.
/// </summary>
/// <remarks>
/// Children born in one month, or flagged as multiple and born in the next, are one delivery, at the earlier date.
/// </remarks>
internal sealed class Twins(SurveyRecords records, SortedBirths births)
{
    public const int LongestImpossibleInterval = 6;
    public const int Age50 = 50 * 12;

    /// <summary>Stands for the delivery before her first, so that the gap from it is long.</summary>
    public const long LongAgo = int.MinValue;

    private readonly short[]? multiple = records.Roles.GetValueOrDefault(Role.Multiple);

    /// <summary>Whether a birth belongs to the delivery that was so many months before it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsTwin(int birth, long gap) => gap == 0 || (gap == 1 && IsFlaggedMultiple(birth));

    /// <summary>
    /// How many of a woman's sorted births are not the first of a delivery. What is odd about any is noted.
    /// </summary>
    public int CountLater(int woman, List<Oddity> oddities)
    {
        int[] dates = births.Dates;
        int later = 0;
        long lastDelivery = LongAgo;
        long fiftiethBirthday = records.WomanBirth[woman] + Age50;
        int end = births.FirstBirth[woman + 1];
        for (int birth = births.FirstBirth[woman]; birth < end; birth++)
        {
            long gap = dates[birth] - lastDelivery;
            if (gap <= LongestImpossibleInterval && OddityOfShortGap(birth, gap) is { } check)
            {
                oddities.Add(new Oddity(check, woman));
            }

            if (dates[birth] >= fiftiethBirthday)
            {
                oddities.Add(new Oddity(Check.BirthAfterAge50, woman));
            }

            if (IsTwin(birth, gap))
            {
                later++;
            }
            else
            {
                lastDelivery = dates[birth];
            }
        }

        return later;
    }

    private bool IsFlaggedMultiple(int birth) => multiple?[births.Places?[birth] ?? birth] == RoleValue.Yes;

    /// <summary>What is odd about a birth that came very soon after a delivery; null for a flagged twin.</summary>
    private Check? OddityOfShortGap(int birth, long gap)
    {
        if (gap == 0)
        {
            return IsFlaggedMultiple(birth) ? null : Check.SameMonth;
        }

        return IsTwin(birth, gap) ? Check.MultipleApart : Check.ShortInterval;
    }
}
