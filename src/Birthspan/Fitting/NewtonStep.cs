namespace Birthspan;

/// <summary>A proposed change in the parameters.</summary>
/// <param name="moves">The change in each.</param>
/// <param name="gradient">The log-likelihood's slopes where it begins.</param>
/// <param name="damping">How far the information was raised to find it.</param>
internal sealed class NewtonStep(double[] moves, double[] gradient, double damping)
{
    public double[] Moves { get; } = moves;

    /// <summary>The longest of its moves.</summary>
    public double Length { get; } = moves.Max(Math.Abs);

    /// <summary>What the log-likelihood would gain if its slopes held for the whole step.</summary>
    public double Gain { get; } = moves.Zip(gradient, (move, slope) => move * slope).Sum();

    public bool IsDamped { get; } = damping > 0;

    /// <summary>Where it leads once it has been cut to a length of 1 at most, and then halved so many times.</summary>
    /// <param name="start">The point from which it is taken.</param>
    /// <param name="halvings">How many times.</param>
    /// <param name="free">The parameters that move. The others may lie outside their bounds.</param>
    /// <param name="bounds">Where each parameter stops.</param>
    public double[] EndWithin(double[] start, int halvings, IEnumerable<int> free, IReadOnlyList<Bounds> bounds)
    {
        double divisor = Math.ScaleB(Math.Max(1, Length), halvings);
        double[] end = [.. start];
        foreach (int parameter in free)
        {
            var (lowest, highest) = bounds[parameter];
            end[parameter] = Math.Clamp(start[parameter] + (Moves[parameter] / divisor), lowest, highest);
        }

        return end;
    }
}
