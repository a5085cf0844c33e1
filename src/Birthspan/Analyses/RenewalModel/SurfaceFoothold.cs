using MathNet.Numerics.LinearAlgebra;

namespace Birthspan;

/// <summary>A point on a climb of a <see cref="Surface"/>, which keeps within its limits.</summary>
/// <param name="surface">What is climbed.</param>
/// <param name="here">The point.</param>
/// <param name="guess">Stands for the information here; null to have that worked out.</param>
/// <param name="passesGuessOn">Whether a step that goes well gives the next point a guess.</param>
internal sealed class SurfaceFoothold(Surface surface, SurfacePoint here, double[,]? guess, bool passesGuessOn)
    : IFoothold<SurfaceFoothold>
{
    /// <summary>The height of a large survey is no more exact than this.</summary>
    private const double Rounding = 1e-12;

    private double[,]? information = guess;

    public SurfacePoint Here => here;

    public double[,] Information => information ??= surface.Information(here);

    /// <summary>The parameters that the last step moved: those that do not press against a limit.</summary>
    public int[] Free { get; private set; } = [];

    /// <summary>The inverse of the information among some parameters; null unless it is positive definite.</summary>
    public Matrix<double>? InverseAmong(int[] parameters, double damping = 0)
    {
        var among = new double[parameters.Length, parameters.Length];
        foreach (var (row, one) in parameters.Index())
        {
            foreach (var (column, other) in parameters.Index())
            {
                among[row, column] = Information[one, other] + (row == column ? damping : 0);
            }
        }

        return parameters.Length > 0 ? SymmetricMatrix.Inverse(among) : null;
    }

    public NewtonStep? Solve(double damping)
    {
        Free = Array.FindAll(surface.Fitted, parameter => !Presses(parameter, here.Gradient[parameter]));
        while (InverseAmong(Free, damping) is { } inverse)
        {
            var gradient = Vector<double>.Build.DenseOfEnumerable(Free.Select(parameter => here.Gradient[parameter]));
            var moves = new double[here.Point.Length];
            foreach (var (parameter, move) in Free.Zip(inverse * gradient))
            {
                moves[parameter] = move;
            }

            // A parameter at its limit can be pushed outward by the others, though its own slope leads inward.
            int[] unhindered = Array.FindAll(Free, parameter => !Presses(parameter, moves[parameter]));
            if (unhindered.Length == Free.Length)
            {
                return new NewtonStep(moves, here.Gradient, damping);
            }

            Free = unhindered;
        }

        return null;
    }

    public SurfaceFoothold After(NewtonStep step, int halvings)
    {
        var there = surface.At(step.EndWithin(here.Point, halvings, Free, surface.Limits));
        bool wentWell = passesGuessOn && halvings == 0 && !step.IsDamped;
        return new SurfaceFoothold(surface, there, wentWell ? GuessAt(there) : null, passesGuessOn);
    }

    public bool Accepts(SurfaceFoothold there) => there.Here.Height >= here.Height - Rounding;

    private bool Presses(int parameter, double direction) =>
        surface.Limits[parameter].Block(here.Point[parameter], direction);

    /// <summary>
    /// The information here, changed as little as will explain the gradient there (the update of Broyden, Fletcher,
    /// Goldfarb and Shanno). It is null if the surface curved the wrong way.
    /// </summary>
    private double[,]? GuessAt(SurfacePoint there)
    {
        var step = Vector<double>.Build.Dense(here.Point.Length);
        var fall = Vector<double>.Build.Dense(here.Point.Length);
        foreach (int parameter in surface.Fitted)
        {
            step[parameter] = there.Point[parameter] - here.Point[parameter];
            fall[parameter] = here.Gradient[parameter] - there.Gradient[parameter];
        }

        var matrix = Matrix<double>.Build.DenseOfArray(Information);
        var foreseen = matrix * step;
        if (fall * step <= 0 || foreseen * step <= 0)
        {
            return null;
        }

        var learnt = fall.OuterProduct(fall) / (fall * step);
        var forgotten = foreseen.OuterProduct(foreseen) / (foreseen * step);
        return (matrix + learnt - forgotten).ToArray();
    }
}
