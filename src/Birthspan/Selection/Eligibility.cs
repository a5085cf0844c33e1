using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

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

    /// <summary>In the order of <see cref="Reasons"/>.</summary>
    private enum Fault
    {
        None,
        NeverInUnion,
        TooShort,
        UnionInside,
        NotInUnion,
        SeveralUnions,
        AgeUnknown,
        TooOld,
    }

    /// <summary>The reasons of Srinivasan's rules, in the order in which they are tried.</summary>
    public static IReadOnlyList<string> Reasons { get; } =
    ["never-in-union", "under-8", "union-inside", "not-in-union", "several-unions", "age-unknown", "age-45+"];

    /// <summary>The test of the rules.</summary>
    /// <typeparam name="T">A spell, or an interval, which is a spell under another name.</typeparam>
    public Screen<T> ScreenOf<T>()
        where T : struct, IRecord
    {
        string[] reasons = [.. Reasons];
        if (rules == EligibilityRules.Standard)
        {
            reasons[(int)Fault.TooShort - 1] = "birth-before-union";
        }

        return new Screen<T>(reasons, (records, verdicts) =>
        {
            var spells = MemoryMarshal.Cast<T, Spell>(records);
            for (int at = 0; at < spells.Length; at++)
            {
                verdicts[at] = VerdictOn(spells[at]);
            }
        });
    }

    /// <summary>The number of the first reason to leave a spell out, from 1; or 0 to keep it.</summary>
    /// <remarks>The standard rules drop only a first birth before the union, which is too short.</remarks>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int VerdictOn(in Spell spell) => (int)FaultOf(spell);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Fault FaultOf(in Spell spell)
    {
        if (rules == EligibilityRules.Standard)
        {
            return spell.Months < 0 ? Fault.TooShort : Fault.None;
        }

        if (histories.UnionOf(spell.Woman) is not { } union)
        {
            return Fault.NeverInUnion;
        }

        if (spell.EndsInBirth && spell.Months < ShortestInterval)
        {
            return Fault.TooShort;
        }

        if (spell.EndsInBirth && spell.Order > 0 && spell.Start < union && union <= spell.End)
        {
            return Fault.UnionInside;
        }

        bool mustBeStillExposed = !spell.EndsInBirth || rules == EligibilityRules.Srinivasan2;
        return mustBeStillExposed ? FaultOfWoman(spell.Woman) : Fault.None;
    }

    /// <summary>None for a woman under 45 who is still in her first union.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Fault FaultOfWoman(int woman)
    {
        if (inUnion is not null && inUnion[woman] != RoleValue.Yes)
        {
            return Fault.NotInUnion;
        }

        if (oneUnion is not null && oneUnion[woman] != RoleValue.Yes)
        {
            return Fault.SeveralUnions;
        }

        if (ageUnknown?[woman] == RoleValue.Yes)
        {
            return rules == EligibilityRules.Srinivasan2 ? Fault.AgeUnknown : Fault.None;
        }

        return histories.AgeInMonths(woman) >= Age45 ? Fault.TooOld : Fault.None;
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

        int remarried = 0;
        for (int woman = 0; woman < oneUnion.Length; woman++)
        {
            remarried += Unbranched.OneIf((oneUnion[woman] == RoleValue.No) & histories.HasUnion(woman));
        }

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
