using System.Runtime.CompilerServices;

namespace Birthspan;

/// <summary>So many months in one of the <see cref="HazardCells"/>.</summary>
internal readonly record struct Stay(int Row, int Column, int Months)
{
    public int Cell => (Row * HazardCells.Columns) + Column;
}

/// <summary>The part of an interval that lies in the five years before a projection sets out.</summary>
/// <remarks>The month of the projection itself is not counted, since only a part of it has been lived.</remarks>
internal readonly struct RecentWait
{
    public const int Months = 60;

    private readonly int ageAtStart;

    /// <param name="length">The interval.</param>
    /// <param name="womanBirth">Its mother's birth.</param>
    /// <param name="lastMonth">The month from which she is projected.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public RecentWait(in SeenLength length, CenturyMonth womanBirth, CenturyMonth lastMonth)
    {
        int monthsAgo = lastMonth - length.Spell.Start;
        FirstRow = HazardCells.ClassOf(length.Spell.Order) * HazardCells.Durations;
        ageAtStart = Unbranched.Max(0, length.Spell.Start - womanBirth);
        From = Unbranched.Max(1, monthsAgo - Months);
        End = Unbranched.Min(length.Months + 1, monthsAgo);
        Births = Unbranched.OneIf(!length.IsOpen & (length.Months < monthsAgo) & (From < End));
    }

    /// <summary>The first of the rows of its order.</summary>
    public int FirstRow { get; }

    /// <summary>The duration at which the part begins.</summary>
    public int From { get; }

    /// <summary>The duration before which it ends. It has no months unless this is the greater.</summary>
    public int End { get; }

    /// <summary>1 if its last month has a delivery, and otherwise 0.</summary>
    public int Births { get; }

    /// <summary>The stay that begins at a duration: the months from then on that are in one cell.</summary>
    public Stay StayFrom(int duration)
    {
        var (column, endOfColumn) = AgeClassFrom(duration);
        int durationClass = HazardCells.DurationClassOf(duration);
        int end = Math.Min(HazardCells.DurationEnds[durationClass], endOfColumn);
        return new Stay(FirstRow + durationClass, column, Months: end - duration);
    }

    /// <summary>Her class of age at a duration, and the duration at which she leaves it or the part ends.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (int Column, int End) AgeClassFrom(int duration)
    {
        int column = HazardCells.ColumnOf(ageAtStart + duration);
        return (column, Unbranched.Min(End, HazardCells.AgeEnds[column] - ageAtStart));
    }
}
