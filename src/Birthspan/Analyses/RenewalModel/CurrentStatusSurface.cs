namespace Birthspan;

/// <summary>The likelihood of who is still amenorrhoeic, among the deliveries of the last three years.</summary>
internal sealed class CurrentStatusSurface : Surface
{
    /// <summary>No answer is taken to be impossible, so that one wrong answer cannot decide the fit.</summary>
    private const double LeastChance = 1e-4;

    private readonly double[] weights = new double[RecentStatus.Cells];

    public CurrentStatusSurface(CensoredHistories histories, int[] women)
    {
        var status = histories.Status!;
        foreach (int woman in women)
        {
            foreach (byte cell in status.CellsOf(woman))
            {
                weights[cell] += histories.WeightOf(woman);
            }
        }

        Weight = weights.Sum();
    }

    public double Weight { get; }

    /// <summary>The score, by one parameter, of a delivery in each cell.</summary>
    public static double[] Scores(double[] point, int parameter) =>
        NumericalSlopes.Of(LogChances, point, parameter, Nudge);

    public override SurfacePoint At(double[] point)
    {
        var gradient = new double[point.Length];
        foreach (int parameter in Fitted)
        {
            gradient[parameter] = MeanOf(Scores(point, parameter));
        }

        return new SurfacePoint(point, MeanOf(LogChances(point)), gradient);
    }

    private static double[] LogChances(double[] point)
    {
        var law = RenewalPoint.AmenorrhoeaOf(point);
        var logarithms = new double[RecentStatus.Cells];
        for (int months = 0; months < RecentStatus.Months; months++)
        {
            double still = Math.Clamp(law.LongerThan(months), LeastChance, 1 - LeastChance);
            logarithms[2 * months] = Math.Log(1 - still);
            logarithms[(2 * months) + 1] = Math.Log(still);
        }

        return logarithms;
    }

    private double MeanOf(double[] byCell) => byCell.Zip(weights, (value, weight) => value * weight).Sum() / Weight;
}
