using MathNet.Numerics;

namespace Birthspan;

/// <summary>The places of the renewal model's parameters in a point, and the limits of each.</summary>
internal static class RenewalPoint
{
    public const int LogitMean = 0;

    /// <summary>The logarithm of the beta's a + b. The larger it is, the more alike the women are.</summary>
    public const int LogSize = 1;
    public const int LogMeanAmenorrhoea = 2;
    public const int LogSdAmenorrhoea = 3;
    public const int Users = 4;
    public const int Effectiveness = 5;

    /// <summary>The chance of stopping after a first birth. Those of the other orders follow.</summary>
    public const int Stopping = 6;
    public const int Orders = 4;
    public const int Count = Stopping + Orders;

    private const double NearlyAll = 0.999;

    /// <remarks>At its lowest standard deviation, amenorrhoea rounds to one month for 999 women in 1,000.</remarks>
    public static IReadOnlyList<Bounds> Limits { get; } =
    [
        new(-7, 3),
        new(-2, 11.5),
        new(Math.Log(0.1), Math.Log(60)),
        new(Math.Log(0.15), Math.Log(60)),
        new(0.005, NearlyAll),
        new(0.01, NearlyAll),
        .. Enumerable.Repeat(new Bounds(0, NearlyAll), Orders),
    ];

    /// <summary>Where a climb begins: values that are usual in populations with little contraception.</summary>
    public static double[] Usual() => [-2.6, 3.7, Math.Log(8), Math.Log(6), 0.4, 0.5, 0.02, 0.03, 0.05, 0.1];

    /// <summary>The class of an order, counted from 0. The last holds all the higher ones.</summary>
    public static int ClassOf(int order) => Unbranched.Min(order, Orders) - 1;

    public static (double A, double B) BetaOf(double[] point)
    {
        double mean = SpecialFunctions.Logistic(point[LogitMean]);
        double size = Math.Exp(point[LogSize]);
        return (mean * size, (1 - mean) * size);
    }

    public static AmenorrhoeaLaw AmenorrhoeaOf(double[] point) =>
        new(Math.Exp(point[LogMeanAmenorrhoea]), Math.Exp(point[LogSdAmenorrhoea]));
}
