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

    public static Message InferredFromBirths { get; } =
        new(
            "use-inferred-from-births",
            $"Use is inferred from births, and is not reported use. "
                + $"Anything else that slows a woman's births once the window opens, such as separation, counts too. "
                + $"In simulated surveys with no users at all, the reduction came out at 3% to 7%."
        );

    public static Message NoClearUsers { get; } =
        new(
            "no-clear-users",
            $"Where the data show no clear class of users, their share and effectiveness are not identified. "
                + $"The reduction is then fitted as the same for every woman, and is below 0 if fertility rose."
        );

    public static Message Reduction { get; } =
        new(
            "reduction",
            $"The reduction is the users' share times their effectiveness, and is better known than either."
        );

    public static Message CensoredIntervals { get; } =
        new(
            "interior-fitted-shares",
            $"The fitted shares are those that the model expects of these women, from the birth of each that opens "
                + $"the first interval taken to the month in which she is censored."
        );

    public static Message LeansOnDeadTime { get; } =
        new("leans-on-dead-time", $"The result leans on the dead time. Try others with {Mention.Option("dead-time")}.");

    public static Message SingleWomenCounted { get; } =
        new(
            "single-women-as-users",
            $"The survey has no dates of union, so women who were single when the window opened are counted too, "
                + $"and look like users."
        );

    public static Message UsersInHistories(Window window) =>
        new(
            "users-in-histories",
            $"In the window from {window}, after which histories are censored, one share of the women, the users, "
                + $"lower their fecundability by one factor, whatever it was before.",
            Works.InteriorIntervals
        );

    /// <summary>How the model is fitted to a survey.</summary>
    /// <param name="options">The window, the dead time and the method.</param>
    /// <param name="most">The count from which on all are pooled.</param>
    /// <param name="hasUnions">Whether the survey has dates of union.</param>
    /// <param name="table">Which table it is.</param>
    public static Message[] Fitted(ContraceptionOptions options, int most, bool hasUnions, WindowTable table)
    {
        string inUnion = hasUnions ? "had entered a union by its start and " : "";
        string whose =
            $"from {options.Window} of women who {inUnion}had reached its end by the interview, "
            + $"with a dead time of {Wording.Number(options.DeadTime)} months";
        bool takesIntervals = options.ByMoments || table == WindowTable.Intervals;
        return
        [
            .. Assumptions,
            .. options.ByMoments ? [ByMoments(whose)] : ByCounts(whose, most),
            .. takesIntervals ? options.Window.RankMethods : [],
            .. table == WindowTable.Summary ? [Reduction] : Array.Empty<Message>(),
        ];
    }

    private static Message ByMoments(string whose) =>
        new(
            "moments-fitted",
            $"The model is made to give the first three weighted moments of the interior intervals {whose}.",
            Works.InteriorIntervals
        );

    private static Message[] ByCounts(string whose, int most)
    {
        string degrees = Wording.Count(most - Parameters, "degree", "degrees");
        return
        [
            new("counts-fitted", $"The model is fitted by weighted maximum likelihood to the deliveries {whose}."),
            new("counts-pooled", $"Counts of {most} or more are pooled."),
            new(
                "reading-deviance",
                $"If the model holds and the sample is not clustered, "
                    + $"the deviance is about chi-squared on {degrees} of freedom."
            ),
        ];
    }
}
