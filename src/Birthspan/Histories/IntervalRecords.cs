namespace Birthspan;

/// <summary>One row of a file that gives intervals as lengths.</summary>
/// <param name="Order">Its order, as the file numbers it.</param>
/// <param name="Months">Its length.</param>
/// <param name="EndsInBirth">False if it is censored.</param>
/// <param name="Start">When it began: some month of its year where only that is known, or else no date.</param>
/// <param name="AgeAtStart">Her completed years then, or <see cref="Variable.Missing"/>.</param>
internal readonly record struct GivenInterval(
    byte Order,
    short Months,
    bool EndsInBirth,
    CenturyMonth Start,
    int AgeAtStart
)
{
    /// <summary>The delivery that opens it, once the histories are built; −1 for an interval from union.</summary>
    public int Delivery { get; init; } = -1;
}

/// <summary>The rows of a file of intervals, which stand among a survey's records in place of its births.</summary>
/// <param name="Rows">One for each of the records' births. A woman's rows rise in order.</param>
/// <param name="Lacks">What the file does not hold. The records' dates of those kinds mean nothing.</param>
/// <param name="LeftOut">The rows that could not be used.</param>
internal sealed record IntervalRecords(GivenInterval[] Rows, Lacks Lacks, Ledger LeftOut);
