namespace Birthspan;

/// <summary>What a table counts. A variable says which of these have a value of it.</summary>
[Flags]
internal enum UnitOfAnalysis
{
    /// <summary>No records: the table describes the whole file, or comes from a formula.</summary>
    None = 0,

    /// <summary>A respondent.</summary>
    Woman = 1,

    /// <summary>A child, or a delivery.</summary>
    Birth = 2,

    /// <summary>A length that an ascertainment plan has measured.</summary>
    Interval = 4,

    /// <summary>A wait for the next birth, which the interview may have censored.</summary>
    Spell = 8,
}
