namespace Birthspan;

/// <summary>The piecewise exponential model (Holford 1980), alone or as the timing of those who go on in a mixture (Farewell 1982).</summary>
/// <remarks>
/// The parameters are the pieces' log rates, then β, and in the mixture γ₀ and γ. A row of the design meets β only through xβ,
/// and γ only through the log odds of going on, π. So its derivatives are summed in those few local terms, and spread out once.
/// With H the integrated hazard, u is the chance that a woman will go on, given her exit: 1 after a birth or with no mixture,
/// and otherwise π·exp(−H)/(1 − π + π·exp(−H)).
/// </remarks>
internal sealed class PiecewiseLikelihood : Likelihood
{
    private readonly ExitTable table;
    private readonly Pieces pieces;
    private readonly bool isMixture;
    private readonly double[] rates;

    /// <summary>For each exit, the integrated baseline hazard.</summary>
    private readonly double[] hazardTo;

    public PiecewiseLikelihood(ExitTable table, Pieces pieces, double[] parameters)
        : base(parameters)
    {
        (this.table, this.pieces) = (table, pieces);
        isMixture = parameters.Length > Intercept;
        rates = [.. pieces.Births.Select((births, piece) => births > 0 ? Math.Exp(parameters[piece]) : 0)];
        hazardTo = new double[Exit.Kinds * table.Design.Months];
        for (int exit = 0; exit < hazardTo.Length; exit++)
        {
            var times = pieces.TimesTo(exit);
            for (int piece = 0; piece < times.Length; piece++)
            {
                hazardTo[exit] += rates[piece] * times[piece];
            }
        }

        int size = parameters.Length;
        double[] sums = table.Sum((size * (size + 1)) + 1, AddRows);
        Logarithm = sums[^1];
        for (int a = 0; a < size; a++)
        {
            (Gradient[a], Magnitude[a]) = (sums[(a * (size + 1)) + size], Math.Abs(sums[(a * (size + 1)) + a]));
            for (int b = 0; b < size; b++)
            {
                Information[a, b] = sums[(a * (size + 1)) + b];
            }
        }
    }

    /// <summary>The place of γ₀ among the parameters.</summary>
    private int Intercept => pieces.Count + table.Design.Terms.Count;

    /// <summary>The place of xβ among the local terms, after the pieces.</summary>
    private int Timing => pieces.Count;

    /// <summary>The place of the log odds among the local terms.</summary>
    private int Odds => pieces.Count + 1;

    public override Likelihood At(double[] other) => new PiecewiseLikelihood(table, pieces, other);

    public override void AddScore(Stretch stretch, ReadOnlySpan<Entry> row, Span<double> score)
    {
        double r = Math.Exp(Predictor(row, pieces.Count)),
            hazard = r * hazardTo[stretch.Exit],
            birth = Exit.IsBirth(stretch.Exit) ? 1 : 0;
        double odds = LogOdds(row),
            u = isMixture && birth == 0 ? Logistic(odds - hazard) : 1;
        var times = pieces.TimesTo(stretch.Exit);
        for (int piece = 0; piece < times.Length; piece++)
        {
            score[piece] -= stretch.Sign * u * r * rates[piece] * times[piece];
        }

        score[times.Length - 1] += birth;
        Spread(row, birth - (stretch.Sign * u * hazard), score[pieces.Count..]);
        if (isMixture)
        {
            score[Intercept] += u - Logistic(odds);
            Spread(row, u - Logistic(odds), score[(Intercept + 1)..]);
        }
    }

    private static double Logistic(double odds) => 1 / (1 + Math.Exp(-odds));

    /// <summary>ln(1 + eˣ), without overflow.</summary>
    private static double Softplus(double x) => Math.Max(x, 0) + Math.Log(1 + Math.Exp(-Math.Abs(x)));

    private static void Spread(ReadOnlySpan<Entry> row, double amount, Span<double> byTerm)
    {
        foreach (var entry in row)
        {
            byTerm[entry.Term] += amount * entry.Value;
        }
    }

    private double LogOdds(ReadOnlySpan<Entry> row) =>
        isMixture ? Parameters[Intercept] + Predictor(row, Intercept + 1) : 0;

