using MathNet.Numerics;

namespace Birthspan;

/// <summary>Pearson's chi-square of a fitted law, on classes that each expect enough intervals.</summary>
/// <remarks>
/// Expected counts of 2, 20, 9, 3 and 3 are joined from the last backwards, into 22, 9 and 6. With one parameter,
/// that leaves 3 − 1 − 1 = 1 degree of freedom.
/// </remarks>
internal readonly record struct PearsonTest(double ChiSquare, int Freedom)
{
    public const int LeastExpected = 5;

    /// <summary>The upper tail is taken directly, so that a small p-value keeps its digits.</summary>
    public double PValue => SpecialFunctions.GammaUpperRegularized(Freedom / 2.0, ChiSquare / 2);

    public static PearsonTest Of(IReadOnlyList<LengthClass> classes, double[] expected, int parameters)
    {
        var cells = new List<(double Observed, double Expected)>();
        (double Observed, double Expected) open = (0, 0);
        for (int at = classes.Count - 1; at >= 0; at--)
        {
            open = (open.Observed + classes[at].Count, open.Expected + expected[at]);
            if (open.Expected >= LeastExpected)
            {
                cells.Add(open);
                open = (0, 0);
            }
        }

        if (cells.Count > 0)
        {
            cells[^1] = (cells[^1].Observed + open.Observed, cells[^1].Expected + open.Expected);
        }

        double chiSquare = cells.Sum(cell => Math.Pow(cell.Observed - cell.Expected, 2) / cell.Expected);
        return new PearsonTest(chiSquare, Freedom: cells.Count - 1 - parameters);
    }
}
