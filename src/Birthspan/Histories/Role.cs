namespace Birthspan;

/// <summary>An optional fact about each woman or birth, held as a <c>short</c>. Yes is 1 and no is 0.</summary>
/// <remarks><see cref="RoleTable"/> gives each role's name, unit and meaning.</remarks>
internal enum Role
{
    WomanBirthFlag,
    AgeUnknown,
    UnionFlag,
    InUnion,
    Sterilised,
    OneUnion,
    ChildrenEverBorn,
    Amenorrhoeic,
    Abstaining,
    FirstUse,
    AllWomen,
    AllWomenResidence,
    AllWomenRegion,
    AllWomenEducation,
    AllWomenWealth,
    Multiple,
    Sex,
    Alive,
    AgeAtDeath,
    BirthFlag,
    MonthsSince,
    PrecedingMonths,
    Breastfeeding,
    BreastfeedingMonths,
    AmenorrhoeaMonths,
    AbstinenceMonths,
}

/// <summary>The values of a <see cref="Role"/> that are not quantities.</summary>
internal static class RoleValue
{
    public const short Unknown = short.MinValue;
    public const short No = 0;
    public const short Yes = 1;
    public const short Boy = 1;
    public const short Girl = 2;

    /// <summary>The state had not ended by the interview.</summary>
    public const short Continuing = -1;

    /// <summary>The state never began.</summary>
    public const short Never = -2;
}
