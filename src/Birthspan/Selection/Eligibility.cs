using System.Runtime.CompilerServices;

namespace Birthspan;

/// <summary>
/// The rules of Srinivasan (1980), section 3.2.2. They drop intervals one by one, and the rest keep their orders.
/// </summary>
internal sealed class Eligibility
{
    public const int ShortestInterval = 8;
    public const int Age45 = 45 * 12;

    private readonly BirthHistories histories;
    private readonly EligibilityRules rules;
    private readonly short[]? inUnion;
    private readonly short[]? oneUnion;
    private readonly short[]? ageUnknown;

    public Eligibility(Scope scope, EligibilityRules rules)
    {
        this.rules = rules;
        histories = scope.Histories;
        inUnion = histories.Optional(Role.InUnion);
        oneUnion = histories.Optional(Role.OneUnion);
        ageUnknown = histories.Optional(Role.AgeUnknown);
        if (rules != EligibilityRules.Standard)
        {
            histories.RequireUnions(Mention.Option("rules", Wording.Name(rules)));
            WarnOfWhatRulesCannotSee(scope);
        }
    }

    /// <summary>The reasons of Srinivasan's rules, in the order in which they are tried.</summary>
    public static IReadOnlyList<string> Reasons { get; } =
    ["never-in-union", "under-8", "union-inside", "not-in-union", "several-unions", "age-unknown", "age-45+"];

    /// <summary>The first reason to leave a spell out, or null to keep it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public string? ReasonAgainst(in Spell spell)
    {
        if (rules == EligibilityRules.Standard)
        {
            return spell.Months < 0 ? "birth-before-union" : null;
        }

        if (histories.UnionOf(spell.Woman) is not { } union)
        {
            return "never-in-union";
        }

        if (spell.EndsInBirth && spell.Months < ShortestInterval)
        {
            return "under-8";
        }

        if (spell.EndsInBirth && spell.Order > 0 && spell.Start < union && union <= spell.End)
        {
            return "union-inside";
        }

        bool mustBeStillExposed = !spell.EndsInBirth || rules == EligibilityRules.Srinivasan2;
        return mustBeStillExposed ? ReasonNotExposed(spell.Woman) : null;
    }

    /// <summary>Null for a woman under 45 who is still in her first union.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private string? ReasonNotExposed(int woman)
    {
        if (inUnion is not null && inUnion[woman] != RoleValue.Yes)
        {
            return "not-in-union";
        }

        if (oneUnion is not null && oneUnion[woman] != RoleValue.Yes)
        {
            return "several-unions";
        }

        if (ageUnknown?[woman] == RoleValue.Yes)
        {
            return rules == EligibilityRules.Srinivasan2 ? "age-unknown" : null;
        }

        return histories.AgeInMonths(woman) >= Age45 ? "age-45+" : null;
    }

    private void WarnOfWhatRulesCannotSee(Scope scope)
    {
        if (inUnion is null)
        {
            scope.Warn(
                "no-in-union-role",
                $"No column has the role in_union, so every woman who has had a union counts as still in it."
            );
        }

        if (oneUnion is null)
        {
            scope.Warn(
                "no-one-union-role",
                $"No column has the role one_union, so every woman counts as having had only one union."
            );
            return;
        }

        var women = Enumerable.Range(0, histories.Women);
        int remarried = women.Count(woman => oneUnion[woman] == RoleValue.No && histories.UnionOf(woman) is not null);
        if (remarried > 0)
        {
            scope.Warn(
                "later-unions-undated",
                $"Only the first union is dated, so the rules cannot see the later unions of "
                    + $"{Wording.Count(remarried, "woman", "women")}."
            );
        }
    }
}
