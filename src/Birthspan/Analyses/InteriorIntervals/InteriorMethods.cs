namespace Birthspan;

/// <summary>What the interior-interval model's tables say of their methods, and warn of.</summary>
internal static class InteriorMethods
{
    /// <summary>The rate, the effectiveness and the users' share.</summary>
    private const int Parameters = 3;

    public static IReadOnlyList<Message> Assumptions { get; } =
    [
        new(
            "interior-model",
            $"A woman at risk conceives at a constant rate, every conception ends in a live birth, "
                + $"and she is at risk again a fixed dead time after conceiving.",
            Works.InteriorIntervals
        ),
        new(
            "window-long-after-union",
            $"The window opens long after union, and she stays in union until it closes.",
            Works.InteriorIntervals
        ),
        new(
            "users-from-opening",
            $"From its opening one share of the women, the users, conceive at a lower rate; "
                + $"pregnancies under way continue.",
            Works.InteriorIntervals
        ),
    ];

    public static Message AsPrinted { get; } =
        new(
            "interior-model-as-printed",
            $"The paper's equation 2.3 gives users their share of women. "
                + $"They have fewer intervals than the others, so this overstates their part.",
            Works.InteriorIntervals
        );

    public static Message UsersAreNotOnlyUsers { get; } =
        new(
            "users-include-subfecund",
            $"The model's users are any women of lower fertility: the subfecund, the sterile and the separated too. "
                + $"They are not a measure of contraceptive use."
        );

    public static Message LeansOnDeadTime { get; } =
        new("leans-on-dead-time", $"The result leans on the dead time. Try others with {Mention.Option("dead-time")}.");

    public static Message SingleWomenCounted { get; } =
        new(
            "single-women-as-users",
            $"The survey has no dates of union, so women who were single when the window opened are counted too, "
                + $"and look like users."
        );

    /// <summary>How the model is fitted to a survey.</summary>
    /// <param name="options">The window and the dead time.</param>
    /// <param name="most">The count from which on all are pooled.</param>
    /// <param name="hasUnions">Whether the survey has dates of union.</param>
    public static Message[] Fitted(ContraceptionOptions options, int most, bool hasUnions)
    {
        string inUnion = hasUnions ? "had entered a union by its start and " : "";
        string degrees = Wording.Count(most - Parameters, "degree", "degrees");
        return
        [
            .. Assumptions,
            new(
                "counts-fitted",
                $"The model is fitted by weighted maximum likelihood to the deliveries from {options.Window} "
                    + $"of women who {inUnion}had reached its end by the interview, "
                    + $"with a dead time of {Wording.Number(options.DeadTime)} months."
            ),
            new("counts-pooled", $"Counts of {most} or more are pooled."),
            new(
                "reading-deviance",
                $"If the model holds and the sample is not clustered, "
                    + $"the deviance is about chi-squared on {degrees} of freedom."
            ),
        ];
    }
}
