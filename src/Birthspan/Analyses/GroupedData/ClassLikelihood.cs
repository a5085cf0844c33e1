namespace Birthspan;

/// <summary>The sum over a table's classes of count × ln(chance), with derivatives by differences.</summary>
internal sealed class ClassLikelihood : Likelihood
{
    /// <summary>For each interval, the least magnitude by which a parameter is damped and judged.</summary>
    private const double LeastMagnitude = 1e-3;

    private readonly LengthLaw law;
    private readonly IReadOnlyList<LengthClass> classes;

    public ClassLikelihood(LengthLaw law, IReadOnlyList<LengthClass> classes, double[] point)
        : base(point)
    {
        this.law = law;
        this.classes = classes;
        double Height(double[] at) => HeightOf(law, classes, at);

        Logarithm = Height(point);
        double intervals = classes.Sum(one => one.Count);
        for (int row = 0; row < point.Length; row++)
        {
            double SlopeAt(double[] at) => NumericalSlopes.ByFivePoints(Height, at, row);

            Gradient[row] = SlopeAt(point);
            for (int column = row; column < point.Length; column++)
            {
                Information[row, column] = -NumericalSlopes.ByFivePoints(SlopeAt, point, column);
                Information[column, row] = Information[row, column];
            }

            Magnitude[row] = Math.Abs(Information[row, row]) + (LeastMagnitude * intervals);
        }
    }

    public static double HeightOf(LengthLaw law, IReadOnlyList<LengthClass> classes, double[] point)
    {
        double[] chances = law.Chances(point, classes);
        return classes.Zip(chances, (one, chance) => one.Count == 0 ? 0 : one.Count * Math.Log(chance)).Sum();
    }

    public override Likelihood At(double[] other) => new ClassLikelihood(law, classes, other);
}
