namespace Birthspan;

/// <summary>The inputs of Sehgal's formula, in months.</summary>
/// <param name="MeanOpen">The mean open interval.</param>
/// <param name="SdOpen">Its standard deviation.</param>
/// <param name="MeanClosed">The mean closed interval.</param>
/// <param name="Amenorrhoea">The mean length of amenorrhoea.</param>
public sealed record StraddlingModelOptions(double MeanOpen, double SdOpen, double MeanClosed, double Amenorrhoea)
{
    /// <summary>
    /// The standard deviation of the closed interval. With it, the straddling interval's is given too.
    /// </summary>
    public double? SdClosed { get; init; }

    /// <summary>The standard deviation of amenorrhoea, if it varies. It needs <see cref="SdClosed"/>.</summary>
    public double? SdAmenorrhoea { get; init; }

    /// <summary>A value to use for π₁, the chance of nine months without conception.</summary>
    public double? Pi1 { get; init; }
}
