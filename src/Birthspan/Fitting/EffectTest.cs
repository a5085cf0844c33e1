namespace Birthspan;

/// <summary>The score test that some terms are all 0, from the fit that leaves them out (Boos 1992).</summary>
/// <remarks>
/// The other parameters were fitted, which takes up part of each tested term's score U. What is left is
/// U − I₂₁·I₁₁⁻¹·U₁, where U₁ is their own score and I is the information.
/// </remarks>
/// <param name="without">The fit with the tested terms held at 0.</param>
/// <param name="full">The fit with them. If it gives one no number, neither does the test.</param>
/// <param name="tested">The places of the terms.</param>
/// <param name="key">The row's key.</param>
internal sealed class EffectTest<T>(GroupFit<T> without, Fit full, int[] tested, Key key) : FitEstimator<T>(without)
    where T : struct, IRecord
{
    protected override IEnumerable<Statistic> Rows(Fit fitted, Linearized[] parameters, Totals? totals)
    {
        int[] present = Array.FindAll(tested, term => full.Fates[full.FirstTerm + term] != Fate.Absent);
        Range[] parts = [.. present.SelectMany(term => PartsOf(full.Terms[term])).Distinct()];
        yield return TestOf(present, totals!) with
        {
            Keys = [key],
            Parts = parts,
        };
    }

    private static Statistic NoTest(Status reason) => new(ComparisonMeasures.PValue, Linearized.None(reason));

    private Statistic TestOf(int[] terms, Totals totals)
    {
        if (!full.HasConverged || !Whole.HasConverged)
        {
            return NoTest(Status.NotConverged);
        }

        int[] parameters = Array.ConvertAll(terms, term => full.FirstTerm + term);
        bool isSettled = full.Trouble is null && parameters.All(parameter => full.Fates[parameter] == Fate.Estimated);
        if (!isSettled || Whole.Maximum.ScoresBeyondFit(parameters, totals) is not { } scores)
        {
            return NoTest(Status.NotIdentified);
        }

        return new JointTest(scores);
    }
}
