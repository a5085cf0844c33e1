using static Birthspan.SurveyDetail;

namespace Birthspan;

/// <summary>One row of the <see cref="RoleTable"/>.</summary>
/// <param name="Role">The role.</param>
/// <param name="Name">Its name in layout files, mappings and messages.</param>
/// <param name="Unit">Whether each woman or each birth has a value.</param>
/// <param name="Detail">The part of a file that holds it. Roles of <c>None</c> are always read.</param>
/// <param name="Meaning">What its values say.</param>
internal sealed record RoleDescription(
    Role Role,
    string Name,
    UnitOfAnalysis Unit,
    SurveyDetail Detail,
    string Meaning
);

/// <summary>What each <see cref="Role"/> is called, whose it is, and what it means.</summary>
internal static class RoleTable
{
    private const SurveyDetail ImputedDates = SurveyDetail.Imputation;
    private const SurveyDetail AfterBirth = SurveyDetail.Postpartum;
    private const SurveyDetail Factors = SurveyDetail.AllWomenFactors;

    public static IReadOnlyList<RoleDescription> All { get; } =
    [
        OfWoman(Role.WomanBirthFlag, "woman_birth_flag", ImputedDates, "yes if her date of birth was imputed"),
        OfWoman(Role.AgeUnknown, "age_unknown", Unions, "yes if she reported neither her age nor her year of birth"),
        OfWoman(Role.UnionFlag, "union_flag", ImputedDates, "yes if the date of her first union was imputed"),
        OfWoman(Role.InUnion, "in_union", Unions, "yes if she is in a union at the interview"),
        OfWoman(Role.Sterilised, "sterilised", Unions, "yes if she herself is sterilised"),
        OfWoman(Role.OneUnion, "one_union", Unions, "yes if she has had only one union"),
        OfWoman(Role.ChildrenEverBorn, "children_ever_born", None, "the number of children that she has borne"),
        OfWoman(Role.Amenorrhoeic, "amenorrhoeic", AfterBirth, "yes if her periods have not yet returned"),
        OfWoman(Role.Abstaining, "abstaining", AfterBirth, "yes if she has abstained since her last birth"),
        OfWoman(Role.FirstUse, "first_use", Unions, "her children when she first used contraception, or never"),
        OfWoman(Role.AllWomen, "all_women", Factors, "an ever-married woman's all-women factor, times 100"),
        OfWoman(Role.AllWomenResidence, "all_women_residence", Factors, "that factor within her residence"),
        OfWoman(Role.AllWomenRegion, "all_women_region", Factors, "that factor within her region"),
        OfWoman(Role.AllWomenEducation, "all_women_education", Factors, "that factor within her education"),
        OfWoman(Role.AllWomenWealth, "all_women_wealth", Factors, "that factor within her class of wealth"),
        OfBirth(Role.Multiple, "multiple", None, "yes if the child is one of a multiple birth"),
        OfBirth(Role.Sex, "sex", Children, "1 for a boy, 2 for a girl"),
        OfBirth(Role.Alive, "alive", Children, "yes if the child is alive at the interview"),
        OfBirth(Role.AgeAtDeath, "age_at_death", Children, "the child's age at death, in completed months"),
        OfBirth(Role.BirthFlag, "birth_flag", ImputedDates, "yes if the child's date of birth was imputed"),
        OfBirth(Role.MonthsSince, "months_since", CompletedMonths, "completed months from the birth to the interview"),
        OfBirth(
            Role.PrecedingMonths,
            "preceding_months",
            CompletedMonths,
            "completed months since the previous delivery; used only together with months_since"
        ),
        OfBirth(Role.Breastfeeding, "breastfeeding", AfterBirth, "yes if the child is still breastfed"),
        OfBirth(Role.BreastfeedingMonths, "breastfeeding_months", AfterBirth, Duration("breastfeeding")),
        OfBirth(Role.AmenorrhoeaMonths, "amenorrhoea_months", AfterBirth, Duration("amenorrhoea")),
        OfBirth(Role.AbstinenceMonths, "abstinence_months", AfterBirth, Duration("abstinence")),
    ];

    public static RoleDescription Of(Role role) => All.First(row => row.Role == role);

    /// <summary>The role as layout files and mappings write it.</summary>
    public static string Name(this Role role) => Of(role).Name;

    public static bool IsOfBirth(this Role role) => Of(role).Unit == UnitOfAnalysis.Birth;

    /// <summary>The part of a file that holds the role.</summary>
    public static SurveyDetail Detail(this Role role) => Of(role).Detail;

    private static RoleDescription OfWoman(Role role, string name, SurveyDetail detail, string meaning) =>
        new(role, name, UnitOfAnalysis.Woman, detail, meaning);

    private static RoleDescription OfBirth(Role role, string name, SurveyDetail detail, string meaning) =>
        new(role, name, UnitOfAnalysis.Birth, detail, meaning);

    private static string Duration(string state) => $"months of {state}, or that it continues or never began";
}
