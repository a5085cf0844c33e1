namespace Birthspan;

/// <summary>The variables that are worked out from the histories, and so are not columns of any file.</summary>
internal static class DerivedVariables
{
    private const int OldestAge = 110;

    /// <summary>Each name, with the part of the survey that it needs.</summary>
    public static IReadOnlyDictionary<string, SurveyDetail> Needs { get; } =
        new Dictionary<string, SurveyDetail>(StringComparer.OrdinalIgnoreCase)
        {
            ["order"] = SurveyDetail.None,
            ["age"] = SurveyDetail.None,
            ["age-at-start"] = SurveyDetail.None,
            ["period"] = SurveyDetail.None,
            ["duration"] = SurveyDetail.None,
            ["birth-order"] = SurveyDetail.None,
            ["preceding-sex"] = SurveyDetail.Children,
            ["preceding-alive"] = SurveyDetail.Children,
            ["child-died"] = SurveyDetail.Children,
            ["imputed"] = SurveyDetail.Imputation,
            ["first-use"] = SurveyDetail.Unions,
        };

    /// <summary>Null if the name is not a derived one.</summary>
    public static Classifier? Find(BirthHistories histories, string name) =>
        name.ToLowerInvariant() switch
        {
            "order" => new(name, Numbers(0, Screening.MostBirths), (in episode) => episode.Order),
            "age" => Years(name, 0, OldestAge, (in episode) =>
                (histories.Interview[episode.Woman] - histories.WomanBirth[episode.Woman]) / 12
            ) with
            {
                IsOfWoman = true,
            },
            "age-at-start" => Years(name, 0, OldestAge, (in episode) =>
                (episode.Start - histories.WomanBirth[episode.Woman]) / 12
            ),
            "period" => Period(histories, name),
            "duration" => Duration(histories, name),
            "birth-order" => BirthOrder(histories, name),
            "preceding-sex" => OfOpeningChild(histories, name, Role.Sex, [Level.Of(1, "male"), Level.Of(2, "female")]),
            "preceding-alive" => OfOpeningChild(
                histories,
                name,
                Role.Alive,
                [Level.Of(0, "dead"), Level.Of(1, "alive")]
            ),
            "imputed" => Imputed(histories, name),
            "first-use" => FirstUse(histories, name),
            "child-died" => throw new UsageException(
                name,
                "this changes during an interval, so it is only a covariate of hazards",
                "For groups, use preceding-alive."
            ),
            _ => null,
        };

    private static Level[] Numbers(int from, int to) =>
        [.. Enumerable.Range(from, to - from + 1).Select(number => Level.Of(number))];

    private static Classifier Years(string name, int from, int to, LevelOfEpisode levelOf) =>
        new(name, Numbers(from, to), levelOf)
        {
            GroupOf = level =>
                Classes.Span(5 * Math.Floor(level.Number!.Value / 5), 5 * Math.Floor(level.Number.Value / 5) + 5),
        };

    private static Classifier Period(BirthHistories histories, string name)
    {
        int first = histories.WomanBirth.MinBy(date => date.Code).Year,
            last = histories.Interview.MaxBy(date => date.Code).Year;
        var january = CenturyMonth.Of(first, 1);
        return Years(name, first, last, (in episode) => (episode.Start - january) / 12);
    }

    private static Classifier Duration(BirthHistories histories, string name)
    {
        histories.RequireUnions($"{name}");
        return Years(name, 0, OldestAge, (in episode) =>
            histories.UnionOf(episode.Woman) is { } union
                ? (histories.Interview[episode.Woman] - union) / 12
                : Variable.Missing
        ) with
        {
            IsOfWoman = true,
        };
    }

    /// <summary>The birth order of the first child of the record's own delivery, or else of the one that ends the interval.</summary>
    private static Classifier BirthOrder(BirthHistories histories, string name) =>
        new(name, Numbers(0, Screening.MostBirths + 1), (in episode) =>
        {
            int first = histories.FirstDelivery[episode.Woman],
                next = episode.Delivery == Episode.None ? first : episode.Delivery + 1;
            int delivery =
                episode.Child != Episode.None && episode.Child < histories.FirstBirth[next] ? next - 1 : next;
            return histories.LostBirths[episode.Woman]
                + histories.FirstBirth[delivery]
                - histories.FirstBirth[first]
                + 1;
        })
        {
            GroupOf = level =>
                new(
                    level.Number switch
                    {
                        <= 1 => "1",
                        <= 3 => "2-3",
                        <= 6 => "4-6",
                        _ => "7+",
                    }
                ),
        };

    /// <summary>Of twins, the last born stands for the delivery.</summary>
    private static Classifier OfOpeningChild(BirthHistories histories, string name, Role role, Level[] two)
    {
        short[] values = histories.Require(role, $"{name}");
        int lowest = (int)two[0].Number!.Value;
        return new(name, two, (in episode) =>
            episode.Delivery != Episode.None
            && values[histories.FirstBirth[episode.Delivery + 1] - 1] - lowest is var level and (0 or 1)
                ? level
                : Variable.Missing
        );
    }

    private static Classifier Imputed(BirthHistories histories, string name)
    {
        histories.Require(Role.BirthFlag, $"{name}");
        var flags = new ImputationFlags(histories);
        return new(name, [Level.Of(0, "both dates reported"), Level.Of(1, "a date imputed")], (in episode) =>
            flags.EitherEnd(episode) ? 1 : 0
        );
    }

    private static Classifier FirstUse(BirthHistories histories, string name)
    {
        short[] children = histories.Require(Role.FirstUse, $"{name}");
        return new(name, [Level.Of("never"), Level.Of("before-or-during"), Level.Of("after")], (in episode) =>
            children[episode.Woman] switch
            {
                RoleValue.Never => 0,
                < 0 => Variable.Missing,
                var count => count <= episode.Order ? 1 : 2,
            }
        );
    }
}
