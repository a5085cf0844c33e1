namespace Birthspan;

/// <summary>The variances that <see cref="Linearization"/> gives, for a curve that has two fitted parameters.</summary>
/// <remarks>
/// The plain way visits every entry for every point. But the totals move such a curve only through its parameters. So
/// each point's derivatives are a times those of one point, plus b times those of another. Its variance is then
/// a²V₁ + 2abC + b²V₂, with the variances and the covariance of those two.
/// </remarks>
internal sealed class FittedVariances
{
    /// <summary>With fewer points, the plain way is as quick.</summary>
    private const int FewestPoints = 32;

    /// <summary>Derivatives that differ by less than this share of their length are equal but for rounding.</summary>
    private const double Rounding = 1e-12;

    /// <summary>A variance under this share of its terms has lost digits, and is left to the plain way.</summary>
    private const double LeastShareOfTerms = 1e-4;

    private readonly double[] ofFirst;
    private readonly double[] ofSecond;

    private FittedVariances(Linearized first, Linearized second)
    {
        ofFirst = Tape.Current.Gradient(first).ToArray();
        ofSecond = Tape.Current.Gradient(second).ToArray();
    }

    /// <summary>Each point's variance; null for those that must be left to the plain way.</summary>
    public static double?[] Of(ClusterTotals tally, SampleDesign design, Linearized[] points)
    {
        if (points.Length < FewestPoints)
        {
            return new double?[points.Length];
        }

        // The very first point of a curve is often certain.
        Linearized[] two = [points[1], points[^1]];
        var curve = new FittedVariances(two[0], two[1]);
        double[][] covariances = new ClusterScores(tally, two).Covariances(design);
        return Array.ConvertAll(points, point => curve.VarianceOf(Tape.Current.Gradient(point), covariances));
    }

    private static double Dot(ReadOnlySpan<double> some, ReadOnlySpan<double> others)
    {
        double sum = 0;
        for (int at = 0; at < some.Length; at++)
        {
            sum += some[at] * others[at];
        }

        return sum;
    }

    private double? VarianceOf(ReadOnlySpan<double> derivatives, double[][] covariances)
    {
        if (MultiplesFor(derivatives) is not var (a, b))
        {
            return null;
        }

        double squares = (a * a * covariances[0][0]) + (b * b * covariances[1][1]);
        double variance = squares + (2 * a * b * covariances[0][1]);
        return variance >= LeastShareOfTerms * squares ? variance : null;
    }

    /// <summary>Finds a and b by least squares; null unless they give the very derivatives.</summary>
    private (double A, double B)? MultiplesFor(ReadOnlySpan<double> derivatives)
    {
        var (first, both, second) = (Dot(ofFirst, ofFirst), Dot(ofFirst, ofSecond), Dot(ofSecond, ofSecond));
        var (withFirst, withSecond) = (Dot(derivatives, ofFirst), Dot(derivatives, ofSecond));
        double determinant = (first * second) - (both * both);
        double a = ((second * withFirst) - (both * withSecond)) / determinant;
        double b = ((first * withSecond) - (both * withFirst)) / determinant;

        double size = Math.Sqrt(Dot(derivatives, derivatives));
        for (int cell = 0; cell < derivatives.Length; cell++)
        {
            double gap = Math.Abs(derivatives[cell] - (a * ofFirst[cell]) - (b * ofSecond[cell]));
            if (!(gap <= Rounding * size))
            {
                return null;
            }
        }

        return (a, b);
    }
}
