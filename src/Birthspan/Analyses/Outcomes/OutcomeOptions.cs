namespace Birthspan;

/// <summary>What a table of an outcome counts.</summary>
internal enum OutcomeUnit
{
    Births,
    Women,
}

/// <summary>The form of a regression of an outcome.</summary>
internal enum OutcomeLink
{
    Logistic,
    Poisson,
    Linear,
}

/// <summary>An outcome, and the records that have it.</summary>
/// <param name="Outcome">An expression.</param>
/// <param name="Unit">Whether each child or each woman is a record.</param>
/// <param name="Children">Which children are taken.</param>
internal sealed record OutcomeOptions(string Outcome, OutcomeUnit Unit, ChildSelection Children)
{
    public const int UsualMonths = 60;
}
