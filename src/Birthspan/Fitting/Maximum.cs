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
    /// <param name="held">The parameters that stay as they are.</param>
    /// <param name="cancellation">Ends the climb.</param>
    public static Maximum Find(
        Likelihood start,
        double eventWeight,
        IEnumerable<int> held,
        CancellationToken cancellation
    )
    {
        int parameters = start.Parameters.Length;
        var fates = new Fate[parameters];
        var whole = new FreeLikelihood(start, [.. Enumerable.Range(0, parameters).Except(held)], eventWeight);
        return Find(Collinearity.HoldDependent(whole, fates), fates, cancellation);
    }

    /// <inheritdoc cref="Find(Likelihood, double, IEnumerable{int}, CancellationToken)"/>
    public static Maximum Find(Likelihood start, double eventWeight, CancellationToken cancellation) =>
        Find(start, eventWeight, held: [], cancellation);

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

    /// <summary>The scores of some held parameters, less the part that fitting the free ones takes up.</summary>
    /// <returns>Null if the information of the free ones is singular.</returns>
    public Linearized[]? ScoresBeyondFit(int[] held, Totals scores)
    {
        var beyond = Array.ConvertAll(held, parameter => scores[parameter]);
        if (Free.Length == 0)
        {
            return beyond;
        }

        if (SymmetricMatrix.Inverse(top.Information()) is not { } inverse)
        {
            return null;
        }

        foreach (var (a, free) in Free.Index())
        {
            var step = Linearized.Sum(Free.Select((other, b) => inverse[a, b] * scores[other]));
            foreach (var (place, parameter) in held.Index())
            {
                beyond[place] -= Likelihood.Information[Math.Min(free, parameter), Math.Max(free, parameter)] * step;
            }
        }

        return beyond;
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
