namespace Birthspan.Files;

/// <summary>What a file's header says of one column.</summary>
internal sealed record ColumnInfo(string Name)
{
    public string? Description { get; init; }

    /// <summary>What its numbers count, if the file marks it as a date.</summary>
    public DateUnit Dates { get; init; }

    /// <summary>Whether its numbers are stored as four-byte floats.</summary>
    public bool IsSingle { get; init; }

    /// <summary>Whether the file declares it to be text, even where that looks like numbers.</summary>
    public bool IsText { get; init; }

    /// <summary>Whether a typed file's NA has been kept as text, until the whole column shows what it means.</summary>
    public bool MayHoldNa { get; init; }

    /// <summary>Its texts in the order of their groups, as a factor has them; null if they have no order.</summary>
    public IReadOnlyList<string>? Order { get; init; }
}

internal enum DateUnit
{
    None,
    DaysSince1960,
    MonthsSince1960,
    MillisecondsSince1960,
    SecondsSince1582,

    /// <summary>Not marked as a date, but in a workbook whose serial numbers count from 1904.</summary>
    SerialsSince1904,

    /// <summary>Quarters, half-years or years, which name no month.</summary>
    TooCoarse,
}
