namespace Birthspan;

/// <summary>The way in which a stretch of an interval ends, and in which month, as one small number.</summary>
/// <remarks>Month 0 has the exits 0, 1 and 2, month 1 has 3, 4 and 5, and so on.</remarks>
internal static class Exit
{
    private const int Kinds = 3;
    private const int BirthKind = 0;
    private const int OpenKind = 1;
    private const int ThroughKind = 2;

    /// <summary>The next birth came in this month.</summary>
    public static int Birth(int month) => (Kinds * month) + BirthKind;

    /// <summary>The interview came in this month.</summary>
    public static int Open(int month) => (Kinds * month) + OpenKind;

    /// <summary>The one or the other.</summary>
    public static int Of(int month, bool isBirth) => (Kinds * month) + Unbranched.If(isBirth, BirthKind, OpenKind);

    /// <summary>The whole of this month passed with no birth.</summary>
    public static int Through(int month) => (Kinds * month) + ThroughKind;

    /// <summary>The number of exits that so many months have.</summary>
    public static int CountIn(int months) => Kinds * months;

    public static int Month(int exit) => exit / Kinds;

    public static bool IsBirth(int exit) => exit % Kinds == BirthKind;

    /// <summary>The time lived. Births and interviews come in the middle of their month.</summary>
    public static double Time(int exit) => Month(exit) + (exit % Kinds == ThroughKind ? 1 : 0.5);
}
