using MathNet.Numerics.RootFinding;

namespace Birthspan;

/// <summary>
/// The censored beta-geometric likelihood (Weinberg and Gladen 1986), in which the hazard in month k is μ/(1 + kφ).
/// </summary>
/// <remarks>
/// <para>
/// With d conceptions among N at risk in each month, it is Σ d ln μ + (N − d) ln(1 + kφ − μ) − N ln(1 + kφ). For any
/// spread φ, one root gives the best mean μ. What is left, the profile, is a function of φ alone. It may have several
/// peaks, or its highest point at φ = 0, so it is searched along a grid, and not climbed by Newton's method.
/// </para>
/// <para>
/// Of 100 women, 20 conceive in month 0; of the other 80, 10 do in month 1.
/// <code>
/// φ      best μ    hazard in month 1    log-likelihood    its slope in φ
/// 0      0.1667    0.1667               −81.10            +4.00
/// 0.6    0.2       0.125                −80.18             0
/// 2      0.2318    0.0773               −81.57            −1.38
/// </code>
/// The peak gives both months their observed hazards. It is the beta distribution with a = μ/φ = 1/3 and
/// b = (1 − μ)/φ = 4/3.
/// </para>
/// </remarks>
internal sealed class BetaLikelihood
{
    // The grid of spreads, after 0.
    private const double SmallestSpread = 1e-5;
    private const double LargestSpread = 1e4;
    private const double GridRatio = 3;

    private const double LargestMean = 1 - 1e-12;
    private const double Accuracy = 1e-13;
    private const int MostIterations = 200;

    private readonly Linearized[] conceived;
    private readonly Linearized[] atRisk;

    /// <summary>The same as shares of those at risk in month 0, so that the weights' scale does not matter.</summary>
    private readonly Month[] months;

    /// <param name="conceived">The weight of those who conceive in each month of waiting.</param>
    /// <param name="atRisk">The weight of those who begin it.</param>
    public BetaLikelihood(Linearized[] conceived, Linearized[] atRisk)
    {
        this.conceived = conceived;
        this.atRisk = atRisk;
        double all = atRisk[0].Value;
        months = new Month[conceived.Length];
        for (int k = 0; k < months.Length; k++)
        {
            double missed = Math.Max(0, atRisk[k].Value - conceived[k].Value);
            months[k] = new Month(conceived[k].Value / all, missed / all);
        }
    }

    public BetaFit Maximise()
    {
        bool hasConceptions = months.Sum(month => month.Conceived) > 0;
        bool hasSecondMonth = months.Length > 1 && atRisk[1].Value > 0;
        if (!hasConceptions || !hasSecondMonth)
        {
            return BetaFit.Failed(Status.NotIdentified);
        }

        if (BestSpread() is not { } spread)
        {
            return BetaFit.Failed(Status.NotConverged);
        }

        if (spread == 0)
        {
            return new BetaFit(Mean: Linearized.Sum(conceived) / Linearized.Sum(atRisk), Spread: 0);
        }

        return WithErrors(MeanAt(spread), spread);
    }

    /// <summary>The spread at the highest of the profile's peaks; null if it has none.</summary>
    private double? BestSpread()
    {
        double? best = null;
        double bestHeight = double.NegativeInfinity;
        foreach (double peak in Peaks())
        {
            double height = Height(peak);
            bool isNoHigher = best is not null && height <= bestHeight;
            if (!isNoHigher)
            {
                best = peak;
                bestHeight = height;
            }
        }

        return best;
    }

    /// <summary>0 if the profile falls from there, and each place where its slope turns from up to down.</summary>
    private IEnumerable<double> Peaks()
    {
        double low = 0;
        double slopeAtLow = Slope(low);
        if (slopeAtLow <= 0)
        {
            yield return 0;
        }

        for (double high = SmallestSpread; high < LargestSpread; high *= GridRatio)
        {
            double slopeAtHigh = Slope(high);
            bool turnsDown = slopeAtLow > 0 && slopeAtHigh <= 0;
            if (turnsDown && Brent.TryFindRoot(Slope, low, high, Accuracy, MostIterations, out double peak))
            {
                yield return peak;
            }

            low = high;
            slopeAtLow = slopeAtHigh;
        }
    }

    /// <summary>The best μ for a φ. The score in μ falls from positive to negative between 0 and 1.</summary>
    private double MeanAt(double spread)
    {
        double ScoreTimesMean(double mean)
        {
            double score = 0;
            for (int k = 0; k < months.Length; k++)
            {
                score += months[k].Conceived - (months[k].Missed * mean / (1 + (k * spread) - mean));
            }

            return score;
        }

        bool isFound = Brent.TryFindRoot(ScoreTimesMean, 0, LargestMean, Accuracy, MostIterations, out double root);
        return isFound ? root : double.NaN;
    }

    /// <summary>The slope of the profile in φ. At the best μ, a change in μ adds nothing to it.</summary>
    private double Slope(double spread)
    {
        double mean = MeanAt(spread);
        double slope = 0;
        for (int k = 1; k < months.Length; k++)
        {
            double divisor = 1 + (k * spread);
            double began = months[k].Missed + months[k].Conceived;
            slope += k * ((months[k].Missed / (divisor - mean)) - (began / divisor));
        }

        return slope;
    }

    /// <summary>The profile log-likelihood.</summary>
    private double Height(double spread)
    {
        double mean = MeanAt(spread);
        double height = 0;
        for (int k = 0; k < months.Length; k++)
        {
            double hazard = mean / (1 + (k * spread));
            height += (months[k].Conceived * Math.Log(hazard)) + (months[k].Missed * Math.Log(1 - hazard));
        }

        return height;
    }

    private BetaFit WithErrors(double mean, double spread)
    {
        Linearized scoreOfMean = 0;
        Linearized scoreOfSpread = 0;
        double ofMean = 0;
        double between = 0;
        double ofSpread = 0;
        for (int k = 0; k < months.Length; k++)
        {
            // The chance of missing in this month is rest/divisor.
            double divisor = 1 + (k * spread);
            double rest = divisor - mean;
            var missed = atRisk[k] - conceived[k];
            scoreOfMean += (conceived[k] / mean) - (missed / rest);
            scoreOfSpread += k * ((missed / rest) - (atRisk[k] / divisor));

            double fromMisses = missed.Value / (rest * rest);
            ofMean += (conceived[k].Value / (mean * mean)) + fromMisses;
            between -= k * missed.Value / (rest * rest);
            ofSpread += (double)k * k * (fromMisses - (atRisk[k].Value / (divisor * divisor)));
        }

        double[,] information =
        {
            { ofMean, between },
            { between, ofSpread },
        };
        var fitted = Sandwich.Parameters([mean, spread], information, [scoreOfMean, scoreOfSpread]);
        return fitted is null ? BetaFit.Failed(Status.NotConverged) : new BetaFit(fitted[0], fitted[1]);
    }

    private readonly record struct Month(double Conceived, double Missed);
}

/// <summary>A beta distribution of fecundability, or the reason why none was found.</summary>
/// <param name="Mean">μ = a/(a + b).</param>
/// <param name="Spread">φ = 1/(a + b), which is the constant 0 if women are alike.</param>
internal readonly record struct BetaFit(Linearized Mean, Linearized Spread)
{
    /// <summary>The chance of conceiving in a month of waiting, for the women who have not yet.</summary>
    public Linearized HazardAt(int wait) => Mean / (1 + (wait * Spread));

    public static BetaFit Failed(Status reason) => new(Linearized.None(reason), Linearized.None(reason));
}
