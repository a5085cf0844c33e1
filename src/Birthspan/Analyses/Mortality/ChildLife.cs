using System.Runtime.CompilerServices;

namespace Birthspan;

/// <summary>A child, with how long she was seen to live.</summary>
/// <param name="Birth">Her birth.</param>
/// <param name="MonthsAgo">The calendar months from it to the interview.</param>
/// <param name="AgeAtDeath">In completed months; <see cref="Alive"/> if she has not died.</param>
internal readonly record struct ChildLife(Birth Birth, short MonthsAgo, short AgeAtDeath) : IWait
{
    public const short Alive = short.MaxValue;

    public int Woman => Birth.Woman;

    public int Order => Birth.Order;

    public Episode Episode
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Birth.Episode;
    }

    public int MonthsSeen => Unbranched.If(EndsInEvent, AgeAtDeath, otherwise: MonthsAgo);

    public bool EndsInEvent => AgeAtDeath != Alive;
}
