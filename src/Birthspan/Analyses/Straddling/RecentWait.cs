using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Birthspan;

/// <summary>The part of an interval that lies in the five years before a projection sets out.</summary>
/// <param name="Spell">The whole interval.</param>
/// <param name="FirstStay">Where its stays begin among those of its <see cref="RecentWaits"/>.</param>
/// <param name="Stays">The number of cells that it passed through.</param>
/// <param name="IsOpen">Whether it was open when the projection sets out.</param>
/// <param name="HasBirth">Whether its last stay ended in a delivery.</param>
internal readonly record struct RecentWait(Spell Spell, int FirstStay, byte Stays, bool IsOpen, bool HasBirth) : IRecord
{
    public int Woman => Spell.Woman;

    public int Order => Spell.Order;

    public Episode Episode => Spell.Episode;
}

/// <summary>So many months in one of the <see cref="HazardCells"/>, in two bytes.</summary>
internal readonly struct Stay(int cell, int months)
{
    private const int BeyondAnyMonths = 64;

    private readonly ushort both = (ushort)((cell * BeyondAnyMonths) + months);

    public int Cell => both / BeyondAnyMonths;

    public int Months => both % BeyondAnyMonths;
}

/// <summary>The recent parts of some intervals, each cut once into its stays.</summary>
internal sealed class RecentWaits
{
    public const int Months = 60;

    /// <summary>The recent part of an interval passes through fewer cells than this, on average.</summary>
    private const int UsualStays = 7;

    private readonly List<Stay> stays;

    /// <param name="lengths">The intervals.</param>
    /// <param name="histories">Their survey.</param>
    /// <param name="lastMonthOf">The month from which a woman's interval is projected.</param>
    public RecentWaits(List<SeenLength> lengths, BirthHistories histories, Func<int, CenturyMonth> lastMonthOf)
    {
        bool IsRecent(in SeenLength seen) => seen.IsOpen || lastMonthOf(seen.Woman) - seen.Spell.End <= Months;

        int count = 0;
        foreach (ref var seen in CollectionsMarshal.AsSpan(lengths))
        {
            count += IsRecent(seen) ? 1 : 0;
        }

        Records = new List<RecentWait>(count);
        stays = new List<Stay>(UsualStays * count);
        foreach (ref var seen in CollectionsMarshal.AsSpan(lengths))
        {
            if (IsRecent(seen))
            {
                Add(seen, histories.WomanBirth[seen.Woman], lastMonthOf(seen.Woman));
            }
        }
    }

    public List<RecentWait> Records { get; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<Stay> StaysOf(in RecentWait wait) =>
        CollectionsMarshal.AsSpan(stays).Slice(wait.FirstStay, wait.Stays);

    /// <summary>The month of the projection itself is not counted, since only a part of it has been lived.</summary>
    private void Add(in SeenLength seen, CenturyMonth womanBirth, CenturyMonth lastMonth)
    {
        var start = seen.Spell.Start;
        int ageAtStart = Math.Max(0, start - womanBirth);
        int orderClass = HazardCells.ClassOf(seen.Spell.Order);
        int through = Math.Min(seen.Months, lastMonth - 1 - start);
        int first = stays.Count;
        int duration = Math.Max(1, lastMonth - Months - start);
        while (duration <= through)
        {
            int age = ageAtStart + duration;
            int months = Unbranched.Min(through - duration + 1, HazardCells.MonthsLeft(duration, age));
            stays.Add(new Stay(HazardCells.Of(orderClass, duration, age), months));
            duration += months;
        }

        int count = stays.Count - first;
        bool hasBirth = !seen.IsOpen && through == seen.Months && count > 0;
        Records.Add(new RecentWait(seen.Spell, first, (byte)count, seen.IsOpen, hasBirth));
    }
}
