using System.Runtime.CompilerServices;

namespace Birthspan;

/// <summary>The classes of duration, order and age in which a projection takes the chance of a birth as even.</summary>
/// <remarks>A row is a class of duration within an order, and a column is a class of age.</remarks>
internal static class HazardCells
{
    public const int Orders = 5;
    public const int Durations = 16;
    public const int Rows = Orders * Durations;
    public const int Columns = 10;
    public const int Count = Rows * Columns;

    /// <summary>The rows and then the columns, in one list.</summary>
    public const int Margins = Rows + Columns;

    /// <summary>The age in months from which nobody gives birth.</summary>
    public const int EndOfChildbearing = 50 * 12;

    /// <summary>A number of months that nobody reaches.</summary>
    public const int Endless = 1_000_000;

    // Classes are looked up and not searched for, since every interval comes here.
    private static readonly byte[] ClassOfDuration = ClassesBy(DurationEnds);
    private static readonly byte[] ClassOfAge = ClassesBy(AgeEnds);

    /// <summary>The month in which each class of duration begins.</summary>
    public static ReadOnlySpan<int> DurationStarts => [0, 9, 12, 15, 18, 21, 24, 30, 36, 42, 48, 60, 72, 96, 120, 180];

    /// <summary>The month before which each class of duration ends.</summary>
    public static ReadOnlySpan<int> DurationEnds =>
        [9, 12, 15, 18, 21, 24, 30, 36, 42, 48, 60, 72, 96, 120, 180, Endless];

    /// <summary>The age in months before which each column ends.</summary>
    public static ReadOnlySpan<int> AgeEnds => [240, 300, 360, 420, 456, 492, 528, 564, EndOfChildbearing, Endless];

    public static int WidthOf(int durationClass) => DurationEnds[durationClass] - DurationStarts[durationClass];

    /// <summary>The class of an order, counted from 0. The last holds all the higher ones.</summary>
    public static int ClassOf(int order) => Unbranched.Min(order, Orders) - 1;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int DurationClassOf(int months) => ClassOfDuration[Unbranched.Min(months, EndOfChildbearing)];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int ColumnOf(int age) => ClassOfAge[Unbranched.Min(age, EndOfChildbearing)];

    /// <summary>The cell of one month of an interval.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Of(int orderClass, int duration, int age)
    {
        int row = (orderClass * Durations) + DurationClassOf(duration);
        return (row * Columns) + ColumnOf(age);
    }

    /// <summary>The native compiler can run so plain a loop. No look-up then asks if the table is ready.</summary>
    private static byte[] ClassesBy(ReadOnlySpan<int> ends)
    {
        var classes = new byte[EndOfChildbearing + 1];
        int place = 0;
        for (int month = 0; month < classes.Length; month++)
        {
            if (month == ends[place])
            {
                place++;
            }

            classes[month] = (byte)place;
        }

        return classes;
    }
}
