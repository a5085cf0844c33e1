namespace Birthspan;

/// <summary>The maximum of a regression's likelihood, and which of its parameters the data settle.</summary>
internal sealed class Maximum
{
    /// <summary>
    /// A parameter on its way to infinity moves by about 1 at each step, while the likelihood stands still. One that
    /// moves by more than this at the last step is taken to be on that way.
    /// </summary>
    private const double RunawayStep = 0.01;

    /// <summary>A climb that has taken a parameter this far, and has not settled, is on that way too.</summary>
    private const double RunawaySize = 50;

    /// <summary>A step that gains less than this share of the events' weight is flat.</summary>
    private const double FlatShare = 1e-9;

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
            return new Maximum(top, start.Likelihood.Parameters, FatesOfFailure(top, fates));
        }

        int[] runaways = Array.FindAll(top.Free, parameter => Math.Abs(lastStep.Moves[parameter]) > RunawayStep);
        MarkSeparated(fates, runaways);

        // Parameters that could be told apart at the start may lie on a ridge at the top.
        var settled = Collinearity.HoldDependent(top, fates);
        if (runaways.Length > 0)
        {
            MarkSeparated(fates, LeftWithoutRecords(settled));
        }

        return new Maximum(settled, top.ParametersAfter(lastStep, share: 1), fates);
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

    private static void MarkSeparated(Fate[] fates, IEnumerable<int> parameters)
    {
        foreach (int parameter in parameters.Where(parameter => fates[parameter] == Fate.Estimated))
        {
            fates[parameter] = Fate.Separated;
        }
    }

    /// <summary>Where a quantity divides the outcomes exactly, the steps run out before the climb goes flat.</summary>
    private static Fate[] FatesOfFailure(FreeLikelihood reached, Fate[] fates)
    {
        double[] parameters = reached.Likelihood.Parameters;
        MarkSeparated(fates, reached.Free.Where(parameter => Math.Abs(parameters[parameter]) > RunawaySize));
        return Array.ConvertAll(fates, fate => fate == Fate.Estimated ? Fate.NotConverged : fate);
    }

    /// <summary>The parameters that rest only on records which separation has taken out of the likelihood.</summary>
    /// <remarks>
    /// If neither a group nor its reference has an event, both run to a risk of 0 together, and their ratio stands
    /// still at any value. What is left of its information is then no more than the gain of a flat step.
    /// </remarks>
    private static IEnumerable<int> LeftWithoutRecords(FreeLikelihood top)
    {
        const double Margin = 10;
        if (top.Free.Length == 0 || SymmetricMatrix.Inverse(top.Information()) is not { } inverse)
        {
            return top.Free;
        }

        return top.Free.Where((_, at) => 1 / inverse[at, at] < Margin * FlatShare * top.EventWeight);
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
            FlatGain = FlatShare * eventWeight,
        };
}
