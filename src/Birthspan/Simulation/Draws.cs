namespace Birthspan;

/// <summary>
/// A stream of random numbers that depends on its key alone, so that any woman can be simulated without the others.
/// </summary>
/// <remarks>
/// The generator is SplitMix64 (Steele, Lea and Flood 2014): a counter that goes up by a large odd step, and whose bits
/// are scrambled.
/// </remarks>
internal struct Draws(ulong key)
{
    private const ulong Step = 0x9E37_79B9_7F4A_7C15;

    /// <summary>The random bits in a uniform variate: as many as a double's fraction holds.</summary>
    private const int UniformBits = 52;

    /// <summary>Marsaglia and Tsang's bound, which accepts most gamma variates without a logarithm.</summary>
    private const double Squeeze = 0.0331;

    private readonly ulong key = key;
    private ulong state = key;

    /// <summary>An independent stream, the same however much of this one has been used.</summary>
    public readonly Draws Branch(long number) => new(Mix(Mix(key) + Mix(((ulong)number + 1) * Step)));

    /// <summary>Uniform, strictly between 0 and 1: the middle of one of 2⁵² equal parts.</summary>
    public double Uniform()
    {
        state += Step;
        long part = (long)(Mix(state) >> (64 - UniformBits));
        return (part + 0.5) * (1.0 / (1L << UniformBits));
    }

    /// <summary>Uniform on 0 … count − 1.</summary>
    public int Below(int count) => (int)(Uniform() * count);

    /// <summary>True with this chance.</summary>
    public bool Happens(double chance) => Uniform() < chance;

    /// <summary>Standard normal, by Marsaglia's polar method.</summary>
    public double Normal()
    {
        while (true)
        {
            double x = (2 * Uniform()) - 1;
            double y = (2 * Uniform()) - 1;
            double squaredRadius = (x * x) + (y * y);
            if (squaredRadius < 1)
            {
                return x * Math.Sqrt(-2 * PortableMath.Log(squaredRadius) / squaredRadius);
            }
        }
    }

    /// <summary>Gamma with this mean and standard deviation; the mean itself if that is 0.</summary>
    public double Gamma(double mean, double sd)
    {
        double shape = mean / sd * (mean / sd);
        return double.IsFinite(shape) ? Gamma(shape) / shape * mean : mean;
    }

    /// <summary>Beta with this mean and standard deviation; the mean itself if that is 0.</summary>
    public double Beta(double mean, double sd)
    {
        // This is a + b.
        double size = (mean * (1 - mean) / (sd * sd)) - 1;
        if (!double.IsFinite(size))
        {
            return mean;
        }

        double x = Gamma(shape: mean * size);
        double y = Gamma(shape: (1 - mean) * size);
        if (x + y > 0)
        {
            return x / (x + y);
        }

        // Both underflow only where nearly all of the distribution lies at 0 and 1.
        return Happens(mean) ? 1 : 0;
    }

    /// <summary>Scrambles a number, so that each bit of the result depends on every bit of it.</summary>
    private static ulong Mix(ulong z)
    {
        z = (z ^ (z >> 30)) * 0xBF58_476D_1CE4_E5B9;
        z = (z ^ (z >> 27)) * 0x94D0_49BB_1331_11EB;
        return z ^ (z >> 31);
    }

    /// <summary>Gamma with unit scale, by the method of Marsaglia and Tsang (2000), and in their letters.</summary>
    private double Gamma(double shape)
    {
        if (shape < 1)
        {
            double larger = Gamma(shape + 1);
            return larger * PortableMath.Exp(PortableMath.Log(Uniform()) / shape);
        }

        double d = shape - (1.0 / 3);
        double c = 1 / Math.Sqrt(9 * d);
        while (true)
        {
            double x = Normal();
            double u = Uniform();
            double root = 1 + (c * x);
            if (root <= 0)
            {
                continue;
            }

            double v = root * root * root;
            bool isSurelyUnder = u < 1 - (Squeeze * x * x * x * x);
            if (isSurelyUnder || PortableMath.Log(u) < (x * x / 2) + (d * (1 - v + PortableMath.Log(v))))
            {
                return d * v;
            }
        }
    }
}
