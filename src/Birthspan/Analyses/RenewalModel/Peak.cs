using MathNet.Numerics.LinearAlgebra;

namespace Birthspan;

/// <summary>Where a climb of a <see cref="Surface"/> ended: within one negligible step of a maximum, or lost.</summary>
internal sealed class Peak
{
    private static readonly NewtonRules Rules = new()
    {
        MostSteps = 60,
        MostDamping = 1e6,
        MostHalvings = 2,
        DampsFailedSteps = true,
        FlatSteps = 1,
        FlatGain = 1e-10,
        FlatLength = 1e-3,
    };

    private readonly SurfaceFoothold top;

    private Peak(Surface surface, SurfaceFoothold top, NewtonStep? lastStep)
    {
        Surface = surface;
        this.top = top;

        // Enough damping makes any step slight, so a damped one shows a ridge or a plateau, and not a peak.
        Status = lastStep switch
        {
            null => Status.NotConverged,
            { IsDamped: true } => Status.NotIdentified,
            _ => Status.Ok,
        };
    }

    public Surface Surface { get; }

    public Status Status { get; }

    public SurfacePoint Here => top.Here;

    public double[] Point => top.Here.Point;

    public double[,] Information => top.Information;

    /// <summary>The fitted parameters that are not held at a limit.</summary>
    public int[] Free => top.Free;

    /// <summary>The inverse of the information among the free parameters, if the climb settled.</summary>
    public Matrix<double> Inverse => top.InverseAmong(Free)!;

    /// <summary>Climbs with guesses at the information, which is costly, and then with the real one.</summary>
    /// <param name="surface">What is climbed.</param>
    /// <param name="start">From where.</param>
    /// <param name="guess">A first guess at the information, if there is one.</param>
    /// <param name="cancellation">Ends the climb.</param>
    public static Peak Of(Surface surface, double[] start, double[,]? guess, CancellationToken cancellation)
    {
        var first = new SurfaceFoothold(surface, surface.At(start), guess, passesGuessOn: true);
        var near = Newton.Climb(first, Rules, cancellation).Foothold;
        var exact = new SurfaceFoothold(surface, near.Here, guess: null, passesGuessOn: false);
        var (top, lastStep) = Newton.Climb(exact, Rules, cancellation);
        return new Peak(surface, top, lastStep);
    }

    /// <summary>The variance of a sum of the parameters, times some slopes, in a sample of one woman.</summary>
    public double VarianceOf(params (int Parameter, double Slope)[] terms)
    {
        var byParameter = new double[RenewalPoint.Count];
        foreach (var (parameter, slope) in terms)
        {
            byParameter[parameter] = slope;
        }

        var slopes = Vector<double>.Build.DenseOfEnumerable(Free.Select(parameter => byParameter[parameter]));
        return slopes * (Inverse * slopes);
    }

    public bool IsAtLowest(int parameter) => IsHeld(parameter) && Point[parameter] <= Surface.Limits[parameter].Lowest;

    public bool IsAtHighest(int parameter) =>
        IsHeld(parameter) && Point[parameter] >= Surface.Limits[parameter].Highest;

    /// <summary>Whether a parameter was fitted, and ran to one of its limits.</summary>
    public bool IsHeld(int parameter) => Surface.Fitted.Contains(parameter) && !Free.Contains(parameter);
}
