using System.Numerics;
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

    private const int FaultBits = 8;

    private readonly BirthHistories histories;
    private readonly EligibilityRules rules;

    /// <summary>Under Srinivasan's rules: a bit for each fault that a woman has.</summary>
    private readonly byte[] faultsOfWoman = [];

    public Eligibility(Scope scope, EligibilityRules rules)
    {
        this.rules = rules;
        histories = scope.Histories;
        if (rules != EligibilityRules.Standard)
        {
            histories.RequireUnions(Mention.Option("rules", Wording.Name(rules)));
            var women = scope.Remembered(histories, JudgeWomen, bytesOf: judged => judged.Faults.Length);
            WarnOfWhatRulesCannotSee(scope, women.Remarried);
            faultsOfWoman = women.Faults;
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

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int BitOf(Fault fault, bool applies = true) => Unbranched.OneIf(applies) << (int)fault;

    /// <summary>The first of some faults. The bit after the last fault's stands for none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int FirstOf(int faults) =>
        (int)((uint)BitOperations.TrailingZeroCount(faults | (1 << FaultBits)) % FaultBits);

    private void JudgeBySrinivasan(ReadOnlySpan<Spell> spells, Span<int> verdicts)
    {
        var (unions, ofWoman) = (histories.Union!, faultsOfWoman);

        // These are the faults of a woman that bar her open interval, and her closed ones.
        bool isStrict = rules == EligibilityRules.Srinivasan2;
        int barringOpen = isStrict ? byte.MaxValue : ~BitOf(Fault.AgeUnknown);
        int barringClosed = isStrict ? byte.MaxValue : BitOf(Fault.NeverInUnion);
        verdicts = verdicts[..spells.Length];
        for (int at = 0; at < spells.Length; at++)
        {
            ref readonly var spell = ref spells[at];
            var union = unions[spell.Woman];
            int hers = ofWoman[spell.Woman];
            if (!spell.EndsInBirth)
            {
                verdicts[at] = FirstOf(hers & barringOpen);
                continue;
            }

            // A spell from union begins at it, and so never holds it.
            bool holdsUnion = (spell.Start < union) & (union <= spell.End);
            int own = BitOf(Fault.TooShort, spell.Months < ShortestInterval) | BitOf(Fault.UnionInside, holdsUnion);
            verdicts[at] = FirstOf(own | (hers & barringClosed));
        }
    }

    /// <summary>A woman under 45 who is still in her first union has no fault.</summary>
    private JudgedWomen JudgeWomen()
    {
        short[]? inUnion = histories.Optional(Role.InUnion);
        short[]? oneUnion = histories.Optional(Role.OneUnion);
        short[]? ageUnknown = histories.Optional(Role.AgeUnknown);
        var (interviews, births, unions) = (histories.Interview, histories.WomanBirth, histories.Union!);
        var faults = GC.AllocateUninitializedArray<byte>(histories.Women);
        int remarried = 0;
        for (int woman = 0; woman < faults.Length; woman++)
        {
            bool hasUnion = unions[woman].Code != SurveyRecords.NoDate;
            bool knowsAge = ageUnknown is null || ageUnknown[woman] != RoleValue.Yes;
            int hers = BitOf(Fault.NeverInUnion, !hasUnion) | BitOf(Fault.AgeUnknown, !knowsAge);
            hers |= BitOf(Fault.TooOld, knowsAge & (interviews[woman] - births[woman] >= Age45));
            if (oneUnion is not null)
            {
                hers |= BitOf(Fault.SeveralUnions, oneUnion[woman] != RoleValue.Yes);
                remarried += Unbranched.OneIf(hasUnion & (oneUnion[woman] == RoleValue.No));
            }

            if (inUnion is not null)
            {
                hers |= BitOf(Fault.NotInUnion, inUnion[woman] != RoleValue.Yes);
            }

            faults[woman] = (byte)hers;
        }

        return new JudgedWomen(faults, remarried);
    }

    private void WarnOfWhatRulesCannotSee(Scope scope, int remarried)
    {
        if (histories.Optional(Role.InUnion) is null)
        {
            scope.Warn(
                "no-in-union-role",
                $"No column has the role in_union, so every woman who has had a union counts as still in it."
            );
        }

        if (histories.Optional(Role.OneUnion) is null)
        {
            scope.Warn(
                "no-one-union-role",
                $"No column has the role one_union, so every woman counts as having had only one union."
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

    private sealed record JudgedWomen(byte[] Faults, int Remarried);
}
