namespace Birthspan;

/// <summary>The likelihood of a hazard model. It also gives each interval's score, for the sandwich.</summary>
internal abstract class HazardLikelihood(double[] parameters) : Likelihood(parameters)
{
    /// <summary>Adds the derivatives of one stretch's part, times a weight.</summary>
    public abstract void AddScore(Stretch stretch, ReadOnlySpan<Entry> row, double weight, Span<double> score);
}
