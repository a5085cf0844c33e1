using System.Runtime.CompilerServices;

namespace Birthspan;

/// <summary>Anything that is counted. Its woman gives it a weight and a cluster; its episode puts it in groups and domains.</summary>
internal interface IRecord
{
    int Woman { get; }

    int Order { get; }

    Episode Episode { get; }
}

/// <summary>Where a record lies in a woman's history.</summary>
/// <param name="Woman">Her number.</param>
/// <param name="Order">The order of the interval.</param>
/// <param name="Start">When the interval began.</param>
/// <param name="Delivery">The delivery that opens it, or <see cref="None"/>.</param>
/// <param name="IsClosed">Whether the next delivery has ended it.</param>
/// <param name="Child">The birth that the record is about, if it is about one; otherwise a birth's variables are the opening child's.</param>
internal readonly record struct Episode(
    int Woman,
    int Order,
    CenturyMonth Start,
    int Delivery,
    bool IsClosed,
    int Child = Episode.None
)
{
    public const int None = -1;
}

/// <summary>A wait for the next birth, which the interview may have cut short. Life tables take these.</summary>
internal readonly record struct Spell(
    int Woman,
    int Delivery,
    CenturyMonth Start,
    short Months,
    byte Order,
    bool EndsInBirth
) : IRecord
{
    int IRecord.Order => Order;

    public CenturyMonth End => Start + Months;

    public Episode Episode
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => new(Woman, Order, Start, Delivery, EndsInBirth);
    }
}

/// <summary>A length that a plan has measured. Means take these, so that they cannot mix finished and unfinished waits.</summary>
/// <param name="Spell">It ends in a birth under every plan but <see cref="Plan.Open"/>.</param>
internal readonly record struct Interval(Spell Spell) : IRecord
{
    public int Woman => Spell.Woman;

    public int Order => Spell.Order;

    public int Months => Spell.Months;

    public Episode Episode => Spell.Episode;
}

/// <summary>A woman, as the record of a table about women.</summary>
internal readonly record struct Woman(int Number) : IRecord
{
    int IRecord.Woman => Number;

    public int Order => 0;

    public Episode Episode => new(Number, 0, default, Episode.None, false);
}
