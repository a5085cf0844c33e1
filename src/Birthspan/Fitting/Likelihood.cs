using System.Runtime.CompilerServices;

namespace Birthspan;

/// <summary>A regression's weighted log-likelihood at one value of its parameters, with its derivatives.</summary>
internal abstract class Likelihood(double[] parameters)
{
    public double[] Parameters => parameters;

    public double Logarithm { get; protected set; }

    public double[] Gradient { get; } = new double[parameters.Length];

    /// <summary>Minus the second derivatives.</summary>
    public double[,] Information { get; } = new double[parameters.Length, parameters.Length];

    /// <summary>
    /// The size of the sums from which each diagonal of the information was worked out. Rounding is judged against it.
    /// </summary>
    public double[] Magnitude { get; } = new double[parameters.Length];

    /// <summary>The same likelihood at other values.</summary>
    public abstract Likelihood At(double[] other);

    /// <summary>Adds an amount times each of a row's values to the place of that value's term.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected static void AddToTerms(ReadOnlySpan<Entry> row, double amount, Span<double> byTerm)
    {
        foreach (var entry in row)
        {
            byTerm[entry.Term] += amount * entry.Value;
        }
    }

    /// <summary>A row times the coefficients that begin at some place among the parameters.</summary>
    protected double Predictor(ReadOnlySpan<Entry> row, int first)
    {
        double sum = 0;
        foreach (var entry in row)
        {
            sum += parameters[first + entry.Term] * entry.Value;
        }

        return sum;
    }
}
