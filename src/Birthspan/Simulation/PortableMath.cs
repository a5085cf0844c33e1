namespace Birthspan;

/// <summary>
/// The logarithm and the exponential from IEEE arithmetic alone, good to a few units in the last place.
/// </summary>
/// <remarks>
/// <see cref="Math.Log(double)"/> calls the platform's C library, whose last digit differs between machines. A seed's
/// survey must not.
/// </remarks>
internal static class PortableMath
{
    // ln 2 in two parts; the first has so few bits that its product with an exponent is exact.
    private const double Ln2High = 0.693145751953125;
    private const double Ln2Low = 1.4286068203094173e-6;
    private const double Sqrt2 = 1.4142135623730951;

    // The layout of a double.
    private const int FractionBits = 52;
    private const long ExponentBias = 1023;
    private const long FractionMask = (1L << FractionBits) - 1;

    /// <summary>Beyond this each way, the exponential is 0 or infinite in any case.</summary>
    private const double LargestArgument = 800;
    private const int TaylorTerms = 13;

    /// <summary>artanh(s)/s = 1 + s²/3 + s⁴/5 + …, from its last term to its first.</summary>
    private static ReadOnlySpan<double> ArtanhSeries =>
        [1.0 / 19, 1.0 / 17, 1.0 / 15, 1.0 / 13, 1.0 / 11, 1.0 / 9, 1.0 / 7, 1.0 / 5, 1.0 / 3, 1];

    /// <summary>
    /// For a positive, normal number: ln x = k ln 2 + 2 artanh((m − 1)/(m + 1)), where x = m·2ᵏ and m is near 1.
    /// </summary>
    public static double Log(double x)
    {
        // Its exponent is k. The same fraction with an exponent of 0 is m, from 1 up to 2.
        long bits = BitConverter.DoubleToInt64Bits(x);
        int exponent = (int)((bits >> FractionBits) - ExponentBias);
        double mantissa = BitConverter.Int64BitsToDouble((bits & FractionMask) | (ExponentBias << FractionBits));
        if (mantissa > Sqrt2)
        {
            mantissa /= 2;
            exponent++;
        }

        double s = (mantissa - 1) / (mantissa + 1);
        double square = s * s;
        double series = 0;
        foreach (double coefficient in ArtanhSeries)
        {
            series = (series * square) + coefficient;
        }

        return (exponent * Ln2High) + ((exponent * Ln2Low) + (2 * s * series));
    }

    /// <summary>eˣ = 2ᵏ·eʳ, with Taylor's series for the small remainder r.</summary>
    public static double Exp(double x)
    {
        x = Math.Clamp(x, -LargestArgument, LargestArgument);
        double exponent = Math.Round(x / (Ln2High + Ln2Low));
        double remainder = x - (exponent * Ln2High) - (exponent * Ln2Low);
        double series = 1;
        for (int term = TaylorTerms; term > 0; term--)
        {
            series = 1 + (series * (remainder / term));
        }

        return Math.ScaleB(series, (int)exponent);
    }
}
