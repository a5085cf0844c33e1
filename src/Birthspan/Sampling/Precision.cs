using System.Collections.Concurrent;
using MathNet.Numerics;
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
    /// <summary>An error below this share of its estimate is rounding.</summary>
    private const double Rounding = 1e-12;

    /// <summary>From these degrees of freedom on, the incomplete beta function converges badly.</summary>
    private const int FreedomForSeries = 1000;

    private readonly ConcurrentDictionary<int, double> quantiles = [];

    public bool HasErrors => Method != VarianceMethod.None && Design.DegreesOfFreedom > 0;

    /// <summary>The number of standard errors from an estimate to its limits, on some degrees of freedom.</summary>
    public double T(int freedom) => quantiles.GetOrAdd(freedom, own => StudentQuantile((1 + Level) / 2, own));

    /// <summary>Whether no cluster moves an estimate.</summary>
    public static bool HasNoSpread(double value, double se) => se <= Rounding * Math.Abs(value);

    /// <summary>The two-sided p-value of a t statistic.</summary>
    public static double PValue(double t, int freedom) =>
        SpecialFunctions.BetaRegularized(freedom / 2.0, 0.5, freedom / (freedom + (t * t)));

    /// <summary>The limits of an estimate, which are symmetric on its scale.</summary>
    /// <remarks>
    /// There are none at the edge of its range, or where no cluster moves it: a sample too small to vary proves no
    /// certainty.
    /// </remarks>
    public (double? Lower, double? Upper) Limits(double value, double se, Scale scale, int freedom)
    {
        if (HasNoSpread(value, se))
        {
            return (null, null);
        }

        double margin = T(freedom) * se;
        return scale switch
        {
            Scale.Linear => (value - margin, value + margin),
            Scale.Log when value > 0 => (AlongLog(value, -margin), AlongLog(value, margin)),
            Scale.Logit when value is > 0 and < 1 => (AlongLogit(value, -margin), AlongLogit(value, margin)),
            _ => (null, null),
        };
    }

    /// <summary>How errors and limits were found, as a sentence for a paper.</summary>
    public Message Methods()
    {
        string method = Method == VarianceMethod.Jackknife ? "the stratified jackknife" : "Taylor linearisation";
        string clusters = Design.IsClustered
            ? Wording.Count(Design.Clusters, "cluster", "clusters")
            : $"{Wording.Count(Design.Clusters, "woman", "women")} as clusters";
        string strata = Wording.Count(Design.Strata, "stratum", "strata");
        string freedom = Wording.Count(Design.DegreesOfFreedom);
        return new Message(
            "standard-errors",
            $"Standard errors come from {method}, with {clusters} in {strata}; "
                + $"{Wording.Percent(Level)} confidence intervals use Student's t "
                + $"on {freedom} degrees of freedom, "
                + $"or on a group's own where it lies in fewer than {ClusterSets.Many} clusters."
        );
    }

    internal static double StudentQuantile(double p, int freedom)
    {
        if (freedom < FreedomForSeries)
        {
            return StudentT.InvCDF(location: 0, scale: 1, freedom, p);
        }

        // Abramowitz and Stegun 26.7.5, which is good to 1e-10 here.
        double z = Normal.InvCDF(mean: 0, stddev: 1, p);
        double z2 = z * z;
        double n = freedom;
        double first = (z2 + 1) / (4 * n);
        double second = ((((5 * z2) + 16) * z2) + 3) / (96 * n * n);
        double third = ((((((3 * z2) + 19) * z2) + 17) * z2) - 15) / (384 * n * n * n);
        return z * (1 + first + second + third);
    }

    private static double AlongLog(double value, double margin) => value * Math.Exp(margin / value);

    /// <summary>A share whose log odds are moved by a margin, times their slope at the share.</summary>
    private static double AlongLogit(double share, double margin)
    {
        double oddsAgainst = (1 - share) / share;
        double factor = Math.Exp(-margin / (share * (1 - share)));
        return 1 / (1 + (oddsAgainst * factor));
    }
}
