namespace Birthspan;

/// <summary>The tuned form of <see cref="SpellPicker"/>, for intervals at a point that every woman has.</summary>
/// <remarks>Every woman's spell is written, with no branch, and the place moves on only if she has it.</remarks>
internal static class PointSpells
{
    /// <summary>The interval between deliveries that spans the point.</summary>
    public static SpellMaker Straddling(BirthHistories histories, ReferencePoint point) =>
        (women, into) => Fill(histories, point, women, back: 1, into);

    /// <summary>The first that begins at the point, or after it.</summary>
    public static SpellMaker Prospective(BirthHistories histories, ReferencePoint point) =>
        (women, into) => Fill(histories, point, women, back: 0, into);

    /// <summary>Writes the spell that begins so many deliveries before each woman's first from the point.</summary>
    private static int Fill(BirthHistories histories, ReferencePoint point, Range women, int back, Span<Spell> into)
    {
        var (firstDelivery, lostBirths, dates) = (
            histories.FirstDelivery,
            histories.LostBirths,
            histories.DeliveryDate
        );
        Span<CenturyMonth> points = stackalloc CenturyMonth[women.End.Value - women.Start.Value];
        point.Fill(histories, women.Start.Value, points);
        int count = 0;
        for (int at = 0; at < points.Length && dates.Length > 1; at++)
        {
            int woman = women.Start.Value + at;
            int first = firstDelivery[woman];
            int deliveries = firstDelivery[woman + 1] - first;
            int spell = DateSearch.CountBefore(dates.AsSpan(first), deliveries, points[at]) - back;
            bool isHers = (spell >= 0) & (spell + 1 < deliveries);

            // Where she has no such spell, the survey's first dates stand in, and are written over.
            int delivery = Unbranched.If(isHers, first + spell, otherwise: 0);
            short months = (short)(dates[delivery + 1] - dates[delivery]);
            byte order = (byte)(spell + 1 + lostBirths[woman]);
            into[count] = new Spell(woman, delivery, dates[delivery], months, order, EndsInBirth: true);
            count += Unbranched.OneIf(isHers);
        }

        return count;
    }
}
