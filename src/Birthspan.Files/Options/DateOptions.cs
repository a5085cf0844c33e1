namespace Birthspan.Files;

/// <summary>What the caller says of a file's dates.</summary>
/// <param name="Order">How they are written.</param>
/// <param name="MonthOffset">Months to add to each; null for the layout's own correction.</param>
internal sealed record DateOptions(DateOrder Order, int? MonthOffset)
{
    /// <summary>How dates that are known only to a year are given months.</summary>
    public DateImputation Impute { get; init; }

    public int Seed { get; init; }

    public bool Imputes => Impute != DateImputation.Survey;
}
