using MathNet.Numerics.Integration;

namespace Birthspan;

/// <summary>The open interval U of one class of women, whose closed interval X is a dead time plus an exponential wait.</summary>
/// <remarks>Shukla, Tiwari and Yadava, equations 1 to 8, with 2/λ² for the 1/λ² that they print in E X².</remarks>
internal readonly record struct OpenIntervalLaw(double Rate, double DeadTime)
{
    private const int GaussPoints = 20;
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
        double product = deadTime * ((2 * meanOpen) - deadTime),
            root = Math.Sqrt((meanOpen * meanOpen) + product);
        return meanOpen >= deadTime ? (meanOpen - deadTime + root) / 2 : product / (root + deadTime - meanOpen);
    }

    /// <summary>The chance that a closed interval is longer than this.</summary>
    public double Survival(double length) => length < DeadTime ? 1 : Math.Exp(-Rate * (length - DeadTime));

    public double Density(double length) => Survival(length) / MeanClosed;

    /// <summary>The share who have given birth, where <paramref name="span"/> is the duration since union less one gestation.</summary>
    public double ShareWithBirth(double span) => PoissonTails.AtLeast(1, Rate * span);

    /// <summary>The density of U among all women of the class: a birth that long ago, of any order, and none since.</summary>
    public double Density(double length, double span)
    {
        double births = 0;
        for (int earlier = 0; span - length - (earlier * DeadTime) is >= 0 and var atRisk; earlier++)
        {
            births += Rate * PoissonTails.Exactly(earlier, Rate * atRisk);
        }

        return births * Survival(length);
    }

    /// <summary>E (U − centre)ᵖ among the mothers, for a power of 0, 1 or 2.</summary>
    public double Moment(int power, double centre, double span)
    {
        double logScale = -Math.Log(ShareWithBirth(span)),
            sum = 0;
        for (int earlier = 0; span - (earlier * DeadTime) is > 0 and var longest; earlier++)
        {
            sum +=
                WithinDeadTime(earlier, longest, power, centre, logScale)
                + BeyondDeadTime(earlier, longest, power, centre, logScale);
        }

        return sum;
    }

    /// <summary>The part of a moment from mothers with this many earlier births who are not yet at risk again.</summary>
    private double WithinDeadTime(int earlier, double longest, int power, double centre, double logScale)
    {
        // The integrand is a gamma density, a narrow spike at a high rate. Panels cover just where it is above 1e-17.
        double rate = Rate,
            reach = 40 + (12 * Math.Sqrt(earlier));
        double from = Math.Max(0, longest - ((earlier + reach) / rate)),
            to = Math.Min(DeadTime, longest - (Math.Max(0, earlier - reach) / rate));
        int panels = to > from ? 1 + (int)(rate * (to - from) / PanelWidth) : 0;
        double sum = 0,
            width = (to - from) / panels,
            logFactor = logScale + Math.Log(rate);
        for (int panel = 0; panel < panels; panel++)
        {
            sum += GaussLegendreRule.Integrate(
                open =>
                    Math.Pow(open - centre, power) * PoissonTails.Exactly(earlier, rate * (longest - open), logFactor),
                from + (panel * width),
                from + ((panel + 1) * width),
                GaussPoints
            );
        }

        return sum;
    }

    /// <summary>The part from those at risk again. Here the exponentials cancel, and E (U − h)ⁱ is i!·wⁱ times a Poisson term.</summary>
    private double BeyondDeadTime(int earlier, double longest, int power, double centre, double logScale)
    {
        double z = Rate * (longest - DeadTime),
            logWait = -Math.Log(Rate),
            sum = 0,
            coefficient = 1;
        for (int i = 0; i <= power; coefficient *= power - i++)
        {
            sum +=
                coefficient
                * Math.Pow(DeadTime - centre, power - i)
                * PoissonTails.Exactly(earlier + 1 + i, z, logScale + (i * logWait));
        }

        return sum;
    }
}