    /// <summary>For each parameter, its line of the information and then its gradient; last of all, the log-likelihood.</summary>
    private void AddRows(int from, int to, double[] sums)
    {
        int size = Parameters.Length,
            locals = Odds + 1;
        Span<Entry> buffer = stackalloc Entry[table.Design.Width];
        var (gradient, information, slope) = (new double[locals], new double[locals, locals], new double[locals]);
        var links = new List<(int Local, int Parameter, double Value)>();
        for (int at = from; at < to; at++)
        {
            if (table.ExitsOf(at).IsEmpty)
            {
                continue;
            }

            var row = table.Design.Row(at, buffer);
            Array.Clear(gradient);
            Array.Clear(information);
            sums[^1] += AddExits(at, row, gradient, information, slope);
            Link(row, links);
            foreach (var a in links)
            {
                var line = sums.AsSpan(a.Parameter * (size + 1), size + 1);
                line[size] += gradient[a.Local] * a.Value;
                foreach (var b in links)
                {
                    line[b.Parameter] +=
                        information[Math.Min(a.Local, b.Local), Math.Max(a.Local, b.Local)] * a.Value * b.Value;
                }
            }
        }
    }

    /// <summary>Lists the derivative of each local term by each parameter that it depends on.</summary>
    private void Link(ReadOnlySpan<Entry> row, List<(int Local, int Parameter, double Value)> links)
    {
        links.Clear();
        for (int piece = 0; piece < pieces.Count; piece++)
        {
            links.Add((piece, piece, 1));
        }

        foreach (var entry in row)
        {
            links.Add((Timing, pieces.Count + entry.Term, entry.Value));
        }

        if (isMixture)
        {
            links.Add((Odds, Intercept, 1));
            foreach (var entry in row)
            {
                links.Add((Odds, Intercept + 1 + entry.Term, entry.Value));
            }
        }
    }

    /// <summary>One row's log-likelihood, with its gradient and the upper half of its information in the local terms.</summary>
    private double AddExits(int at, ReadOnlySpan<Entry> row, double[] gradient, double[,] information, double[] slope)
    {
        var exits = table.ExitsOf(at);
        var weights = table.WeightsOf(at);
        double predictor = Predictor(row, pieces.Count),
            r = Math.Exp(predictor),
            odds = LogOdds(row),
            logarithm = 0;
        double share = isMixture ? Logistic(odds) : 1,
            stopping = isMixture ? Logistic(-odds) : 0,
            logShare = isMixture ? -Softplus(-odds) : 0;
        for (int cell = 0; cell < exits.Length; cell++)
        {
            var times = pieces.TimesTo(exits[cell]);
            double weight = weights[cell],
                hazard = r * hazardTo[exits[cell]],
                u = 1;
            if (Exit.IsBirth(exits[cell]))
            {
                logarithm += weight * (logShare + Parameters[times.Length - 1] + predictor - hazard);
                gradient[times.Length - 1] += weight;
                gradient[Timing] += weight;
            }
            else if (isMixture)
            {
                u = Logistic(odds - hazard);
                logarithm += weight * (logShare - odds + Softplus(odds - hazard));
            }
            else
            {
                logarithm -= weight * hazard;
            }

            // The slopes of H − log odds, by each local term.
            Array.Clear(slope);
            (slope[Timing], slope[Odds]) = (hazard, -1);
            for (int piece = 0; piece < times.Length; piece++)
            {
                double expected = weight * u * (slope[piece] = r * rates[piece] * times[piece]);
                gradient[piece] -= expected;
                information[piece, piece] += expected;
                information[piece, Timing] += expected;
            }

            gradient[Timing] -= weight * u * hazard;
            information[Timing, Timing] += weight * u * hazard;
            gradient[Odds] += weight * (u - share);
            information[Odds, Odds] += weight * share * stopping;

            // The information that is lost by not knowing whether she has stopped.
            for (int a = 0; u < 1 && a < slope.Length; a++)
            {
                for (int b = a; b < slope.Length; b++)
                {
                    information[a, b] -= weight * u * (1 - u) * slope[a] * slope[b];
                }
            }
        }

        return logarithm;
    }
}
