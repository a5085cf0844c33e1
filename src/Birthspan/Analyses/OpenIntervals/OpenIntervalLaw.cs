using MathNet.Numerics.Integration;

namespace Birthspan;

/// <summary>
/// The open interval U of one class of women, whose closed interval X is a dead time h plus an exponential wait.
/// </summary>
/// <remarks>
/// Shukla, Tiwari and Yadava, equations 1 to 8, with 2/λ² for the 1/λ² that they print in E X². The mean wait is
/// w = 1/λ, and μ = h + w. With λ = 0.1 and h = 15: w = 10, μ = 25, E X² = 25² + 10² = 725, and E U = 725/50 = 14.5.
/// A <c>span</c> is the time since union less one gestation, in which her children can have been conceived.
/// </remarks>
internal readonly record struct OpenIntervalLaw(double Rate, double DeadTime)
{
    private const int GaussPoints = 20;

    /// <summary>The widest panel of a quadrature, in mean waits.</summary>
    private const double PanelWidth = 4;

    public double Wait => 1 / Rate;

    public double MeanClosed => DeadTime + Wait;

    /// <summary>E U = E X²/(2 E X), long after union.</summary>
    public double Mean => (MeanClosed + (Wait * (Wait / MeanClosed))) / 2;

    /// <summary>E U² = E X³/(3 E X), where E X³ = μ³ + 3μw² + 2w³.</summary>
    public double SecondMoment => ((MeanClosed * MeanClosed) + (Wait * Wait * (3 + (2 * Wait / MeanClosed)))) / 3;

    /// <summary>The wait that gives this mean open interval at long duration; null if none does.</summary>
    public static double? WaitFor(double meanOpen, double deadTime)
    {
        if (meanOpen <= deadTime / 2)
        {
            return null;
        }

        // Two forms of one root of a quadratic; each avoids the subtraction that would cost the other its digits.
        double product = deadTime * ((2 * meanOpen) - deadTime);
        double root = Math.Sqrt((meanOpen * meanOpen) + product);
        return meanOpen >= deadTime ? (meanOpen - deadTime + root) / 2 : product / (root + deadTime - meanOpen);
    }

    /// <summary>The chance that a closed interval is longer than this.</summary>
    public double Survival(double length) => length < DeadTime ? 1 : Math.Exp(-Rate * (length - DeadTime));

    /// <summary>The density of U, long after union.</summary>
    public double Density(double length) => Survival(length) / MeanClosed;

    /// <summary>The share who have given birth.</summary>
    public double ShareWithBirth(double span) => PoissonTails.AtLeast(1, Rate * span);

    /// <summary>The density of U among all women of the class: any birth that long ago, and none since.</summary>
    public double Density(double length, double span)
    {
        double births = 0;
        for (int earlier = 0; TimeAtRisk(span - length, earlier) >= 0; earlier++)
        {
            births += Rate * PoissonTails.Exactly(earlier, Rate * TimeAtRisk(span - length, earlier));
        }

        return births * Survival(length);
    }

    /// <summary>E (U − centre)ᵖ among the mothers, for a power of 0, 1 or 2.</summary>
    public double Moment(int power, double centre, double span)
    {
        // Dividing by the share of mothers inside each term keeps it from underflowing at a low rate.
        double logScale = -Math.Log(ShareWithBirth(span));
        double sum = 0;
        for (int earlier = 0; TimeAtRisk(span, earlier) > 0; earlier++)
        {
            double longest = TimeAtRisk(span, earlier);
            double resting = WithinDeadTime(earlier, longest, power, centre, logScale);
            double atRisk = BeyondDeadTime(earlier, longest, power, centre, logScale);
            sum += resting + atRisk;
        }

        return sum;
    }

    /// <summary>What is left of some time after the dead times of so many births.</summary>
    private double TimeAtRisk(double time, int births) => time - (births * DeadTime);

    /// <summary>The part of a moment from mothers with this many earlier births who are not yet at risk.</summary>
    private double WithinDeadTime(int earlier, double longest, int power, double centre, double logScale)
    {
        // The integrand is a gamma density, a narrow spike at a high rate. Panels cover just where it is above 1e-17,
        // which is within this many mean waits of its peak.
        double reach = 40 + (12 * Math.Sqrt(earlier));
        double rate = Rate;
        double from = Math.Max(0, longest - ((earlier + reach) / rate));
        double to = Math.Min(DeadTime, longest - (Math.Max(0, earlier - reach) / rate));
        int panels = to > from ? 1 + (int)(rate * (to - from) / PanelWidth) : 0;
        double width = (to - from) / panels;
        double logFactor = logScale + Math.Log(rate);

        double Integrand(double open) =>
            Math.Pow(open - centre, power) * PoissonTails.Exactly(earlier, rate * (longest - open), logFactor);

        double sum = 0;
        for (int panel = 0; panel < panels; panel++)
        {
            double start = from + (panel * width);
            double end = from + ((panel + 1) * width);
            sum += GaussLegendreRule.Integrate(Integrand, start, end, GaussPoints);
        }

        return sum;
    }

    /// <summary>
    /// The part from those at risk again. Here the exponentials cancel, and E (U − h)ⁱ is i!·wⁱ times a Poisson term.
    /// The binomial theorem then moves the centre.
    /// </summary>
    private double BeyondDeadTime(int earlier, double longest, int power, double centre, double logScale)
    {
        double z = Rate * (longest - DeadTime);
        double logWait = -Math.Log(Rate);
        double sum = 0;

        // The binomial coefficient times i!.
        double coefficient = 1;
        for (int i = 0; i <= power; i++)
        {
            double poissonTerm = PoissonTails.Exactly(earlier + 1 + i, z, logScale + (i * logWait));
            sum += coefficient * Math.Pow(DeadTime - centre, power - i) * poissonTerm;
            coefficient *= power - i;
        }

        return sum;
    }
}
