namespace Birthspan;

/// <summary>One model fitted to one group. Its parameters are the pieces' log rates, the terms, and a cure model's intercept and terms again.</summary>
internal sealed class HazardFit
{
    /// <summary>The log odds of going on from which a cure model starts: about 0.9.</summary>
    private const double UsualLogOdds = 2;

    private readonly Maximum maximum;

    /// <summary>Fits the model; from an earlier fit's estimates, if one is given and all went well with it.</summary>
    public HazardFit(HazardModel model, ExitTable table, Classes breaks, HazardFit? near = null)
    {
        (Model, Table) = (model, table);
        Pieces = model == HazardModel.Cox ? null : new(breaks, table);
        double births = table.BirthWeight.Sum();
        double[]? known = near is { HasBaseline: true } ? near.maximum.Estimates : null;
        maximum = new(
            Pieces is null
                ? new CoxLikelihood(table, known ?? new double[Terms.Count])
                : new PiecewiseLikelihood(
                    table,
                    Pieces,
                    known?[..Intercept] ?? [.. Pieces.CrudeLogRates(table), .. new double[Terms.Count]]
                ),
            births
        );
        Fates = maximum.Fates;
        if (model == HazardModel.Cure)
        {
            // Terms that depend on one another in the timing do so in the odds too, with the intercept in place of the baseline.
            Fates =
            [
                .. Fates,
                Fates.Take(FirstTerm).Contains(Fate.Collinear) ? Fate.Collinear : Fate.Estimated,
                .. Fates[FirstTerm..],
            ];
            int[] free =
            [
                .. maximum.Free,
                Intercept,
                .. maximum.Free.Where(at => at >= FirstTerm).Select(at => at + Terms.Count + 1),
            ];
            Fate[] before = [.. Fates];
            var start = new PiecewiseLikelihood(
                table,
                Pieces!,
                known ?? [.. maximum.Estimates, UsualLogOdds, .. new double[Terms.Count]]
            );
            maximum = new(start, births, (births > 0 ? free : [], Fates));
            Fates = maximum.Fates;
            Unsettled =
            [
                .. Enumerable
                    .Range(0, Fates.Length)
                    .Where(at =>
                        Fates[at] == Fate.Separated
                        || (Fates[at] is Fate.Collinear or Fate.Absent && before[at] == Fate.Estimated)
                    ),
            ];
        }

        HasBirths = births > 0;
    }

    public HazardModel Model { get; }

    public ExitTable Table { get; }

    /// <summary>Null for a Cox model.</summary>
    public Pieces? Pieces { get; }

    public Likelihood Likelihood => maximum.Likelihood;

    public IReadOnlyList<Term> Terms => Table.Design.Terms;

    public int FirstTerm => Pieces?.Count ?? 0;

    /// <summary>The place of a cure model's intercept; its terms follow.</summary>
    public int Intercept => FirstTerm + Terms.Count;

    /// <summary>Whether the hazard of a woman with every term at 0 is settled.</summary>
    public bool HasBaseline =>
        HasBirths
        && Unsettled.Length == 0
        && Enumerable
            .Range(0, Fates.Length)
            .All(at =>
                Fates[at] == Fate.Estimated || (Fates[at] == Fate.Absent && TermAt(at) is not { IsLinear: true })
            );

    private bool HasBirths { get; }

    private Fate[] Fates { get; }

    /// <summary>The parameters of a cure model that run away or lie on a ridge. If there are any, none of it is identified.</summary>
    private int[] Unsettled { get; } = [];

    /// <summary>The parameters, each with the reason if it has no value. Given the totals of their scores, they carry the sandwich's errors.</summary>
    public Linearized[] Parameters(Totals? scores)
    {
        var parameters = Array.ConvertAll(maximum.Estimates, estimate => (Linearized)estimate);
        int[] free = maximum.Free;
        if (scores is not null && free.Length > 0)
        {
            var fitted = Sandwich.Parameters(
                [.. free.Select(at => maximum.Estimates[at])],
                maximum.Information(),
                [.. free.Select(at => scores[at])]
            );
            for (int place = 0; place < free.Length; place++)
            {
                parameters[free[place]] = fitted?[place] ?? Linearized.None(Status.NotIdentified);
            }
        }

        return
        [
            .. parameters.Select(
                (value, at) =>
                    Fates[at] == Fate.NotConverged
                        ? Linearized.None(Status.NotConverged)
                        : value.If(
                            Fates[at] == Fate.Estimated && HasBirths && Unsettled.Length == 0,
                            Status.NotIdentified
                        )
            ),
        ];
    }

    /// <summary>What the standardised terms add to a linear predictor when every term's own value is 0.</summary>
    public Linearized AtZero(Linearized[] parameters, int first) =>
        Linearized.Sum(
            Terms
                .Index()
                .Where(term => term.Item.IsLinear)
                .Select(term =>
                    parameters[first + term.Index] * (-term.Item.Standard.Centre / term.Item.Standard.Scale)
                )
        );

    /// <summary>Why a baseline has no value.</summary>
    public Linearized NoBaseline() =>
        Linearized.None(Fates.Contains(Fate.NotConverged) ? Status.NotConverged : Status.NotIdentified);

    /// <summary>What went wrong, as sentences that name the terms.</summary>
    public IEnumerable<string> Troubles()
    {
        if (!HasBirths)
        {
            yield return "No interval ends in a birth, so there is nothing to fit.";
            yield break;
        }

        if (Fates.Contains(Fate.NotConverged))
        {
            yield return "The fit did not converge, and gives no coefficients. Try fewer terms, or fewer pieces.";
            yield break;
        }

        if (Unsettled.Length > 0)
        {
            yield return $"The cure model is not identified: the data do not settle {Names(Unsettled)}. Either the share who go on runs to 1 or 0, "
                + "or stopping cannot be told from long waits. Try a larger --months, fewer terms, or --model piecewise.";
            yield break;
        }

        foreach (
            var same in Enumerable
                .Range(FirstTerm, Terms.Count)
                .GroupBy(at => Fates[at] == Fate.Absent && TermAt(at)!.IsLinear ? Fate.Collinear : Fates[at])
        )
        {
            string cause = same.Key switch
            {
                Fate.Absent => "there is no such interval at risk.",
                Fate.Collinear =>
                    "each is collinear, being constant or fixed by the other terms. Leave out a covariate that repeats another, or that --by or --where holds still.",
                _ =>
                    "separation drives each to infinity, as when a group or its reference has no births. Merge that group with another, or leave it out with --where.",
            };
            if (same.Key != Fate.Estimated)
            {
                yield return $"There is no coefficient for {Names(same)}: {cause}";
            }
        }
    }

    private Term? TermAt(int parameter) =>
        parameter < FirstTerm || parameter == Intercept
            ? null
            : Terms[parameter - (parameter < Intercept ? FirstTerm : Intercept + 1)];

    private string Names(IEnumerable<int> parameters) =>
        Wording.List(
            parameters
                .Select(at => TermAt(at)?.Key.Code ?? (at == Intercept ? "the intercept" : "the baseline"))
                .Distinct()
        );
}
