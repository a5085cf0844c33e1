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

    /// <summary>Under Srinivasan's rules: why each woman does not count as still exposed.</summary>
    private readonly byte[] faultOfWoman = [];

    public Eligibility(Scope scope, EligibilityRules rules)
    {
        this.rules = rules;
        histories = scope.Histories;
        if (rules != EligibilityRules.Standard)
        {
            histories.RequireUnions(Mention.Option("rules", Wording.Name(rules)));
            WarnOfWhatRulesCannotSee(scope);
            faultOfWoman = FaultsOfWomen();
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

        return new Screen<T>(reasons, (records, verdicts) => Judge(MemoryMarshal.Cast<T, Spell>(records), verdicts));
    }

    /// <summary>Gives each spell the number of the first reason to leave it out, from 1; or 0 to keep it.</summary>
    /// <remarks>The standard rules drop only a first birth before the union, which is too short.</remarks>
    public void Judge(ReadOnlySpan<Spell> spells, Span<int> verdicts)
    {
        if (rules != EligibilityRules.Standard)
        {
            JudgeBySrinivasan(spells, verdicts);
            return;
        }

        for (int at = 0; at < spells.Length; at++)
        {
            verdicts[at] = Screen.If(spells[at].Months < 0, (int)Fault.TooShort);
        }
    }

    /// <summary>The reasons are tried from the last to the first, so that the first that applies stands.</summary>
    private void JudgeBySrinivasan(ReadOnlySpan<Spell> spells, Span<int> verdicts)
    {
        var (unions, ofWoman) = (histories.Union!, faultOfWoman);
        bool isForAll = rules == EligibilityRules.Srinivasan2;
        for (int at = 0; at < spells.Length; at++)
        {
            ref readonly var spell = ref spells[at];
            var union = unions[spell.Woman];
            bool isClosed = spell.EndsInBirth;
            bool holdsUnion = (spell.Order > 0) & (spell.Start < union) & (union <= spell.End);
            int verdict = Screen.If(isForAll | !isClosed, ofWoman[spell.Woman]);
            verdict = Screen.If(isClosed & holdsUnion, (int)Fault.UnionInside, verdict);
            verdict = Screen.If(isClosed & (spell.Months < ShortestInterval), (int)Fault.TooShort, verdict);
            verdicts[at] = Screen.If(union.Code == SurveyRecords.NoDate, (int)Fault.NeverInUnion, verdict);
        }
    }

    /// <summary>None for a woman under 45 who is still in her first union.</summary>
    private byte[] FaultsOfWomen()
    {
        short[]? inUnion = histories.Optional(Role.InUnion);
        short[]? oneUnion = histories.Optional(Role.OneUnion);
        short[]? ageUnknown = histories.Optional(Role.AgeUnknown);
        var (interviews, births) = (histories.Interview, histories.WomanBirth);
        int ofUnknownAge = (int)(rules == EligibilityRules.Srinivasan2 ? Fault.AgeUnknown : Fault.None);
        var faults = GC.AllocateUninitializedArray<byte>(histories.Women);
        for (int woman = 0; woman < faults.Length; woman++)
        {
            int fault = Screen.If(interviews[woman] - births[woman] >= Age45, (int)Fault.TooOld);
            if (ageUnknown is not null)
            {
                fault = Screen.If(ageUnknown[woman] == RoleValue.Yes, ofUnknownAge, fault);
            }

            if (oneUnion is not null)
            {
                fault = Screen.If(oneUnion[woman] != RoleValue.Yes, (int)Fault.SeveralUnions, fault);
            }

            if (inUnion is not null)
            {
                fault = Screen.If(inUnion[woman] != RoleValue.Yes, (int)Fault.NotInUnion, fault);
            }

            faults[woman] = (byte)fault;
        }

        return faults;
    }

    private void WarnOfWhatRulesCannotSee(Scope scope)
    {
        if (histories.Optional(Role.InUnion) is null)
        {
            scope.Warn(
                "no-in-union-role",
                $"No column has the role in_union, so every woman who has had a union counts as still in it."
            );
        }

        if (histories.Optional(Role.OneUnion) is not { } oneUnion)
        {
            scope.Warn(
                "no-one-union-role",
                $"No column has the role one_union, so every woman counts as having had only one union."
            );
            return;
        }

        var unions = histories.Union!;
        int remarried = 0;
        for (int woman = 0; woman < oneUnion.Length; woman++)
        {
            remarried += Unbranched.OneIf(
                (oneUnion[woman] == RoleValue.No) & (unions[woman].Code != SurveyRecords.NoDate)
            );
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
