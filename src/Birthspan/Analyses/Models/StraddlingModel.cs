using static Birthspan.ModelInput;

namespace Birthspan;

/// <summary>The inputs of Sehgal's formula, in months.</summary>
/// <param name="MeanOpen">The mean open interval.</param>
/// <param name="SdOpen">Its standard deviation.</param>
/// <param name="MeanClosed">The mean closed interval.</param>
/// <param name="Amenorrhoea">The mean length of amenorrhoea.</param>
public sealed record StraddlingModelOptions(double MeanOpen, double SdOpen, double MeanClosed, double Amenorrhoea)
{
    /// <summary>The standard deviation of the closed interval. With it, the straddling interval's is given too.</summary>
    public double? SdClosed { get; init; }

    /// <summary>The standard deviation of amenorrhoea, if it varies. It needs <see cref="SdClosed"/>.</summary>
    public double? SdAmenorrhoea { get; init; }

    /// <summary>A value to use for π₁, the chance of nine months without conception.</summary>
    public double? Pi1 { get; init; }
}

/// <summary>The birth interval that spans a survey's date, by Sehgal's formula.</summary>
public static class StraddlingModel
{
    /// <summary>The estimated mean, and the steps to it.</summary>
    /// <exception cref="UsageException">An input is outside its limits.</exception>
    public static ResultTable Summary(StraddlingModelOptions options)
    {
        Check(options);
        var sehgal = new SehgalEstimate(
            options.MeanOpen,
            options.SdOpen,
            options.MeanClosed,
            options.Amenorrhoea,
            options.Pi1
        );
        ResultRow[] spread = options.SdClosed is { } sd
            ? [Row("sd", sehgal.Sd(sd, options.SdAmenorrhoea ?? 0).Value)]
            : [];
        return new(
            "model straddling",
            "summary",
            "The straddling interval by Sehgal's formula",
            [],
            [
                Row("mean", sehgal.Mean.Value),
                .. spread,
                Row("wait", sehgal.Wait.Value),
                Row("pi1", sehgal.Pi1.Value),
                Row("pi2", sehgal.Pi2.Value),
                Row("pi3", sehgal.Pi3.Value),
                Row("pi5", sehgal.Pi5.Value),
                Row("mean-renewal", sehgal.RenewalMean.Value),
            ]
        )
        {
            Methods = SehgalEstimate.Assumptions,
            Warnings = [SehgalEstimate.Approximation],
        };
    }

    private static void Check(StraddlingModelOptions options)
    {
        ArgumentNullException.ThrowIfNull(options);
        Time("--mean-open", options.MeanOpen);
        PositiveTime("--sd-open", options.SdOpen);
        PositiveTime("--mean-closed", options.MeanClosed);
        Time("--amenorrhoea", options.Amenorrhoea);
        Time("--sd-closed", options.SdClosed ?? 0);
        Time("--sd-amenorrhoea", options.SdAmenorrhoea ?? 0);
        Share("--pi1", options.Pi1 ?? 0);
        if (options is { SdAmenorrhoea: not null, SdClosed: null })
        {
            throw new UsageException(
                "--sd-amenorrhoea",
                "it enters only the standard deviation, which needs --sd-closed too",
                "Add --sd-closed, or leave it out."
            );
        }
    }
}
