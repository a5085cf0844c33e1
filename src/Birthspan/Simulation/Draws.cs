namespace Birthspan;

/// <summary>A stream of random numbers that depends on its key alone, so that any woman can be simulated without the others.</summary>
/// <remarks>The generator is SplitMix64 (Steele, Lea and Flood 2014).</remarks>
internal struct Draws(ulong key)
{
    private const ulong Step = 0x9E37_79B9_7F4A_7C15;

    private readonly ulong key = key;
    private ulong state = key;

    /// <summary>An independent stream, the same however much of this one has been used.</summary>
    public readonly Draws Branch(long number) => new(Mix(Mix(key) + Mix(((ulong)number + 1) * Step)));

    /// <summary>Uniform, strictly between 0 and 1.</summary>
    public double Uniform() => ((long)(Mix(state += Step) >> 12) + 0.5) * (1.0 / (1L << 52));

    /// <summary>Uniform on 0 … count − 1.</summary>
    public int Below(int count) => (int)(Uniform() * count);

    /// <summary>Standard normal, by Marsaglia's polar method.</summary>
    public double Normal()
    {
        while (true)
        {
            double x = (2 * Uniform()) - 1,
                y = (2 * Uniform()) - 1,
                radius = (x * x) + (y * y);
            if (radius < 1)
            {
                return x * Math.Sqrt(-2 * PortableMath.Log(radius) / radius);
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
        double size = (mean * (1 - mean) / (sd * sd)) - 1;
        if (!double.IsFinite(size))
        {
            return mean;
        }

        double x = Gamma(mean * size),
            y = Gamma((1 - mean) * size);

        // Both underflow only where nearly all of the distribution lies at 0 and 1.
        return x + y > 0 ? x / (x + y)
            : Uniform() < mean ? 1
            : 0;
    }

    /// <summary>Marsaglia and Tsang (2000), with unit scale.</summary>
    private double Gamma(double shape)
    {
        if (shape < 1)
        {
            return Gamma(shape + 1) * PortableMath.Exp(PortableMath.Log(Uniform()) / shape);
        }

        double d = shape - (1.0 / 3),
            c = 1 / Math.Sqrt(9 * d);
        while (true)
        {
            double x = Normal(),
                root = 1 + (c * x),
                v = root * root * root,
                u = Uniform();
            if (
                root > 0
                && (
                    u < 1 - (0.0331 * x * x * x * x)
                    || PortableMath.Log(u) < (x * x / 2) + (d * (1 - v + PortableMath.Log(v)))
                )
            )
            {
                return d * v;
            }
        }
    }

    private static ulong Mix(ulong z)
    {
        z = (z ^ (z >> 30)) * 0xBF58_476D_1CE4_E5B9;
        z = (z ^ (z >> 27)) * 0x94D0_49BB_1331_11EB;
        return z ^ (z >> 31);
    }
}
