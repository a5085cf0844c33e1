namespace Birthspan;

/// <summary>
/// The piecewise exponential model (Holford 1980), alone or as the timing of those who go on in a mixture
/// (Farewell 1982).
/// </summary>
/// <remarks>
/// <para>
/// The parameters are the pieces' log rates and then β. A mixture adds γ₀ and γ, which give the log odds of π, the
/// share who ever go on. With H the integrated hazard, the chance that a woman will go on, given her exit, is
/// u = π·exp(−H)/(1 − π + π·exp(−H)). After a birth, or with no mixture, u is 1.
/// </para>
/// <para>
/// Each score is observed less expected. Take pieces from months 0 and 12 with the rates 0.02 and 0.05, and a woman
/// with x = 1 and exp(β) = 2 who leaves in month 19. She has lived 12 and 7.5 months in them, so
/// H = 0.48 + 0.75 = 1.23. If she is still waiting and π = 0.8, then u = 0.539.
/// <code>
/// score of     a birth      waiting, no mixture    waiting, in the mixture
/// piece 1        −0.48            −0.48              −0.48u = −0.259
/// piece 2      1 − 0.75           −0.75              −0.75u = −0.404
/// β            1 − 1.23           −1.23              −1.23u = −0.663
/// γ₀ and γ     1 − π                                  u − π = −0.261
/// </code>
/// </para>
/// <para>
/// A row of the design meets β only through xβ, and γ only through the log odds. So its exits' derivatives are summed
/// in those few local terms (<see cref="LocalDerivatives"/>), and spread over the parameters once.
/// </para>
/// </remarks>
internal sealed class PiecewiseLikelihood : HazardLikelihood
{
    private readonly ExitTable table;
    private readonly Pieces pieces;
    private readonly bool isMixture;
    private readonly double[] rates;

    /// <summary>The place of γ₀ among the parameters.</summary>
    private readonly int intercept;

    /// <summary>For each exit, the integrated baseline hazard.</summary>
    private readonly double[] hazardTo;

    public PiecewiseLikelihood(ExitTable table, Pieces pieces, double[] parameters)
        : base(parameters)
    {
        this.table = table;
        this.pieces = pieces;
        intercept = pieces.Count + table.Design.Terms.Count;
        isMixture = parameters.Length > intercept;
        rates = [.. pieces.Births.Select((births, piece) => births > 0 ? Math.Exp(parameters[piece]) : 0)];
        hazardTo = IntegrateBaseline();

        int size = parameters.Length;
        var sums = new DerivativeSums(table.Sum(DerivativeSums.LengthFor(size), AddRows), size);
        Logarithm = sums.Logarithm;
        for (int a = 0; a < size; a++)
        {
            var line = sums.InformationOf(a);
            Gradient[a] = sums.GradientOf(a);
            Magnitude[a] = Math.Abs(line[a]);
            for (int b = 0; b < size; b++)
            {
                Information[a, b] = line[b];
            }
        }
    }

    public override Likelihood At(double[] other) => new PiecewiseLikelihood(table, pieces, other);

    public override void AddScores(ReadOnlySpan<Stretch> stretches, Span<double> score)
    {
        Span<Entry> buffer = stackalloc Entry[table.Design.Width];
        foreach (var stretch in stretches)
        {
            AddScore(stretch, table.Design.Row(stretch.Row, buffer), score);
        }
    }

    private static double Logistic(double logOdds) => 1 / (1 + Math.Exp(-logOdds));

    /// <summary>ln(1 + eˣ), without overflow.</summary>
    private static double Softplus(double x) => Math.Max(x, 0) + Math.Log(1 + Math.Exp(-Math.Abs(x)));

    private void AddScore(Stretch stretch, ReadOnlySpan<Entry> row, Span<double> score)
    {
        double weight = stretch.Weight;
        double risk = Math.Exp(Predictor(row, first: pieces.Count));
        double hazard = risk * hazardTo[stretch.Exit];
        double logOdds = LogOdds(row);
        bool isBirth = Exit.IsBirth(stretch.Exit);
        double births = isBirth ? 1 : 0;
        double goesOn = isMixture && !isBirth ? Logistic(logOdds - hazard) : 1;

        var times = pieces.TimesTo(stretch.Exit);
        for (int piece = 0; piece < times.Length; piece++)
        {
            score[piece] -= weight * goesOn * risk * rates[piece] * times[piece];
        }

        score[times.Length - 1] += weight * births;
        AddToTerms(row, weight * (births - (goesOn * hazard)), score[pieces.Count..]);
        if (isMixture)
        {
            double excess = weight * (goesOn - Logistic(logOdds));
            score[intercept] += excess;
            AddToTerms(row, excess, score[(intercept + 1)..]);
        }
    }

    private double LogOdds(ReadOnlySpan<Entry> row) =>
        isMixture ? Parameters[intercept] + Predictor(row, first: intercept + 1) : 0;

    private double[] IntegrateBaseline()
    {
        var hazards = new double[Exit.CountIn(table.Design.Months)];
        for (int exit = 0; exit < hazards.Length; exit++)
        {
            var times = pieces.TimesTo(exit);
            for (int piece = 0; piece < times.Length; piece++)
            {
                hazards[exit] += rates[piece] * times[piece];
            }
        }

        return hazards;
    }

    private void AddRows(int from, int to, double[] flatSums)
    {
        var sums = new DerivativeSums(flatSums, Parameters.Length);
        var local = new LocalDerivatives(pieces.Count, intercept, isMixture);
        Span<Entry> buffer = stackalloc Entry[table.Design.Width];
        for (int at = from; at < to; at++)
        {
            if (table.CellsOf(at).IsEmpty)
            {
                continue;
            }

            var row = table.Design.Row(at, buffer);
            local.Clear();
            sums.Logarithm += AddExits(table.CellsOf(at), row, local);
            local.SpreadOver(row, sums);
        }
    }

    /// <summary>Adds the derivatives of one row's exits, and gives their log-likelihood.</summary>
    private double AddExits(ReadOnlySpan<ExitCell> cells, ReadOnlySpan<Entry> row, LocalDerivatives local)
    {
        double predictor = Predictor(row, first: pieces.Count);
        double risk = Math.Exp(predictor);
        double logOdds = LogOdds(row);
        double shareGoingOn = isMixture ? Logistic(logOdds) : 1;
        double shareStopping = isMixture ? Logistic(-logOdds) : 0;
        double logShareGoingOn = isMixture ? -Softplus(-logOdds) : 0;

        double logarithm = 0;
        foreach (var (weight, exit) in cells)
        {
            var times = pieces.TimesTo(exit);
            double hazard = risk * hazardTo[exit];
            double goesOn = 1;
            if (Exit.IsBirth(exit))
            {
                // The likelihood is π × rate × risk × exp(−H).
                int piece = times.Length - 1;
                logarithm += weight * (logShareGoingOn + Parameters[piece] + predictor - hazard);
                local.AddBirths(piece, weight);
            }
            else if (isMixture)
            {
                // It is 1 − π + π × exp(−H).
                logarithm += weight * (logShareGoingOn - logOdds + Softplus(logOdds - hazard));
                goesOn = Logistic(logOdds - hazard);
            }
            else
            {
                // It is exp(−H).
                logarithm -= weight * hazard;
            }

            local.AddExposure(weight * goesOn, risk, rates, times, hazard);
            local.AddProgression(weight, goesOn, shareGoingOn, shareStopping);
            if (goesOn < 1)
            {
                local.TakeAwayDoubt(weight * goesOn * (1 - goesOn));
            }
        }

        return logarithm;
    }
}
