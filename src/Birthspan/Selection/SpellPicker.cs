namespace Birthspan;

/// <summary>The spells to take from a woman's timeline: from one up to, but not including, another.</summary>
internal delegate (int From, int To) SpellChoice(in Timeline line, int woman);

/// <summary>Writes the chosen spells of every woman.</summary>
internal static class SpellPicker
{
    /// <param name="histories">The survey.</param>
    /// <param name="fromUnion">Whether first union opens a spell.</param>
    /// <param name="choice">Which of a woman's spells are taken.</param>
    public static SpellMaker Of(BirthHistories histories, bool fromUnion, SpellChoice choice) =>
        (women, into) =>
        {
            int count = 0;
            for (int woman = women.Start.Value; woman < women.End.Value; woman++)
            {
                var line = new Timeline(histories, woman, fromUnion);
                var (from, to) = choice(line, woman);
                count += line.CopyTo(into[count..], from, to);
            }

            return count;
        };
}
