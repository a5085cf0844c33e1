namespace Birthspan;

/// <summary>An optional fact about each woman or birth, held as a <c>short</c>. Yes is 1 and no is 0.</summary>
/// <remarks>Layout files and messages write a role in snake case: <c>age_at_death</c>.</remarks>
internal enum Role
{
    /// <summary>Yes if her date of birth was imputed.</summary>
    WomanBirthFlag,

    /// <summary>Yes if she reported neither her age nor her year of birth.</summary>
    AgeUnknown,

    /// <summary>Yes if the date of her first union was imputed.</summary>
    UnionFlag,
    InUnion,
    OneUnion,
    ChildrenEverBorn,
    Amenorrhoeic,
    Abstaining,

    /// <summary>Her children when she first used contraception, or <see cref="RoleValue.Never"/>.</summary>
    FirstUse,

    /// <summary>The all-women factor of an ever-married sample, times 100; the next four hold within groups.</summary>
    AllWomen,
    AllWomenResidence,
    AllWomenRegion,
    AllWomenEducation,
    AllWomenWealth,

    /// <summary>Yes if the child is one of a multiple birth. This role and all after it belong to births.</summary>
    Multiple,

    /// <summary>1 for a boy, 2 for a girl.</summary>
    Sex,
    Alive,

    /// <summary>Completed months.</summary>
    AgeAtDeath,

    /// <summary>Yes if the child's date of birth was imputed.</summary>
    BirthFlag,

    /// <summary>Completed months from the birth to the interview, where the survey counts days.</summary>
    MonthsSince,

    /// <summary>Completed months since the previous delivery. Used only together with <see cref="MonthsSince"/>.</summary>
    PrecedingMonths,

    /// <summary>Yes if the child is still breastfed.</summary>
    Breastfeeding,

    /// <summary>Months, <see cref="RoleValue.Continuing"/> or <see cref="RoleValue.Never"/>; so too the next two.</summary>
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

    /// <summary>The state had not ended by the interview.</summary>
    public const short Continuing = -1;

    /// <summary>The state never began.</summary>
    public const short Never = -2;

    public static bool IsOfBirth(this Role role) => role >= Role.Multiple;

    /// <summary>The role as <c>--map</c> and layout files write it.</summary>
    public static string Name(this Role role) => Wording.Name(role, '_');

    /// <summary>The part of a file that holds the role. Those of <c>None</c> shape the histories, and are always read.</summary>
    public static SurveyDetail Detail(this Role role) =>
        role switch
        {
            Role.Multiple or Role.ChildrenEverBorn => SurveyDetail.None,
            Role.Sex or Role.Alive or Role.AgeAtDeath => SurveyDetail.Children,
            Role.WomanBirthFlag or Role.UnionFlag or Role.BirthFlag => SurveyDetail.Imputation,
            Role.AgeUnknown or Role.InUnion or Role.OneUnion or Role.FirstUse => SurveyDetail.Unions,
            Role.MonthsSince or Role.PrecedingMonths => SurveyDetail.CompletedMonths,
            >= Role.AllWomen and <= Role.AllWomenWealth => SurveyDetail.AllWomenFactors,
            _ => SurveyDetail.Postpartum,
        };
}
