namespace Birthspan;

/// <summary>One coefficient of a model: a column of its design matrix.</summary>
/// <param name="Key">Its name, such as <c>v025=2</c>, and a label that says what is compared with what.</param>
/// <param name="Levels">The places, among all covariates' levels, of those that it compares.</param>
internal sealed record Term(Key Key, int[] Levels)
{
    /// <summary>Whether it is a quantity, and not one group of a factor.</summary>
    public bool IsLinear { get; init; }

    /// <summary>
    /// The fit sees (x − centre)/scale, so that a year or an income neither overflows nor spoils the test of
    /// convergence.
    /// </summary>
    public double Centre { get; init; }

    /// <summary>The fitted coefficient, divided by this, is the coefficient for one unit of x.</summary>
    public double Scale { get; init; } = 1;
}

/// <summary>What one covariate puts in a row of the design matrix.</summary>
/// <param name="Term">The column, or <see cref="NoTerm"/> for a reference group.</param>
/// <param name="Level">Its group's place among all covariates' levels. A quantity has one level.</param>
/// <param name="Value">1 for a factor, or the standardised quantity.</param>
internal readonly record struct Entry(int Term, int Level, double Value)
{
    public const int NoTerm = -1;
}
