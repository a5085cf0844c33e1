using System.Runtime.CompilerServices;

namespace Birthspan;

/// <summary>Which dates the survey imputed. A date with no flag counts as reported.</summary>
internal sealed class ImputationFlags(BirthHistories histories)
{
    private readonly short[]? women = histories.Optional(Role.WomanBirthFlag);
    private readonly short[]? unions = histories.Optional(Role.UnionFlag);
    private readonly short[]? births = histories.Optional(Role.BirthFlag);

    public bool HasAny => (women ?? unions ?? births) is not null;

    public bool OfWomanBirth(int woman) => women?[woman] == RoleValue.Yes;

    public bool OfUnion(int woman) => unions?[woman] == RoleValue.Yes;

    /// <summary>A delivery takes its date, and so its flag, from its first child.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool OfDelivery(int delivery) =>
        births is not null && births[histories.FirstBirth[delivery]] == RoleValue.Yes;

    /// <summary>Whether an interval begins or ends at an imputed date. The interview's date is always known.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool EitherEnd(Episode episode)
    {
        if (episode.Delivery == Episode.None)
        {
            return OfUnion(episode.Woman) || (episode.IsClosed && OfDelivery(histories.FirstDelivery[episode.Woman]));
        }

        // An open interval looks at its own delivery twice, which spares a branch.
        return OfDelivery(episode.Delivery) | OfDelivery(episode.Delivery + (episode.IsClosed ? 1 : 0));
    }
}
