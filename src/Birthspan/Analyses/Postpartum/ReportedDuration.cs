namespace Birthspan;

/// <summary>How long a state lasted after a woman's last delivery, or how long it had by the interview.</summary>
/// <param name="Birth">The delivery, with the open interval.</param>
/// <param name="Reported">Her answer: months, or a <see cref="RoleValue"/>.</param>
/// <param name="MonthsSince">The months from the delivery to the interview.</param>
internal readonly record struct ReportedDuration(Birth Birth, short Reported, short MonthsSince) : IRecord
{
    public int Woman => Birth.Woman;

    public int Order => Birth.Order;

    public Episode Episode => Birth.Episode;

    public bool HasEnded => Reported != RoleValue.Continuing;

    public int Months =>
        Reported switch
        {
            RoleValue.Never => 0,
            RoleValue.Continuing => MonthsSince,
            _ => Reported,
        };

    /// <summary>Why it cannot be used, or null if it can.</summary>
    public string? Fault
    {
        get
        {
            if (Reported == RoleValue.Unknown)
            {
                return "unknown-duration";
            }

            return Months > MonthsSince ? "longer-than-possible" : null;
        }
    }
}
