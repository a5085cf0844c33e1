namespace Birthspan;

/// <summary>The likelihood of a hazard model. It also gives each interval's score, for the sandwich.</summary>
internal abstract class HazardLikelihood(double[] parameters) : Likelihood(parameters)
{
    /// <summary>Adds the derivatives of some stretches' parts, each times its weight.</summary>
    public abstract void AddScores(ReadOnlySpan<Stretch> stretches, Span<double> score);
}
