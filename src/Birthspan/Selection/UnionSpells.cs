using System.Runtime.InteropServices;

namespace Birthspan;

/// <summary>
/// The tuned form of <see cref="SpellPicker"/>, where first union opens a spell and a woman has one at most.
/// </summary>
/// <remarks>Every woman's spell is written, with no branch, and the place moves on only if she has it.</remarks>
internal static class UnionSpells
{
    /// <summary>Each woman's open spell, if <paramref name="back"/> is 0, or her last closed one, if it is 1.</summary>
    public static List<T> Latest<T>(BirthHistories histories, int back)
        where T : struct, IRecord =>
        Pick<T>(histories, (women, into) => Fill(histories, women, back, Screening.MostBirths, into));

    /// <summary>The spells from union to first birth; with those that are still open, if they are wanted.</summary>
    public static List<T> First<T>(BirthHistories histories, bool takesOpen)
        where T : struct, IRecord =>
        Pick<T>(histories, (women, into) => Fill(histories, women, back: takesOpen ? 0 : 1, latest: -1, into));

    private static List<T> Pick<T>(BirthHistories histories, Func<Range, Spell[], int> fill)
        where T : struct, IRecord
    {
        var batch = new Spell[RecordList.WomenAtOnce];
        return RecordList.Of<T>(histories.Women, women =>
            MemoryMarshal.Cast<Spell, T>(batch.AsSpan(0, fill(women, batch)))
        );
    }

    /// <summary>Writes each woman's spell that is so far back from her open one, or an earlier one.</summary>
    /// <param name="histories">The survey.</param>
    /// <param name="women">Some of its women.</param>
    /// <param name="back">How far back the spell must be.</param>
    /// <param name="latest">The latest spell that may be taken, as a <see cref="Timeline"/> numbers them.</param>
    /// <param name="into">Room for a spell of each.</param>
    private static int Fill(BirthHistories histories, Range women, int back, int latest, Spell[] into)
    {
        var (firstDelivery, lostBirths) = (histories.FirstDelivery, histories.LostBirths);
        var (interviews, unions) = (histories.Interview, histories.Union!);
        CenturyMonth[] dates = histories.Deliveries > 0 ? histories.DeliveryDate : [default];
        int count = 0;
        for (int woman = women.Start.Value; woman < women.End.Value; woman++)
        {
            int open = firstDelivery[woman + 1] - firstDelivery[woman] - 1;
            int spell = Unbranched.Min(open - back, latest);
            int delivery = firstDelivery[woman] + spell;
            int union = unions[woman].Code;

            // Where she has no such delivery, the date is another woman's, and is not used.
            int opening = dates[Unbranched.Max(0, delivery)].Code;
            int closing = dates[Unbranched.Max(0, Unbranched.Min(delivery + 1, dates.Length - 1))].Code;
            int start = Unbranched.If(spell >= 0, opening, otherwise: union);
            int end = Unbranched.If(spell < open, closing, otherwise: interviews[woman].Code);
            into[count] = new Spell(
                woman,
                Unbranched.If(spell >= 0, delivery, otherwise: Episode.None),
                new CenturyMonth(start),
                (short)(end - start),
                (byte)(spell + 1 + lostBirths[woman]),
                EndsInBirth: spell < open
            );

            bool hasUnionSpell = (union != SurveyRecords.NoDate) & (lostBirths[woman] == 0);
            count += Unbranched.OneIf((spell >= 0) | ((spell == -1) & hasUnionSpell));
        }

        return count;
    }
}
