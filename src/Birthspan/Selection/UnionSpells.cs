namespace Birthspan;

/// <summary>
/// The tuned form of <see cref="SpellPicker"/>, where first union opens a spell.
/// </summary>
/// <remarks>Every spell is written, with no branch, and the place moves on only if it is wanted.</remarks>
internal static class UnionSpells
{
    /// <summary>Each woman's open spell, if <paramref name="back"/> is 0, or her last closed one, if it is 1.</summary>
    public static SpellMaker Latest(BirthHistories histories, int back) =>
        (women, into) => FillLatest(histories, women, back, into);

    /// <summary>The spells from union to first birth; with those that are still open, if they are wanted.</summary>
    public static SpellMaker First(BirthHistories histories, bool takesOpen) =>
        (women, into) => FillFirst(histories, women, takesOpen, into);

    /// <summary>All the closed spells.</summary>
    public static SpellMaker Closed(BirthHistories histories) => (women, into) => FillClosed(histories, women, into);

    /// <summary>Writes the spell that each delivery closes. A first delivery may close one from union.</summary>
    private static int FillClosed(BirthHistories histories, Range women, Span<Spell> into)
    {
        int first = histories.FirstDelivery[women.Start];
        var ends = histories.DeliveryDate.AsSpan(first..histories.FirstDelivery[women.End]);
        Span<short> newWomen = stackalloc short[ends.Length + 1];
        Span<Mother> mothers = stackalloc Mother[women.End.Value - women.Start.Value];
        Mother.Describe(histories, women, mothers, newWomen);

        var unions = histories.Union!;
        int place = -1;
        int count = 0;
        int before = 0;
        for (int at = 0; at < ends.Length; at++)
        {
            place += newWomen[at];
            ref readonly var mother = ref mothers[place];
            bool isLater = newWomen[at] == 0;
            int union = unions[mother.Woman].Code;
            int start = Unbranched.If(isLater, before, otherwise: union);
            int opening = Unbranched.If(isLater, first + at - 1, otherwise: Episode.None);
            int order = mother.LastOrder - 1 - (mother.LastDelivery - (first + at));
            short months = (short)(ends[at].Code - start);
            into[count] = new Spell(mother.Woman, opening, new(start), months, (byte)order, EndsInBirth: true);
            count += Unbranched.OneIf(isLater | ((order == 0) & (union != SurveyRecords.NoDate)));
            before = ends[at].Code;
        }

        return count;
    }

    /// <summary>Writes each woman's spell from union.</summary>
    private static int FillFirst(BirthHistories histories, Range women, bool takesOpen, Span<Spell> into)
    {
        int firstWoman = women.Start.Value;
        var unions = histories.Union.AsSpan(women);
        var firsts = histories.FirstDelivery.AsSpan(firstWoman, unions.Length);
        var ends = histories.FirstDelivery.AsSpan(firstWoman + 1, unions.Length);
        var interviews = histories.Interview.AsSpan(firstWoman, unions.Length);
        var lostBirths = histories.LostBirths.AsSpan(firstWoman, unions.Length);
        CenturyMonth[] dates = histories.Deliveries > 0 ? histories.DeliveryDate : [default];
        int count = 0;
        for (int at = 0; at < unions.Length; at++)
        {
            // Where she has no delivery, the date is another woman's, and is not used.
            bool isMother = ends[at] > firsts[at];
            int firstBirth = dates[Unbranched.If(isMother, firsts[at], otherwise: 0)].Code;
            int end = Unbranched.If(isMother, firstBirth, otherwise: interviews[at].Code);
            short months = (short)(end - unions[at].Code);
            into[count] = new Spell(firstWoman + at, Episode.None, unions[at], months, Order: 0, EndsInBirth: isMother);

            bool hasUnionSpell = (unions[at].Code != SurveyRecords.NoDate) & (lostBirths[at] == 0);
            count += Unbranched.OneIf(hasUnionSpell & (isMother | takesOpen));
        }

        return count;
    }

    /// <summary>Writes each woman's spell that is so far back from her open one.</summary>
    private static int FillLatest(BirthHistories histories, Range women, int back, Span<Spell> into)
    {
        var (firstDelivery, lostBirths) = (histories.FirstDelivery, histories.LostBirths);
        var (interviews, unions) = (histories.Interview, histories.Union!);
        CenturyMonth[] dates = histories.Deliveries > 0 ? histories.DeliveryDate : [default];
        int count = 0;
        for (int woman = women.Start.Value; woman < women.End.Value; woman++)
        {
            int open = firstDelivery[woman + 1] - firstDelivery[woman] - 1;
            int spell = open - back;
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
