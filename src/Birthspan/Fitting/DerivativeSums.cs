namespace Birthspan;

/// <summary>
/// A log-likelihood, its gradient and its information in one flat array, so that the parts which several threads
/// have summed can be added place by place.
/// </summary>
/// <remarks>Each parameter has a line of the information and then its gradient. The logarithm comes last.</remarks>
/// <param name="sums">An array of <see cref="LengthFor"/> numbers.</param>
/// <param name="parameters">How many parameters there are.</param>
internal readonly struct DerivativeSums(double[] sums, int parameters)
{
    public ref double Logarithm => ref sums[^1];

    public static int LengthFor(int parameters) => (parameters * (parameters + 1)) + 1;

    public Span<double> InformationOf(int parameter) => sums.AsSpan(parameter * (parameters + 1), parameters);

    public ref double GradientOf(int parameter) => ref sums[(parameter * (parameters + 1)) + parameters];
}
