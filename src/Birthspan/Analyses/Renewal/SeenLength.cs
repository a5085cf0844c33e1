namespace Birthspan;

/// <summary>An interval as it looked in some month: closed, or open and so many months long.</summary>
/// <param name="Spell">The whole spell, as the interview knows it.</param>
/// <param name="Months">Its length by that month.</param>
/// <param name="IsOpen">Whether it was still open then.</param>
internal readonly record struct SeenLength(Spell Spell, short Months, bool IsOpen) : IRecord
{
    public int Order => Spell.Order;

    public int Woman => Spell.Woman;

    public Episode Episode => Spell.Episode;
}
