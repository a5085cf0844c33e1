namespace Birthspan;

/// <summary>The likelihood of a hazard model. It also gives each interval's score, for the sandwich.</summary>
internal abstract class HazardLikelihood(double[] parameters) : Likelihood(parameters)
{
    /// <summary>Adds the derivatives of one stretch's part, at a weight of 1.</summary>
    public abstract void AddScore(Stretch stretch, ReadOnlySpan<Entry> row, Span<double> score);
}
