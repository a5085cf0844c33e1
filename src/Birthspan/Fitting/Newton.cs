namespace Birthspan;

/// <summary>Newton's method for the maximum of a log-likelihood.</summary>
/// <remarks>
/// <para>
/// A step solves information × step = gradient, which leads straight to the top if the surface is a quadratic. Two
/// things go wrong far from the top. The surface may not be concave, so that the step leads downhill: then the
/// information's diagonal is raised until it is (Marquardt 1963). Or the step may overshoot: then it is halved, or
/// damped further, as the <see cref="NewtonRules"/> say.
/// </para>
/// <para>Math.NET's optimisers give no Hessian, and throw on the plateaus that mixtures have.</para>
/// </remarks>
internal static class Newton
{
    private const double LeastDamping = 1e-9;
    private const double DampingFactor = 10;

    /// <summary>Climbs until it settles, can find no way up, or has used all its steps.</summary>
    public static Ascent<T> Climb<T>(T start, NewtonRules rules, CancellationToken cancellation)
        where T : class, IFoothold<T>
    {
        T here = start;
        int flatSteps = 0;
        for (int taken = 0; taken < rules.MostSteps; taken++)
        {
            cancellation.ThrowIfCancellationRequested();
            T? next = null;
            foreach (var step in UphillSteps(here, rules))
            {
                flatSteps = rules.IsFlat(step) ? flatSteps + 1 : 0;
                if (step.Length < rules.NegligibleStep || flatSteps == rules.FlatSteps)
                {
                    return new Ascent<T>(here, LastStep: step);
                }

                next = TryStep(here, step, rules);
                if (next is not null || !rules.DampsFailedSteps)
                {
                    break;
                }
            }

            if (next is null)
            {
                break;
            }

            here = next;
        }

        return new Ascent<T>(here, LastStep: null);
    }

    /// <summary>The steps that set off uphill, the least damped first. Each is solved only if it is wanted.</summary>
    private static IEnumerable<NewtonStep> UphillSteps<T>(T here, NewtonRules rules)
        where T : class, IFoothold<T>
    {
        double damping = 0;
        while (damping <= rules.MostDamping)
        {
            if (here.Solve(damping) is { } step)
            {
                yield return step;
            }

            damping = Math.Max(LeastDamping, DampingFactor * damping);
        }
    }

    /// <summary>The end of the step, or of its half, its quarter and so on; null if none of those will do.</summary>
    private static T? TryStep<T>(T here, NewtonStep step, NewtonRules rules)
        where T : class, IFoothold<T>
    {
        for (int halvings = 0; halvings <= rules.MostHalvings; halvings++)
        {
            T there = here.After(step, halvings);
            if (here.Accepts(there))
            {
                return there;
            }
        }

        return null;
    }
}

/// <summary>A log-likelihood at one point, as <see cref="Newton"/>'s method needs to know it.</summary>
internal interface IFoothold<T>
    where T : class, IFoothold<T>
{
    /// <summary>The step from here, with the information's diagonal raised; null unless it sets off uphill.</summary>
    NewtonStep? Solve(double damping);

    /// <summary>Where a step leads once it has been cut to a safe length, and then halved so many times.</summary>
    T After(NewtonStep step, int halvings);

    /// <summary>Whether the likelihood is high enough at another point to move there.</summary>
    bool Accepts(T there);
}

/// <summary>Where a climb ended.</summary>
/// <param name="Foothold">The last point that it stood on.</param>
/// <param name="LastStep">The step from there that was too slight to test; null if the climb did not settle.</param>
internal readonly record struct Ascent<T>(T Foothold, NewtonStep? LastStep);
