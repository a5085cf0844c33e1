using MathNet.Numerics.RootFinding;

namespace Birthspan;

/// <summary>The censored beta-geometric likelihood (Weinberg and Gladen 1986), in which the hazard in month k is μ/(1 + kφ).</summary>
/// <remarks>With d conceptions among N at risk in each month, it is Σ d ln μ + (N − d) ln(1 + kφ − μ) − N ln(1 + kφ).</remarks>
internal sealed class BetaLikelihood
{
    private const double SmallestSpread = 1e-5;
    private const double LargestSpread = 1e4;
    private const double Accuracy = 1e-13;

    private readonly Linearized[] conceived;
    private readonly Linearized[] atRisk;

    /// <summary>The same as plain numbers, and as shares of those at risk in month 0, so that the weights' scale does not matter.</summary>
    private readonly (double Conceived, double Missed)[] months;

    public BetaLikelihood(Linearized[] conceived, Linearized[] atRisk)
    {
        (this.conceived, this.atRisk) = (conceived, atRisk);
        months =
        [
            .. conceived.Zip(atRisk, (d, n) =>
                (d.Value / atRisk[0].Value, Math.Max(0, n.Value - d.Value) / atRisk[0].Value)
            ),
        ];
    }

    /// <summary>The mean μ = a/(a + b), and the spread φ = 1/(a + b), which is the constant 0 if women are alike.</summary>
    public (Linearized Mean, Linearized Spread) Maximise()
    {
        if (!(months.Sum(month => month.Conceived) > 0 && months.Length > 1 && atRisk[1].Value > 0))
        {
            return NoFit(Status.NotIdentified);
        }

        // The profile likelihood may have several peaks, so every change of its slope's sign along a grid is followed.
        (double Spread, double Height)? best = Slope(0) <= 0 ? (0, Height(0)) : null;
        for (double low = 0, high = SmallestSpread, before = Slope(0); high < LargestSpread; low = high, high *= 3)
        {
            double after = Slope(high);
            if (
                before > 0
                && after <= 0
                && Brent.TryFindRoot(Slope, low, high, Accuracy, 200, out double peak)
                && !(Height(peak) <= best?.Height)
            )
            {
                best = (peak, Height(peak));
            }

            before = after;
        }

        return best switch
        {
            null => NoFit(Status.NotConverged),
            { Spread: 0 } => (Linearized.Sum(conceived) / Linearized.Sum(atRisk), 0),
            { Spread: var spread } => WithErrors(MeanAt(spread), spread),
        };
    }

    private static (Linearized, Linearized) NoFit(Status reason) => (Linearized.None(reason), Linearized.None(reason));

    /// <summary>The best μ for a φ. The score in μ falls from positive to negative between 0 and 1.</summary>
    private double MeanAt(double spread)
    {
        double Score(double mean)
        {
            double score = 0;
            for (int k = 0; k < months.Length; k++)
            {
                score += months[k].Conceived - (months[k].Missed * mean / (1 + (k * spread) - mean));
            }

            return score;
        }

        return Brent.TryFindRoot(Score, 0, 1 - 1e-12, Accuracy, 200, out double root) ? root : double.NaN;
    }

    /// <summary>The slope of the profile likelihood in φ.</summary>
    private double Slope(double spread)
    {
        double mean = MeanAt(spread),
            slope = 0;
        for (int k = 1; k < months.Length; k++)
        {
            slope +=
                k
                * (
                    (months[k].Missed / (1 + (k * spread) - mean))
                    - ((months[k].Missed + months[k].Conceived) / (1 + (k * spread)))
                );
        }

        return slope;
    }

    private double Height(double spread)
    {
        double mean = MeanAt(spread);
        return months
            .Select(
                (month, k) =>
                    (month.Conceived * Math.Log(mean / (1 + (k * spread))))
                    + (month.Missed * Math.Log(1 - (mean / (1 + (k * spread)))))
            )
            .Sum();
    }

    private (Linearized, Linearized) WithErrors(double mean, double spread)
    {
        Linearized[] score = [0, 0];
        var information = new double[2, 2];
        for (int k = 0; k < months.Length; k++)
        {
            double all = 1 + (k * spread),
                rest = all - mean;
            var missed = atRisk[k] - conceived[k];
            score[0] += (conceived[k] / mean) - (missed / rest);
            score[1] += k * ((missed / rest) - (atRisk[k] / all));
            information[0, 0] += (conceived[k].Value / (mean * mean)) + (missed.Value / (rest * rest));
            information[0, 1] = information[1, 0] -= k * missed.Value / (rest * rest);
            information[1, 1] += (double)k * k * ((missed.Value / (rest * rest)) - (atRisk[k].Value / (all * all)));
        }

        return Sandwich.Parameters([mean, spread], information, score) is [var fittedMean, var fittedSpread]
            ? (fittedMean, fittedSpread)
            : NoFit(Status.NotConverged);
    }
}
