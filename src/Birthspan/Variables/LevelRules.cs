using System.Runtime.CompilerServices;

namespace Birthspan;

/// <summary>The tuned rules of the commonest <see cref="DerivedVariables"/>.</summary>
/// <remarks>
/// First births come at random among the others, so a branch on them would often be guessed wrongly. Each rule works
/// out its usual answer for every record, and then chooses between that and the missing level.
/// </remarks>
internal static class LevelRules
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int IfStarted(in Episode episode, int level)
    {
        bool hasStart = (episode.Delivery != Episode.None) | (episode.Child == Episode.None);
        return Unbranched.If(hasStart, level, Variable.Missing);
    }

    /// <summary>The same as <see cref="Episode.DeliveryOfChild"/>, given her mother's first delivery.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int DeliveryOfChild(in Episode episode, int firstDelivery, int[] firstBirth)
    {
        bool closesInterval = episode.Child >= firstBirth[episode.Delivery + 1];
        return Unbranched.Max(firstDelivery, episode.Delivery + Unbranched.OneIf(closesInterval));
    }

    /// <summary>Her completed years at the interview.</summary>
    public readonly struct Age(BirthHistories histories) : ILevelRule
    {
        private readonly CenturyMonth[] interviews = histories.Interview;
        private readonly CenturyMonth[] births = histories.WomanBirth;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public int LevelOf(in Episode episode) => (interviews[episode.Woman] - births[episode.Woman]) / 12;
    }

    /// <summary>Her completed years when the interval began.</summary>
    public readonly struct AgeAtStart(BirthHistories histories) : ILevelRule
    {
        private readonly CenturyMonth[] births = histories.WomanBirth;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public int LevelOf(in Episode episode) => IfStarted(episode, (episode.Start - births[episode.Woman]) / 12);
    }

    /// <summary>The whole years from some January to the start of the interval.</summary>
    public readonly struct Period(CenturyMonth january) : ILevelRule
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public int LevelOf(in Episode episode) => IfStarted(episode, (episode.Start - january) / 12);
    }

    /// <summary>The mother's completed years at the child's birth.</summary>
    public readonly struct AgeAtBirth(BirthHistories histories) : ILevelRule
    {
        private readonly int[] firstDelivery = histories.FirstDelivery;
        private readonly int[] firstBirth = histories.FirstBirth;
        private readonly CenturyMonth[] dates = histories.DeliveryDate;
        private readonly CenturyMonth[] births = histories.WomanBirth;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public int LevelOf(in Episode episode)
        {
            int delivery = DeliveryOfChild(episode, firstDelivery[episode.Woman], firstBirth);
            return (dates[delivery] - births[episode.Woman]) / 12;
        }
    }

    /// <summary>That of the first child of the record's own delivery, or else of the one that ends it.</summary>
    public readonly struct BirthOrder(BirthHistories histories) : ILevelRule
    {
        private readonly int[] firstDelivery = histories.FirstDelivery;
        private readonly int[] firstBirth = histories.FirstBirth;
        private readonly byte[] lostBirths = histories.LostBirths;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public int LevelOf(in Episode episode)
        {
            int first = firstDelivery[episode.Woman];
            int closing = Unbranched.Max(first, episode.Delivery + 1);
            bool isAboutOpeningChild = (episode.Child != Episode.None) & (episode.Child < firstBirth[closing]);
            int delivery = closing - Unbranched.OneIf(isAboutOpeningChild);
            int elderChildren = firstBirth[delivery] - firstBirth[first];
            return lostBirths[episode.Woman] + elderChildren + 1;
        }
    }

    /// <summary>The <see cref="ChildAges.PrecedingMonths"/> of the child's delivery. A first one has none.</summary>
    public readonly struct Interval(BirthHistories histories) : ILevelRule
    {
        private readonly int[] firstDelivery = histories.FirstDelivery;
        private readonly int[] firstBirth = histories.FirstBirth;
        private readonly CenturyMonth[] dates = histories.DeliveryDate;

        private readonly short[]? completed = new ChildAges(histories).AreCompletedMonths
            ? histories.Optional(Role.PrecedingMonths)
            : null;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public int LevelOf(in Episode episode)
        {
            int first = firstDelivery[episode.Woman];
            int delivery = DeliveryOfChild(episode, first, firstBirth);
            int follows = Unbranched.OneIf(delivery > first);
            int months = dates[delivery] - dates[delivery - follows];
            if (completed is not null)
            {
                int reported = completed[firstBirth[delivery]];
                months = Unbranched.If(reported >= 0, reported, months);
            }

            return Unbranched.If(delivery > first, months, Variable.Missing);
        }
    }
}
