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

    /// <summary>The age in months from which nobody gives birth.</summary>
    public const int EndOfChildbearing = 50 * 12;

    public static readonly int[] DurationCuts = [0, 9, 12, 15, 18, 21, 24, 30, 36, 42, 48, 60, 72, 96, 120, 180];

    private static readonly Cutter ByDuration = new(DurationCuts);
    private static readonly Cutter ByAge = new([0, 240, 300, 360, 420, 456, 492, 528, 564, EndOfChildbearing]);

    /// <summary>The class of an order, counted from 0. The last holds all the higher ones.</summary>
    public static int ClassOf(int order) => Math.Min(order, Orders) - 1;

    /// <summary>The cell of one month of an interval.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Of(int orderClass, int duration, int age)
    {
        int row = (orderClass * Durations) + ByDuration.ClassOf(duration);
        return (row * Columns) + ByAge.ClassOf(age);
    }

    /// <summary>The months, from this one on, for which an interval stays in its cell.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int MonthsLeft(int duration, int age) =>
        Unbranched.Min(ByDuration.MonthsLeft(duration), ByAge.MonthsLeft(age));

    /// <summary>Classes of months, looked up and not searched for, since every month comes here.</summary>
    private sealed class Cutter
    {
        private const int Endless = 10_000;

        private readonly int[] classOf;
        private readonly int[] monthsLeft;
        private readonly int lastCut;

        public Cutter(int[] cuts)
        {
            lastCut = cuts[^1];
            classOf = new int[lastCut + 1];
            monthsLeft = new int[lastCut + 1];
            for (int month = 0; month <= lastCut; month++)
            {
                int place = Array.FindLastIndex(cuts, cut => cut <= month);
                classOf[month] = place;
                monthsLeft[month] = month == lastCut ? Endless : cuts[place + 1] - month;
            }
        }

        public int ClassOf(int months) => classOf[Unbranched.Min(months, lastCut)];

        public int MonthsLeft(int months) => monthsLeft[Unbranched.Min(months, lastCut)];
    }
}
