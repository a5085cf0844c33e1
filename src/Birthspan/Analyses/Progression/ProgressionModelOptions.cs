namespace Birthspan;

/// <summary>
/// The moments, in months, from which progression beyond one order is worked out. Give each spread in one of its two
/// forms.
/// </summary>
/// <param name="MeanOpen">The mean open interval.</param>
/// <param name="MeanClosed">The mean closed interval.</param>
/// <param name="MeanRemaining">The mean time from the start of the open interval to the woman's 45th birthday.</param>
public sealed record ProgressionModelOptions(double MeanOpen, double MeanClosed, double MeanRemaining)
{
    /// <summary>The mean square of the closed interval.</summary>
    public double? MeanSquareClosed { get; init; }

    /// <summary>The standard deviation of the closed interval.</summary>
    public double? SdClosed { get; init; }

    /// <summary>The mean square of the remaining time.</summary>
    public double? MeanSquareRemaining { get; init; }

    /// <summary>The standard deviation of the remaining time.</summary>
    public double? SdRemaining { get; init; }
}
