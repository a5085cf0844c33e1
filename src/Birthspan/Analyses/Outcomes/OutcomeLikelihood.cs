using System.Runtime.CompilerServices;

namespace Birthspan;

/// <summary>What a group's records come to in each pattern. A fit reads nothing else.</summary>
/// <param name="Patterns">The design.</param>
/// <param name="Weights">The weight of each pattern's records.</param>
/// <param name="Sums">The weighted sum of their outcomes.</param>
internal sealed record PatternTotals(Patterns Patterns, double[] Weights, double[] Sums);

/// <summary>
/// The likelihood of a generalised linear model. Its parameters are the intercept, and then the terms.
/// </summary>
/// <remarks>
/// A record with the outcome y and the predictor η adds yη − b(η), where b is ln(1 + e^η), e^η or η²/2. The slope of b
/// is the record's fitted mean, and the slope of that is its part in the information.
/// </remarks>
internal sealed class OutcomeLikelihood : Likelihood
{
    public const int FirstTerm = 1;

    private readonly OutcomeLink link;
    private readonly PatternTotals totals;
    private readonly double[] meanOfPattern;

    public OutcomeLikelihood(OutcomeLink link, PatternTotals totals, double[] parameters)
        : base(parameters)
    {
        this.link = link;
        this.totals = totals;
        meanOfPattern = new double[totals.Patterns.Count];
        foreach (var sums in Threads.InBlocks(totals.Patterns.Count, SumsOf))
        {
            Add(sums);
        }
    }

    /// <summary>The predictor at which the fitted mean is a given one.</summary>
    public static double PredictorOf(OutcomeLink link, double mean) =>
        link switch
        {
            OutcomeLink.Logistic => Math.Log(mean / (1 - mean)),
            OutcomeLink.Poisson => Math.Log(mean),
            _ => mean,
        };

    public override Likelihood At(double[] other) => new OutcomeLikelihood(link, totals, other);

    /// <summary>Adds a record's weighted score: its residual, times 1 and times each of its terms.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddScore(int pattern, double outcome, double weight, Span<double> score)
    {
        double residual = weight * (outcome - meanOfPattern[pattern]);
        double ofIntercept = score[0];
        foreach (ref readonly var entry in totals.Patterns.EntriesOf(pattern))
        {
            // A reference group has the term −1. Letting it fall on the intercept, which is set after, spares a branch.
            score[FirstTerm + entry.Term] += residual * entry.Value;
        }

        score[0] = ofIntercept + residual;
    }

    /// <summary>b at a predictor, and its first two derivatives.</summary>
    private (double Cumulant, double Mean, double Variance) At(double predictor)
    {
        switch (link)
        {
            case OutcomeLink.Logistic:
                // Written in the smaller of the odds and their inverse, so that nothing overflows.
                double odds = Math.Exp(-Math.Abs(predictor));
                double larger = 1 / (1 + odds);
                double smaller = odds * larger;
                return (Math.Max(predictor, 0) - Math.Log(larger), predictor > 0 ? larger : smaller, larger * smaller);
            case OutcomeLink.Poisson:
                double mean = Math.Exp(predictor);
                return (mean, mean, mean);
            default:
                return (predictor * predictor / 2, predictor, 1);
        }
    }

    /// <summary>
    /// Terms rise along a row, so taking each with those after it fills the upper half of the information.
    /// </summary>
    private DerivativeSums SumsOf(int firstPattern, int endPattern)
    {
        var sums = new DerivativeSums(new double[DerivativeSums.LengthFor(Parameters.Length)], Parameters.Length);
        Span<Entry> buffer = stackalloc Entry[totals.Patterns.Width + 1];
        for (int pattern = firstPattern; pattern < endPattern; pattern++)
        {
            double weight = totals.Weights[pattern];
            if (weight == 0)
            {
                continue;
            }

            var row = buffer[..totals.Patterns.CopyTerms(pattern, buffer)];
            double predictor = Parameters[0] + Predictor(row, FirstTerm);
            var (cumulant, mean, variance) = At(predictor);
            double residual = totals.Sums[pattern] - (weight * mean);
            double information = weight * variance;
            meanOfPattern[pattern] = mean;

            sums.Logarithm += (totals.Sums[pattern] * predictor) - (weight * cumulant);
            sums.GradientOf(0) += residual;
            sums.InformationOf(0)[0] += information;
            AddToTerms(row, information, sums.InformationOf(0)[FirstTerm..]);
            for (int at = 0; at < row.Length; at++)
            {
                int parameter = FirstTerm + row[at].Term;
                sums.GradientOf(parameter) += residual * row[at].Value;
                AddToTerms(row[at..], information * row[at].Value, sums.InformationOf(parameter)[FirstTerm..]);
            }
        }

        return sums;
    }

    private void Add(DerivativeSums sums)
    {
        Logarithm += sums.Logarithm;
        for (int a = 0; a < Parameters.Length; a++)
        {
            var line = sums.InformationOf(a);
            Gradient[a] += sums.GradientOf(a);
            Magnitude[a] += line[a];
            for (int b = a; b < Parameters.Length; b++)
            {
                Information[a, b] += line[b];
                Information[b, a] = Information[a, b];
            }
        }
    }
}
