namespace Birthspan;

/// <summary>What a projection of straddling intervals says of its methods, and warns of.</summary>
internal static class ProjectionMethods
{
    public static Message BeyondData { get; } =
        new(
            "projection-beyond-data",
            $"In some groups, many mothers will reach an age or a duration at which no woman of the group was seen "
                + $"in those five years. The projection gives them no birth there, so it is too low, and is flagged."
        );

    public static Message MixedVariable { get; } =
        new(
            "projection-mixed-variable",
            $"A condition or a group mixes order or age with another variable, so its hazards come from its own "
                + $"intervals alone. To use those of all orders and ages, give each part by itself, "
                + $"as in a {Mention.Option("where")} of its own."
        );

    public static Message OnlyFromDate { get; } =
        new(
            "projection-needs-date",
            $"There is no projection from an age or a duration: the five years before it do not show the hazards "
                + $"after it. Use {Mention.Option("at-date", "2010-06")} to have one."
        );

    private static Message Assumptions { get; } =
        new(
            "projection-assumes",
            $"The projection assumes that those hazards stay as they are, "
                + $"and that age raises or lowers them alike at every duration and order."
        );

    private static Message SharedHazards { get; } =
        new("projection-hazards-shared", $"Each group has hazards of its own, but all orders and ages share theirs.");

    public static Message[] OfHazards(string until) =>
        [
            new(
                "projection-hazards",
                $"A hazard is the births for each month of waiting in the five years before {until}, "
                    + $"and a fitted one is a factor for duration and order times one for age (Holford 1980).",
                Works.Holford1980
            ),
            Assumptions,
            SharedHazards,
        ];

    public static IEnumerable<Message> Of(Analysis analysis, string until)
    {
        yield return new Message(
            "straddling-projected",
            $"Each mother's open interval is carried forward from {until} until she gives birth or is 50, "
                + $"at the monthly hazards of the five years before, by duration, order and age (Holford 1980).",
            Works.Holford1980
        );
        yield return Assumptions;
        yield return new Message(
            "projection-statistics",
            $"The projected mean and standard deviation are those of the intervals that will close."
        );
        yield return SharedHazards;
        if (analysis.Variance == VarianceMethod.Linearized)
        {
            yield return new Message("projection-errors", $"The projection's errors include those of the hazards.");
        }

        if (analysis.Variance == VarianceMethod.Jackknife)
        {
            yield return new Message(
                "projection-one-step",
                $"Each replicate of the jackknife moves the hazards by one step of Newton's method, with no new fit."
            );
        }
    }
}
