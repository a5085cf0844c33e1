namespace Birthspan;

/// <summary>A regression's likelihood as a function of some of its parameters, with the others held still.</summary>
/// <param name="Likelihood">The likelihood at one point.</param>
/// <param name="Free">The places of the parameters that may move.</param>
/// <param name="EventWeight">The weight of all the events, which sets the likelihood's scale.</param>
internal sealed record FreeLikelihood(Likelihood Likelihood, int[] Free, double EventWeight) : IFoothold<FreeLikelihood>
{
    /// <summary>No parameter moves further than this in one step, so that no exponential overflows.</summary>
    private const double LongestStep = 5;

    /// <summary>The share of the log-likelihood that may be lost to rounding alone.</summary>
    private const double Rounding = 1e-11;

    /// <summary>For each unit of weight, the magnitude by which a parameter with no information is damped.</summary>
    private const double LeastMagnitude = 1e-9;

    /// <summary>The information of the free parameters, with a share of its magnitude added to its diagonal.</summary>
    public double[,] Information(double damping = 0)
    {
        var information = new double[Free.Length, Free.Length];
        for (int a = 0; a < Free.Length; a++)
        {
            // Only the upper half is read, so that rounding cannot spoil the symmetry.
            for (int b = 0; b < Free.Length; b++)
            {
                information[a, b] = Likelihood.Information[Free[Math.Min(a, b)], Free[Math.Max(a, b)]];
            }

            information[a, a] += damping * (Likelihood.Magnitude[Free[a]] + (LeastMagnitude * EventWeight));
        }

        return information;
    }

    public NewtonStep? Solve(double damping)
    {
        if (SymmetricMatrix.Inverse(Information(damping)) is not { } inverse)
        {
            return null;
        }

        var moves = new double[Likelihood.Parameters.Length];
        for (int a = 0; a < Free.Length; a++)
        {
            for (int b = 0; b < Free.Length; b++)
            {
                moves[Free[a]] += inverse[a, b] * Likelihood.Gradient[Free[b]];
            }
        }

        return moves.All(double.IsFinite) ? new NewtonStep(moves, Likelihood.Gradient, damping) : null;
    }

    public FreeLikelihood After(NewtonStep step, int halvings)
    {
        double safeShare = Math.Min(1, LongestStep / step.Length);
        double share = Math.ScaleB(safeShare, -halvings);
        return this with { Likelihood = Likelihood.At(ParametersAfter(step, share)) };
    }

    public bool Accepts(FreeLikelihood there)
    {
        double floor = Likelihood.Logarithm - (Rounding * (Math.Abs(Likelihood.Logarithm) + EventWeight));
        return double.IsFinite(there.Likelihood.Logarithm) && there.Likelihood.Logarithm >= floor;
    }

    /// <summary>All the parameters, after a share of a step.</summary>
    public double[] ParametersAfter(NewtonStep step, double share) =>
        [.. Likelihood.Parameters.Zip(step.Moves, (value, move) => value + (share * move))];
}
