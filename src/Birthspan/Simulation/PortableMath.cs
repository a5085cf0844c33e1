namespace Birthspan;

/// <summary>The logarithm and the exponential from IEEE arithmetic alone, good to a few units in the last place.</summary>
/// <remarks><see cref="Math.Log(double)"/> calls the platform's C library, whose last digit differs between machines. A seed must not.</remarks>
internal static class PortableMath
{
    // ln 2 in two parts; the first has so few bits that its product with an exponent is exact.
    private const double Ln2High = 0.693145751953125;
    private const double Ln2Low = 1.4286068203094173e-6;
    private const double Sqrt2 = 1.4142135623730951;

    /// <summary>For a positive, normal number: ln x = k ln 2 + 2 artanh((m − 1)/(m + 1)), where x = m·2ᵏ and m is near 1.</summary>
    public static double Log(double x)
    {
        long bits = BitConverter.DoubleToInt64Bits(x);
        int exponent = (int)(bits >> 52) - 1023;
        double mantissa = BitConverter.Int64BitsToDouble((bits & 0x000F_FFFF_FFFF_FFFF) | 0x3FF0_0000_0000_0000);
        if (mantissa > Sqrt2)
        {
            mantissa /= 2;
            exponent++;
        }

        double s = (mantissa - 1) / (mantissa + 1),
            square = s * s,
            series = 0;
        foreach (
            double reciprocal in (ReadOnlySpan<double>)
                [1.0 / 19, 1.0 / 17, 1.0 / 15, 1.0 / 13, 1.0 / 11, 1.0 / 9, 1.0 / 7, 1.0 / 5, 1.0 / 3, 1]
        )
        {
            series = (series * square) + reciprocal;
        }

        return (exponent * Ln2High) + ((exponent * Ln2Low) + (2 * s * series));
    }

    /// <summary>eˣ = 2ᵏ·eʳ, with Taylor's series for the small remainder r.</summary>
    public static double Exp(double x)
    {
        x = Math.Clamp(x, -800, 800);
        double exponent = Math.Round(x / (Ln2High + Ln2Low)),
            remainder = x - (exponent * Ln2High) - (exponent * Ln2Low),
            series = 1;
        for (int term = 13; term > 0; term--)
        {
            series = 1 + (series * (remainder / term));
        }

        return Math.ScaleB(series, (int)exponent);
    }
}
