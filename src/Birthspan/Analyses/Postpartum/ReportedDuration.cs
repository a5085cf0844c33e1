namespace Birthspan;

/// <summary>How long a state lasted after a woman's last delivery, or how long it had by the interview.</summary>
/// <param name="Birth">The delivery, with the open interval.</param>
/// <param name="Months">The duration.</param>
/// <param name="HasEnded">False if the state continues.</param>
internal readonly record struct ReportedDuration(Birth Birth, short Months, bool HasEnded) : IRecord
{
    public int Woman => Birth.Woman;

    public int Order => Birth.Order;

    public Episode Episode => Birth.Episode;
}

/// <summary>What a woman said of a state after her last delivery.</summary>
/// <param name="Woman">Her number.</param>
/// <param name="Reported">Her answer: months, or a <see cref="RoleValue"/>.</param>
/// <param name="MonthsSince">The months from the delivery to the interview.</param>
internal readonly record struct DurationAnswer(int Woman, short Reported, short MonthsSince)
{
    public bool IsUnknown => Reported == RoleValue.Unknown;

    /// <summary>The answers that are no months are negative, and so are never too long.</summary>
    public bool IsTooLong => Reported > MonthsSince;

    public bool HasEnded => Reported != RoleValue.Continuing;

    public short Months =>
        Reported switch
        {
            RoleValue.Never => 0,
            RoleValue.Continuing => MonthsSince,
            _ => Reported,
        };
}
