using System.Runtime.CompilerServices;

namespace Birthspan;

/// <summary>So many months in one of the <see cref="HazardCells"/>.</summary>
internal readonly record struct Stay(int Row, int Column, int Months)
{
    public int Cell => (Row * HazardCells.Columns) + Column;
}

/// <summary>
/// The part of an interval that lies in the five years before a projection sets out, as a walk through the
/// <see cref="HazardCells"/>.
/// </summary>
/// <remarks>The month of the projection itself is not counted, since only a part of it has been lived.</remarks>
internal struct RecentWait
{
    public const int Months = 60;

    private readonly int firstRow;
    private readonly int ageAtStart;

    /// <summary>The duration before which the part ends.</summary>
    private readonly int end;

    // Where the next stay begins.
    private int duration;
    private int durationClass;
    private int column;

    /// <param name="length">The interval.</param>
    /// <param name="womanBirth">Its mother's birth.</param>
    /// <param name="lastMonth">The month from which she is projected.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public RecentWait(in SeenLength length, CenturyMonth womanBirth, CenturyMonth lastMonth)
    {
        int monthsAgo = lastMonth - length.Spell.Start;
        firstRow = HazardCells.ClassOf(length.Spell.Order) * HazardCells.Durations;
        ageAtStart = Unbranched.Max(0, length.Spell.Start - womanBirth);
        end = Unbranched.Min(length.Months + 1, monthsAgo);
        duration = Unbranched.Max(1, monthsAgo - Months);
        durationClass = HazardCells.DurationClassOf(duration);
        column = HazardCells.ColumnOf(ageAtStart + duration);
        bool hasBirth = !length.IsOpen & (length.Months < monthsAgo) & (duration < end);
        Births = hasBirth ? 1 : 0;
    }

    /// <summary>1 if its last stay ends in a delivery, and otherwise 0.</summary>
    public int Births { get; }

    /// <summary>The stay that <see cref="MoveNext"/> last came to.</summary>
    public Stay Stay { get; private set; }

    /// <summary>Whether an interval is open, or ended within the five years.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsRecent(in SeenLength length, CenturyMonth lastMonth) =>
        lastMonth - length.Spell.Start - length.Months <= Months;

    /// <summary>Goes on to the next stay; false if there is none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool MoveNext()
    {
        if (duration >= end)
        {
            return false;
        }

        int endOfRow = HazardCells.DurationEnds[durationClass];
        int endOfColumn = HazardCells.AgeEnds[column] - ageAtStart;
        int next = Unbranched.Min(endOfRow, Unbranched.Min(endOfColumn, end));
        Stay = new Stay(firstRow + durationClass, column, Months: next - duration);
        durationClass += next == endOfRow ? 1 : 0;
        column += next == endOfColumn ? 1 : 0;
        duration = next;
        return true;
    }
}
