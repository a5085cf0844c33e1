namespace Birthspan;

/// <summary>A length that a plan has measured.</summary>
/// <remarks>Means take these and not spells, so that they cannot mix finished and unfinished waits.</remarks>
/// <param name="Spell">It ends in a birth under every plan but that of open intervals.</param>
internal readonly record struct Interval(Spell Spell) : IRecord
{
    public int Woman => Spell.Woman;

    public int Order => Spell.Order;

    public int Months => Spell.Months;

    public Episode Episode => Spell.Episode;
}
