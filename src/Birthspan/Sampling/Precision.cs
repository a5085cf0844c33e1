using MathNet.Numerics.Distributions;

namespace Birthspan;

/// <summary>How standard errors are found.</summary>
public enum VarianceMethod
{
    /// <summary>Taylor linearisation.</summary>
    Linearized,

    /// <summary>The jackknife, dropping one cluster at a time within its stratum.</summary>
    Jackknife,

    /// <summary>No errors and no limits.</summary>
    None,
}

/// <summary>The design, the method and the confidence level that errors and limits follow.</summary>
internal sealed record Precision(SampleDesign Design, VarianceMethod Method, double Level)
{
    public bool HasErrors => Method != VarianceMethod.None && Design.DegreesOfFreedom > 0;

    /// <summary>The number of standard errors from an estimate to its limits.</summary>
    public double T { get; } =
        Design.DegreesOfFreedom > 0 ? StudentQuantile((1 + Level) / 2, Design.DegreesOfFreedom) : double.NaN;

    /// <summary>The limits of an estimate. There are none at the edge of its range, or where no cluster moves it: a sample too small to vary proves no certainty.</summary>
    public (double? Lower, double? Upper) Limits(double value, double se, Scale scale)
    {
        double margin = T * se;
        return scale switch
        {
            _ when se <= 1e-12 * Math.Abs(value) => (null, null),
            Scale.Linear => (value - margin, value + margin),
            Scale.Log when value > 0 => (value * Math.Exp(-margin / value), value * Math.Exp(margin / value)),
            Scale.Logit when value is > 0 and < 1 => (Shifted(-margin), Shifted(margin)),
            _ => (null, null),
        };

        double Shifted(double by) => 1 / (1 + ((1 - value) / value * Math.Exp(-by / (value * (1 - value)))));
    }

    internal static double StudentQuantile(double p, int freedom)
    {
        if (freedom < 1000)
        {
            return StudentT.InvCDF(0, 1, freedom, p);
        }

        // The incomplete beta function converges badly here, and this series (Abramowitz and Stegun 26.7.5) is good to 1e-10.
        double z = Normal.InvCDF(0, 1, p),
            z2 = z * z,
            n = freedom;
        return z
            * (
                1
                + ((z2 + 1) / (4 * n))
                + (((((5 * z2) + 16) * z2) + 3) / (96 * n * n))
                + (((((((3 * z2) + 19) * z2) + 17) * z2) - 15) / (384 * n * n * n))
            );
    }
}
