using System.Runtime.CompilerServices;

namespace Birthspan;

/// <summary>
/// The mean and standard deviation of open intervals, from an estimator's first cells. The divisor is their total
/// weight.
/// </summary>
internal readonly struct OpenMoments
{
    public const int Cells = 3;
    public const int CountCell = 0;
    private const int MonthsCell = 1;
    private const int SquaresCell = 2;

    /// <summary>Equal lengths leave a variance of rounding error, up to this share of the squared mean.</summary>
    private const double Rounding = 1e-12;

    public OpenMoments(Totals totals)
    {
        var count = totals[CountCell];
        Mean = (totals[MonthsCell] / count).If(count.Value > 0, Status.Empty);

        var variance = (totals[SquaresCell] / count) - (Mean * Mean);
        bool areEqual = variance.Value <= Rounding * Mean.Value * Mean.Value;
        Sd = areEqual ? 0 : Linearized.Sqrt(variance);
    }

    /// <summary>The cell that counts the intervals.</summary>
    public static Range Records => CountCell..(CountCell + 1);

    public Linearized Mean { get; }

    public Linearized Sd { get; }

    public Linearized PositiveSd => Sd.If(Sd.Value > 0, Status.NotIdentified);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Count(int months, Tally tally)
    {
        tally.Add(CountCell);
        tally.Add(MonthsCell, months);
        tally.Add(SquaresCell, (double)months * months);
    }
}
