using System.Text.RegularExpressions;

namespace Birthspan.Reports;

/// <summary>The roles of a file's columns, for a reader who has never seen a layout.</summary>
internal static partial class RoleWords
{
    private static readonly string[] RefusalsOfRoles = ["role-lacking", "no-postpartum-role"];

    /// <summary>What a role's column records; null for a word that is no role.</summary>
    public static string? Of(string role) =>
        role switch
        {
            "survey" => "the survey's code",
            "woman_id" => "the woman's number",
            "woman_birth" => "the woman's date of birth",
            "interview" => "the date of the interview",
            "birth_date" => "each child's date of birth",
            "union_date" => "the date of first union",
            "weight" => "the sampling weight",
            "cluster" => "the sampling cluster",
            "stratum" => "the sampling stratum",
            "ever_married" => "whether only ever-married women were sampled",
            "woman_birth_flag" => "whether a woman's date of birth was imputed",
            "union_flag" => "whether a date of first union was imputed",
            "birth_flag" => "whether a child's date of birth was imputed",
            "age_unknown" => "whether a woman knew her age",
            "in_union" => "whether a woman is in a union",
            "sterilised" => "whether a woman is sterilised",
            "one_union" => "whether a woman has had only one union",
            "children_ever_born" => "the number of children ever born",
            "amenorrhoeic" => "whether a mother's periods have returned",
            "abstaining" => "whether a mother is abstaining",
            "breastfeeding" => "whether a child is still breastfed",
            "amenorrhoea_months" => "the months until periods returned",
            "abstinence_months" => "the months of abstinence",
            "breastfeeding_months" => "the months of breastfeeding",
            "first_use" => "the number of children at first use of contraception",
            "never_used" => "whether a woman has ever used contraception",
            "all_women" => "the factor that adds never-married women",
            "all_women_residence" => "that factor by residence",
            "all_women_region" => "that factor by region",
            "all_women_education" => "that factor by education",
            "all_women_wealth" => "that factor by wealth",
            "multiple" => "whether a child is a twin",
            "sex" => "each child's sex",
            "alive" => "whether each child is alive",
            "age_at_death" => "a child's age at death",
            "months_since" => "the completed months since a birth",
            "preceding_months" => "the completed months since the birth before",
            "start" => "the date on which each interval began",
            "age_at_start" => "the mother's age when each interval began",
            _ => null,
        };

    /// <summary>A message, in which each role that it names is followed by its meaning.</summary>
    public static string Explained(Message message) =>
        NameOfRole()
            .Replace(message.ToString(), name => Of(name.Value) is { } words ? $"{name} ({words})" : name.Value);

    public static bool IsLackOfRole(BirthspanException refusal) => RefusalsOfRoles.Contains(refusal.Explanation.Id);

    /// <summary>The cause of a refusal. Where that is a lack of columns, it says what they would record.</summary>
    public static Phrase CauseOf(BirthspanException refusal)
    {
        if (!IsLackOfRole(refusal))
        {
            return refusal.CausePhrase.WithoutRecords();
        }

        var named = refusal.CausePhrase.Arguments.SelectMany(argument => argument.Split(',', ' '));
        string[] lacking = [.. named.Select(Of).OfType<string>().Distinct()];
        if (lacking.Length == 0)
        {
            return refusal.CausePhrase.WithoutRecords();
        }

        return $"no column was found that records {Wording.List(lacking, "or")}";
    }

    [GeneratedRegex(@"((?<=\s)[a-z]+(_[a-z]+)+|(?<=needs |role )[a-z]+)(?=[\s,.:;]|$)")]
    private static partial Regex NameOfRole();
}
