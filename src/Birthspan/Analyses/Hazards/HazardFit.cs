namespace Birthspan;

/// <summary>One model fitted to one group.</summary>
/// <remarks>
/// Its parameters are the pieces' log rates, if it has pieces, and then the terms. A cure model goes on with the
/// intercept of its odds, and the terms again.
/// </remarks>
internal sealed class HazardFit : Fit
{
    /// <summary>The log odds of going on from which a cure model starts: a share of about 0.9.</summary>
    private const double UsualLogOdds = 2;

    private readonly double birthWeight;
    private readonly Maximum maximum;
    private readonly Message noEvents;

    /// <summary>Fits the model; from an earlier fit's estimates, if one is given and all went well with it.</summary>
    public HazardFit(HazardForm form, ExitTable table, FitStart start, CancellationToken cancellation)
    {
        Model = form.Model;
        Table = table;
        Pieces = Model == HazardModel.Cox ? null : new Pieces(new Classes(form.Breaks), table);
        birthWeight = table.BirthWeight.Sum();
        noEvents = form.NoEvents;

        double[]? known = start.Near is HazardFit { HasBaseline: true } near ? near.maximum.Estimates : null;
        maximum = Maximum.Find(
            TimingStart(known),
            birthWeight,
            start.Held.Select(term => FirstTerm + term),
            cancellation
        );
        if (Model == HazardModel.Cure)
        {
            Fate[] fatesBefore = MixtureFates(timing: maximum);
            maximum = Maximum.Find(MixtureStart(timing: maximum, known), fatesBefore, cancellation);
            Unsettled = [.. Enumerable.Range(0, Fates.Count).Where(at => IsUnsettled(fatesBefore[at], Fates[at]))];
        }
    }

    public HazardModel Model { get; }

    public ExitTable Table { get; }

    /// <summary>Null for a Cox model.</summary>
    public Pieces? Pieces { get; }

    public HazardLikelihood Likelihood => (HazardLikelihood)maximum.Likelihood;

    public override Maximum Maximum => maximum;

    public override ModelTerms Design => Table.Design.Formula;

    public override IReadOnlyList<Term> Terms => Table.Design.Terms;

    public override int FirstTerm => Pieces?.Count ?? 0;

    public override Message? Trouble
    {
        get
        {
            if (!HasBirths)
            {
                return noEvents;
            }

            return Unsettled.Count == 0 ? null : HazardMethods.CureNotIdentified(Unsettled.Select(NameOf).Distinct());
        }
    }

    /// <summary>The place of a cure model's intercept.</summary>
    public int Intercept => FirstTerm + Terms.Count;

    /// <summary>The place of the first term of a cure model's odds.</summary>
    public int FirstOddsTerm => Intercept + 1;

    /// <summary>
    /// The parameters of a cure model that run away or lie on a ridge. If there are any, none of it is identified.
    /// </summary>
    public IReadOnlyList<int> Unsettled { get; } = [];

    public bool HasBirths => birthWeight > 0;

    /// <summary>Whether the hazard of a woman with every term at 0 is settled.</summary>
    public bool HasBaseline => IsIdentified && Enumerable.Range(0, Fates.Count).All(LeavesBaselineSettled);

    private bool IsIdentified => HasBirths && Unsettled.Count == 0;

    /// <summary>What the standardised terms add to the log hazard when every term's own value is 0.</summary>
    public Linearized LogRiskAtZero(Linearized[] parameters) => Design.AtZero(parameters.AsSpan(FirstTerm));

    /// <summary>A cure model's log odds of going on when every term's own value is 0.</summary>
    public Linearized LogOddsAtZero(Linearized[] parameters) =>
        parameters[Intercept] + Design.AtZero(parameters.AsSpan(FirstOddsTerm));

    /// <summary>Why a baseline has no value.</summary>
    public Linearized NoBaseline() => Linearized.None(HasConverged ? Status.NotIdentified : Status.NotConverged);

    /// <summary>The term to which a parameter belongs; null for a piece's rate or the intercept.</summary>
    public Term? TermAt(int parameter)
    {
        if (parameter < FirstTerm || parameter == Intercept)
        {
            return null;
        }

        int first = parameter < Intercept ? FirstTerm : FirstOddsTerm;
        return Terms[parameter - first];
    }

    /// <summary>Whether a parameter ran away in the mixture, or lost its footing only there.</summary>
    private static bool IsUnsettled(Fate before, Fate after) =>
        after == Fate.Separated || (before == Fate.Estimated && after is Fate.Collinear or Fate.Absent);

    /// <summary>A group or a piece that nobody is in does no harm. A quantity with no coefficient does.</summary>
    private bool LeavesBaselineSettled(int parameter) =>
        Fates[parameter] switch
        {
            Fate.Estimated => true,
            Fate.Absent => TermAt(parameter) is not { IsLinear: true },
            _ => false,
        };

    private string NameOf(int parameter) =>
        TermAt(parameter)?.Key.Code ?? (parameter == Intercept ? "the intercept" : "the baseline");

    /// <summary>Where the fit of the hazard alone begins. A cure model is first fitted as if nobody stopped.</summary>
    private HazardLikelihood TimingStart(double[]? known)
    {
        var noEffects = new double[Terms.Count];
        if (Pieces is null)
        {
            return new CoxLikelihood(Table, known ?? noEffects);
        }

        return new PiecewiseLikelihood(Table, Pieces, known?[..Intercept] ?? [.. Pieces.CrudeLogRates(), .. noEffects]);
    }

    /// <summary>
    /// Terms that depend on one another in the timing do so in the odds too, with the intercept for the baseline.
    /// </summary>
    private Fate[] MixtureFates(Maximum timing)
    {
        Fate[] ofPieces = timing.Fates[..FirstTerm];
        Fate[] ofTerms = timing.Fates[FirstTerm..];
        Fate ofIntercept = ofPieces.Contains(Fate.Collinear) ? Fate.Collinear : Fate.Estimated;
        return [.. ofPieces, .. ofTerms, ofIntercept, .. ofTerms];
    }

    /// <summary>Where the fit of the mixture begins. A term is free in the odds if it is free in the timing.</summary>
    private FreeLikelihood MixtureStart(Maximum timing, double[]? known)
    {
        var freeTerms = timing.Free.Where(at => at >= FirstTerm).Select(at => at - FirstTerm);
        int[] free = [.. timing.Free, Intercept, .. freeTerms.Select(term => FirstOddsTerm + term)];
        double[] start = known ?? [.. timing.Estimates, UsualLogOdds, .. new double[Terms.Count]];
        return new FreeLikelihood(new PiecewiseLikelihood(Table, Pieces!, start), HasBirths ? free : [], birthWeight);
    }
}
