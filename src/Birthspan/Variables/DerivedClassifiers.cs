namespace Birthspan;

/// <summary>How each of the <see cref="DerivedVariables"/> gives a record its level.</summary>
internal static class DerivedClassifiers
{
    private const int OldestAge = 110;
    private const int YearsInGroup = 5;

    public static Classifier Order(BirthHistories histories, string name) =>
        new(name, Numbers(0, Screening.MostBirths), (in episode) => episode.Order) { IsNeverMissing = true };

    public static Classifier Age(BirthHistories histories, string name) =>
        Ages(name, LevelRule.Of(() => new LevelRules.Age(histories)));

    public static Classifier AgeAtStart(BirthHistories histories, string name)
    {
        if (histories.Given is { } given)
        {
            given.Require(given.Lacks.AgesAtStart, $"{name}");
            return Ages(name, (in episode) =>
                episode.HasStart ? given.AgeAtStart(episode.Woman, episode.Order) : Variable.Missing
            );
        }

        return Ages(name, LevelRule.Of(() => new LevelRules.AgeAtStart(histories))) with
        {
            NeedsOnlyStart = true,
        };
    }

    public static Classifier Period(BirthHistories histories, string name)
    {
        histories.Given?.Require(histories.Given.Lacks.StartYears, $"{name}");
        var (first, last) = histories.MonthsCovered();
        var january = CenturyMonth.Of(first.Year, month: 1);
        var rule = LevelRule.Of(() => new LevelRules.Period(january));
        return new Classifier(name, Numbers(first.Year, last.Year), rule)
        {
            GroupOf = FiveYearGroupOf,
            NeedsOnlyStart = true,
        };
    }

    public static Classifier BirthYear(BirthHistories histories, string name)
    {
        var (first, last) = histories.MonthsCovered();
        var january = CenturyMonth.Of(first.Year, month: 1);
        return Years(name, first.Year, last.Year, (in episode) =>
            (histories.DeliveryDate[episode.DeliveryOfChild(histories)] - january) / 12
        );
    }

    public static Classifier Duration(BirthHistories histories, string name)
    {
        histories.RequireUnions($"{name}");
        return Years(name, 0, OldestAge, YearsSinceUnion);

        int YearsSinceUnion(in Episode episode)
        {
            if (histories.UnionOf(episode.Woman) is not { } union)
            {
                return Variable.Missing;
            }

            return (histories.Interview[episode.Woman] - union) / 12;
        }
    }

    public static Classifier BirthOrder(BirthHistories histories, string name)
    {
        var rule = LevelRule.Of(() => new LevelRules.BirthOrder(histories));
        return new Classifier(name, Numbers(0, Screening.MostBirths + 1), rule)
        {
            GroupOf = DhsGroupOf,
            IsNeverMissing = true,
        };

        static Key DhsGroupOf(Level level) =>
            level.Number switch
            {
                <= 1 => new Key("1"),
                <= 3 => new Key("2-3"),
                <= 6 => new Key("4-6"),
                _ => new Key("7+"),
            };
    }

    public static Classifier PrecedingSex(BirthHistories histories, string name) =>
        OfOpeningChild(histories, name, Role.Sex, [Level.Of(1, "male"), Level.Of(2, "female")]);

    public static Classifier PrecedingAlive(BirthHistories histories, string name) =>
        OfOpeningChild(histories, name, Role.Alive, [Level.Of(0, "dead"), Level.Of(1, "alive")]);

    /// <summary>Whether the date at either end of the interval was imputed.</summary>
    public static Classifier Imputed(BirthHistories histories, string name)
    {
        histories.Require(Role.BirthFlag, $"{name}");
        var flags = new ImputationFlags(histories);
        Level[] levels = [Level.Of(0, "both dates reported"), Level.Of(1, "a date imputed")];
        return new Classifier(name, levels, (in episode) => flags.EitherEnd(episode) ? 1 : 0);
    }

    public static Classifier FirstUse(BirthHistories histories, string name)
    {
        const int Never = 0;
        const int BeforeOrDuring = 1;
        const int After = 2;
        short[] childrenAtFirstUse = histories.Require(Role.FirstUse, $"{name}");
        return new Classifier(name, [Level.Of("never"), Level.Of("before-or-during"), Level.Of("after")], LevelOf);

        int LevelOf(in Episode episode) =>
            childrenAtFirstUse[episode.Woman] switch
            {
                RoleValue.Never => Never,
                < 0 => Variable.Missing,
                var children when children <= episode.Order => BeforeOrDuring,
                _ => After,
            };
    }

    public static Classifier Ages(string name, LevelOfEpisode levelOf) => Years(name, 0, OldestAge, levelOf);

    public static Classifier Ages(string name, LevelRule rule) =>
        new(name, Numbers(0, OldestAge), rule) { GroupOf = FiveYearGroupOf };

    public static Level[] Numbers(int from, int to) =>
        [.. Enumerable.Range(from, to - from + 1).Select(number => Level.Of(number))];

    /// <summary>Single years, which are shown in groups of five.</summary>
    private static Classifier Years(string name, int from, int to, LevelOfEpisode levelOf) =>
        new(name, Numbers(from, to), levelOf) { GroupOf = FiveYearGroupOf };

    private static Key FiveYearGroupOf(Level year)
    {
        double first = YearsInGroup * Math.Floor(year.Number!.Value / YearsInGroup);
        return Classes.Span(first, first + YearsInGroup);
    }

    /// <summary>A role with two consecutive codes. Of twins, the last born stands for the delivery.</summary>
    private static Classifier OfOpeningChild(BirthHistories histories, string name, Role role, Level[] two)
    {
        short[] values = histories.Require(role, $"{name}");
        int lowerCode = (int)two[0].Number!.Value;
        return new Classifier(name, two, LevelOf);

        int LevelOf(in Episode episode)
        {
            if (episode.Delivery == Episode.None)
            {
                return Variable.Missing;
            }

            int level = values[histories.LastBirthOf(episode.Delivery)] - lowerCode;
            return level is 0 or 1 ? level : Variable.Missing;
        }
    }
}
