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

    /// <summary>The reasons why one cannot be used.</summary>
    public static string[] Faults { get; } = ["unknown-duration", "longer-than-possible"];

    /// <summary>The number of its reason, from 1; or 0 if it can be used.</summary>
    /// <remarks>The answers that are no months are negative, and so are never too long.</remarks>
    public int Fault =>
        Screen.If(Reported == RoleValue.Unknown, reason: 1, Screen.If(Reported > MonthsSince, reason: 2));
}
