namespace Birthspan;

/// <summary>One coefficient of a model: a column of its design matrix.</summary>
/// <param name="Key">Its name, such as <c>v025=2</c>, and a label that says what is compared with what.</param>
/// <param name="Effect">The covariate or product to which it belongs.</param>
/// <param name="Level">Its own place among the model's levels.</param>
/// <param name="Compared">The places of all the levels that it compares, its own too.</param>
internal sealed record Term(Key Key, Effect Effect, int Level, int[] Compared)
{
    /// <summary>Whether it is a quantity, or a product with one.</summary>
    public bool IsLinear => Effect.Variables.Any(variable => variable.IsQuantity);

    /// <summary>The fitted coefficient, divided by this, is the coefficient for one unit of each quantity.</summary>
    public double Scale => Effect.Variables.Aggregate(1.0, (product, variable) => product * variable.Scale);
}

/// <summary>What one covariate or product puts in a row of the design matrix.</summary>
/// <param name="Term">The column, or <see cref="NoTerm"/> for a reference group.</param>
/// <param name="Level">Its group's place among the model's levels. A quantity has one level.</param>
/// <param name="Value">1 for a factor, or the standardised quantity.</param>
internal readonly record struct Entry(int Term, int Level, double Value)
{
    public const int NoTerm = -1;
}
