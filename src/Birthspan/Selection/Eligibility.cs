using System.Runtime.CompilerServices;

namespace Birthspan;

/// <summary>The rules of Srinivasan (1980), section 3.2.2. They drop intervals one by one, and the rest keep their orders.</summary>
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
        (histories, this.rules) = (scope.Histories, rules);
        (inUnion, oneUnion, ageUnknown) = (
            histories.Optional(Role.InUnion),
            histories.Optional(Role.OneUnion),
            histories.Optional(Role.AgeUnknown)
        );
        if (rules == EligibilityRules.Standard)
        {
            return;
        }

        histories.RequireUnions(Mention.Option("rules", Wording.Name(rules)));
        scope.Warn(
            inUnion is null
                ? "No column has the role in_union, so every woman who has had a union counts as still in it."
                : null
        );
        scope.Warn(
            oneUnion is null
                ? "No column has the role one_union, so every woman counts as having had only one union."
                : null
        );
        int remarried = oneUnion is null
            ? 0
            : Enumerable
                .Range(0, histories.Women)
                .Count(woman => oneUnion[woman] == RoleValue.No && histories.UnionOf(woman) is not null);
        scope.Warn(
            remarried > 0
                ? $"Only the first union is dated, so the rules cannot see the later unions of {Wording.Count(remarried, "woman", "women")}."
                : null
        );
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

        int woman = spell.Woman;
        bool mustBeStable = !spell.EndsInBirth || rules == EligibilityRules.Srinivasan2,
            isAgeUnknown = ageUnknown?[woman] == RoleValue.Yes;
        return histories.UnionOf(woman) is not { } union ? "never-in-union"
            : spell.EndsInBirth && spell.Months < ShortestInterval ? "under-8"
            : spell.EndsInBirth && spell.Order > 0 && spell.Start < union && union <= spell.End ? "union-inside"
            : !mustBeStable ? null
            : inUnion is not null && inUnion[woman] != RoleValue.Yes ? "not-in-union"
            : oneUnion is not null && oneUnion[woman] != RoleValue.Yes ? "several-unions"
            : isAgeUnknown ? (rules == EligibilityRules.Srinivasan2 ? "age-unknown" : null)
            : histories.Interview[woman] - histories.WomanBirth[woman] >= Age45 ? "age-45+"
            : null;
    }
}
