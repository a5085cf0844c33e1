using MathNet.Numerics;

namespace Birthspan;

/// <summary>Where a climb of a <see cref="CountLikelihood"/> ended.</summary>
/// <param name="Point">Its coordinates.</param>
/// <param name="Height">The mean log-likelihood there.</param>
/// <param name="IsSettled">Whether it is a peak, and not a plateau or a slope.</param>
internal sealed record Summit(double[] Point, double Height, bool IsSettled)
{
    private const int RatesOnGrid = 36;

    /// <summary>
    /// This likelihood has plateaus and bent ridges, where a failed step needs a new direction more than a new length.
    /// A flat step's gain is lost in the rounding of the height, so it is taken on the slope's word.
    /// </summary>
    private static readonly NewtonRules Rules = new()
    {
        MostSteps = 200,
        MostDamping = 1e9,
        DampsFailedSteps = true,
        FlatSteps = 1,
        FlatGain = 1e-13,
        FlatLength = 1e-3,
    };

    // The grid from which the climbs start.
    private static readonly double[] LogRates = Generate.LinearSpaced(
        RatesOnGrid,
        CountFoothold.Limits[CountLikelihood.LogRate].Lowest,
        CountFoothold.Limits[CountLikelihood.LogRate].Highest
    );
    private static readonly double[] LogitsOfEffectiveness = [-1, 0, 1, 2, 3, 4];
    private static readonly double[] LogitsOfUsers = [-4, -3, -2, -1, 0, 1, 2, 3, 4];

    /// <summary>
    /// The best of several climbs. At high rates there can be more than one peak, so each effectiveness on the grid
    /// gives a start.
    /// </summary>
    public static Summit WithUsers(CountLikelihood likelihood, CancellationToken cancellation)
    {
        var summits = new List<Summit>();
        foreach (double effectiveness in LogitsOfEffectiveness)
        {
            var grid = from rate in LogRates from users in LogitsOfUsers select new[] { rate, effectiveness, users };
            summits.Add(From(grid.MaxBy(likelihood.Height)!, likelihood, cancellation));
        }

        return summits.MaxBy(summit => summit.Height)!;
    }

    /// <summary>The best rate for women who are all alike.</summary>
    public static Summit WithoutUsers(CountLikelihood likelihood, CancellationToken cancellation)
    {
        var grid = LogRates.Select(rate => new[] { rate });
        return From(grid.MaxBy(likelihood.Height)!, likelihood, cancellation);
    }

    /// <summary>The end of the climb from one point.</summary>
    public static Summit From(double[] start, CountLikelihood likelihood, CancellationToken cancellation)
    {
        var (last, lastStep) = Newton.Climb(new CountFoothold(likelihood, start), Rules, cancellation);
        if (lastStep is null)
        {
            return new Summit(last.Point, last.Height, IsSettled: false);
        }

        // Enough damping makes any step slight, so only an undamped one shows a peak.
        var top = last.After(lastStep, halvings: 0);
        return new Summit(top.Point, top.Height, IsSettled: !lastStep.IsDamped);
    }
}
