namespace Birthspan;

/// <summary>The maximum of a regression's likelihood, and which of its parameters the data settle.</summary>
internal sealed class Maximum
{
    /// <summary>
    /// A parameter on its way to infinity moves by about 1 at each step, while the likelihood stands still. One that
    /// moves by more than this at the last step is taken to be on that way.
    /// </summary>
    private const double RunawayStep = 0.01;

    private readonly FreeLikelihood top;

    private Maximum(FreeLikelihood top, double[] estimates, Fate[] fates)
    {
        this.top = top;
        Estimates = estimates;
        Fates = fates;
    }

    /// <summary>The likelihood within one last, negligible step of the estimates.</summary>
    public Likelihood Likelihood => top.Likelihood;

    public double[] Estimates { get; }

    /// <summary>The parameters that were fitted. Of each collinear set, one was held still.</summary>
    public int[] Free => top.Free;

    public Fate[] Fates { get; }

    /// <summary>Fits every parameter that the information at the start can tell from the others.</summary>
    /// <param name="start">The likelihood where the climb begins.</param>
    /// <param name="eventWeight">The weight of all the events, which sets the likelihood's scale.</param>
    /// <param name="cancellation">Ends the climb.</param>
    public static Maximum Find(Likelihood start, double eventWeight, CancellationToken cancellation)
    {
        int parameters = start.Parameters.Length;
        var fates = new Fate[parameters];
        var whole = new FreeLikelihood(start, [.. Enumerable.Range(0, parameters)], eventWeight);
        return Find(Collinearity.HoldDependent(whole, fates), fates, cancellation);
    }

    /// <summary>Fits the parameters that an earlier fit has left free, given the fates of all so far.</summary>
    public static Maximum Find(FreeLikelihood start, IReadOnlyList<Fate> fatesSoFar, CancellationToken cancellation)
    {
        Fate[] fates = [.. fatesSoFar];
        if (start.Free.Length == 0)
        {
            return new Maximum(start, start.Likelihood.Parameters, fates);
        }

        var (top, lastStep) = Newton.Climb(start, RulesFor(start.EventWeight), cancellation);
        if (lastStep is null)
        {
            fates = Array.ConvertAll(fates, fate => fate == Fate.Estimated ? Fate.NotConverged : fate);
            return new Maximum(top, start.Likelihood.Parameters, fates);
        }

        foreach (int parameter in top.Free)
        {
            if (fates[parameter] == Fate.Estimated && Math.Abs(lastStep.Moves[parameter]) > RunawayStep)
            {
                fates[parameter] = Fate.Separated;
            }
        }

        // Parameters that could be told apart at the start may lie on a ridge at the top.
        return new Maximum(Collinearity.HoldDependent(top, fates), top.ParametersAfter(lastStep, share: 1), fates);
    }

    /// <summary>The estimates as constants, which have no error.</summary>
    public Linearized[] WithoutErrors() => Array.ConvertAll(Estimates, estimate => (Linearized)estimate);

    /// <summary>The estimates, of which the free ones carry the sandwich's errors.</summary>
    /// <param name="scores">Totals whose first cells are the parameters' scores.</param>
    public Linearized[] WithErrors(Totals scores)
    {
        var parameters = WithoutErrors();
        if (Free.Length == 0)
        {
            return parameters;
        }

        double[] freeEstimates = Array.ConvertAll(Free, parameter => Estimates[parameter]);
        Linearized[] freeScores = Array.ConvertAll(Free, parameter => scores[parameter]);
        var fitted = Sandwich.Parameters(freeEstimates, top.Information(), freeScores);
        foreach (var (place, parameter) in Free.Index())
        {
            parameters[parameter] = fitted?[place] ?? Linearized.None(Status.NotIdentified);
        }

        return parameters;
    }

    /// <summary>
    /// The derivatives are exact, so a failed step has only overshot, and is halved. Flat steps end the climb
    /// however long they are, since that is how a parameter runs to infinity.
    /// </summary>
    private static NewtonRules RulesFor(double eventWeight) =>
        new()
        {
            MostSteps = 100,
            MostDamping = 1e5,
            MostHalvings = 29,
            NegligibleStep = 1e-7,
            FlatSteps = 3,
            FlatGain = 1e-9 * eventWeight,
        };
}
