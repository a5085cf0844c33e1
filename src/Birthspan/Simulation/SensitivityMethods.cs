namespace Birthspan;

/// <summary>The methods of a sensitivity analysis, in sentences for a paper.</summary>
internal static class SensitivityMethods
{
    public static IReadOnlyList<Message> Truncation { get; } =
    [
        new("mean-seen", $"The mean is that of the intervals that the survey sees."),
        new(
            "true-mean",
            $"The true mean is that of every closed interval of the order, before or after the interview, "
                + $"among all women of that duration."
        ),
    ];

    public static Message WithinAges { get; } =
        new("within-ages", $"Age is the woman's at the interview, and total fertility is given only for all ages.");

    /// <param name="change">A clause, such as "fecundability is multiplied by 0.7".</param>
    public static Message[] Response(string change) =>
        [
            new(
                "three-surveys",
                $"Each replicate simulates the same women with the same luck three times: unchanged; where {change} "
                    + $"from some months before the interview; and where it always was."
            ),
            new(
                "response-defined",
                $"The change and the long run are the second and third surveys' proportional differences from the "
                    + $"first, and the response is their ratio: 1 once a measure has caught up."
            ),
            new("point-of-change", $"The straddling and prospective intervals are those at the month of the change."),
        ];

    public static Message Replicates(SensitivityOptions options) =>
        new(
            "means-over-replicates",
            $"Figures are means over {Wording.Count(options.Replicates)} simulated surveys of "
                + $"{Wording.Count(options.Simulation.Women)} women, "
                + $"and their errors come from the spread between the surveys."
        );
}
