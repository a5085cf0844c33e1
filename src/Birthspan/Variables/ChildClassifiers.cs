using System.Runtime.CompilerServices;

namespace Birthspan;

/// <summary>
/// The <see cref="DerivedVariables"/> that describe a child, or the children and intervals before a record.
/// </summary>
internal static class ChildClassifiers
{
    public static Classifier Sons(BirthHistories histories, string name) =>
        ChildrenOfSex(histories, name, RoleValue.Boy);

    public static Classifier Daughters(BirthHistories histories, string name) =>
        ChildrenOfSex(histories, name, RoleValue.Girl);

    public static Classifier PreviousInterval(BirthHistories histories, string name)
    {
        return Months(name, LongestInterval(histories), histories.Given is null ? LevelOf : LevelOfRow);

        int LevelOfRow(in Episode episode)
        {
            foreach (var row in histories.Given!.Of(episode.Woman))
            {
                if (row.Order > 0 && row.Order == episode.Order - 1 && row.EndsInBirth)
                {
                    return row.Months;
                }
            }

            return Variable.Missing;
        }

        int LevelOf(in Episode episode)
        {
            if (episode.Delivery <= histories.FirstDelivery[episode.Woman])
            {
                return Variable.Missing;
            }

            return histories.DeliveryDate[episode.Delivery] - histories.DeliveryDate[episode.Delivery - 1];
        }
    }

    /// <summary>In completed months where the survey has days, as in the table of preceding intervals.</summary>
    public static Classifier Interval(BirthHistories histories, string name)
    {
        int longest = Math.Max(LongestInterval(histories), Highest(histories.Optional(Role.PrecedingMonths)));
        var rule = LevelRule.Of(() => new LevelRules.Interval(histories));
        return new Classifier(name, DerivedClassifiers.Numbers(0, longest), rule) { Kind = VariableKind.Quantity };
    }

    public static Classifier AgeAtBirth(BirthHistories histories, string name) =>
        DerivedClassifiers.Ages(name, LevelRule.Of(() => new LevelRules.AgeAtBirth(histories))) with
        {
            IsNeverMissing = true,
        };

    public static Classifier AgeAtEnd(BirthHistories histories, string name)
    {
        return DerivedClassifiers.Ages(name, LevelOf);

        int LevelOf(in Episode episode)
        {
            int woman = episode.Woman;
            int closing = episode.Delivery == Episode.None ? histories.FirstDelivery[woman] : episode.Delivery + 1;
            return closing < histories.FirstDelivery[woman + 1] ? AgeAt(histories, woman, closing) : Variable.Missing;
        }
    }

    public static Classifier Sex(BirthHistories histories, string name) =>
        OfRole(histories, name, Role.Sex, [Level.Of(RoleValue.Boy, "male"), Level.Of(RoleValue.Girl, "female")]);

    public static Classifier Alive(BirthHistories histories, string name) =>
        OfRole(histories, name, Role.Alive, [Level.Of(0, "dead"), Level.Of(1, "alive")]);

    public static Classifier AgeAtDeath(BirthHistories histories, string name)
    {
        short[] ages = histories.Require(Role.AgeAtDeath, $"{name}");
        short[]? alive = histories.Optional(Role.Alive);
        return Months(name, Highest(ages), LevelOf);

        int LevelOf(in Episode episode)
        {
            bool isKnown = ages[episode.Child] >= 0 && alive?[episode.Child] != RoleValue.Yes;
            return isKnown ? ages[episode.Child] : Variable.Missing;
        }
    }

    /// <summary>A twin is one even if the file lists her alone, as when the other was stillborn.</summary>
    public static Classifier Multiple(BirthHistories histories, string name)
    {
        short[]? flags = histories.Optional(Role.Multiple);
        return new Classifier(name, [Level.Of(0, "single"), Level.Of(1, "multiple")], LevelOf);

        int LevelOf(in Episode episode)
        {
            bool hasTwin = histories.ChildrenIn(episode.DeliveryOfChild(histories)) > 1;
            return hasTwin || flags?[episode.Child] == RoleValue.Yes ? 1 : 0;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int AgeAt(BirthHistories histories, int woman, int delivery) =>
        (histories.DeliveryDate[delivery] - histories.WomanBirth[woman]) / 12;

    /// <summary>No interval is longer than this.</summary>
    private static int LongestInterval(BirthHistories histories)
    {
        int longest = histories.AreDated ? histories.Facts.LongestChildbearing : 0;
        for (int woman = 0; histories.Given is not null && woman < histories.Women; woman++)
        {
            foreach (var row in histories.Given.Of(woman))
            {
                longest = Math.Max(longest, row.Months);
            }
        }

        return longest;
    }

    private static int Highest(short[]? values) => values is [_, ..] ? Math.Max(0, (int)values.Max()) : 0;

    private static Classifier Months(string name, int most, LevelOfEpisode levelOf) =>
        new(name, DerivedClassifiers.Numbers(0, most), levelOf) { Kind = VariableKind.Quantity };

    /// <summary>A role with two consecutive codes.</summary>
    private static Classifier OfRole(BirthHistories histories, string name, Role role, Level[] two)
    {
        short[] values = histories.Require(role, $"{name}");
        int lowerCode = (int)two[0].Number!.Value;
        return new Classifier(name, two, LevelOf);

        int LevelOf(in Episode episode)
        {
            int level = values[episode.Child] - lowerCode;
            return level is 0 or 1 ? level : Variable.Missing;
        }
    }

    /// <summary>The count is missing if any of those children is of unknown sex, or had no room in the file.</summary>
    private static Classifier ChildrenOfSex(BirthHistories histories, string name, short sex)
    {
        short[] sexes = histories.Require(Role.Sex, $"{name}");
        Level[] counts = DerivedClassifiers.Numbers(0, Screening.MostBirths);
        return new Classifier(name, counts, LevelOf) { Kind = VariableKind.Quantity };

        int LevelOf(in Episode episode)
        {
            int first = histories.FirstDelivery[episode.Woman];
            int next =
                episode.Child == Episode.None
                    ? Math.Max(first, episode.Delivery + 1)
                    : episode.DeliveryOfChild(histories);
            ReadOnlySpan<short> earlier = sexes.AsSpan(histories.FirstBirth[first]..histories.FirstBirth[next]);
            bool isKnown =
                histories.LostBirths[episode.Woman] == 0 && !earlier.ContainsAnyExcept(RoleValue.Boy, RoleValue.Girl);
            return isKnown ? earlier.Count(sex) : Variable.Missing;
        }
    }
}
