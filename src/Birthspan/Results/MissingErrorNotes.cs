namespace Birthspan;

/// <summary>The warnings that say only why some rows have no standard error, or no test.</summary>
internal static class MissingErrorNotes
{
    public static Message OneCluster { get; } =
        new(
            "no-error-one-cluster",
            $"Some estimates have no standard error, because all their records lie in one cluster."
        );

    public static Message LimitNotReached { get; } =
        new(
            "no-error-limit-not-reached",
            $"Some quantiles have no standard error, "
                + $"because the curve does not reach one end of their confidence interval."
        );

    public static Message NoSpread { get; } =
        new(
            "no-error-no-spread",
            $"Some quantiles have no standard error, because their few records do not differ between clusters."
        );

    public static Message Unstable { get; } =
        new(
            "no-error-unstable",
            $"Some estimates have no standard error, because a small change in the sample leaves them undefined."
        );

    public static Message NoTest { get; } =
        new("no-test-without-variance", $"With {Mention.Option("variance", "none")} there is no test.");

    /// <summary>Whether a note explains a missing error, and so can be dropped where no such row is shown.</summary>
    public static bool Explains(Message note) =>
        note.Id == OneCluster.Id || note.Id == LimitNotReached.Id || note.Id == NoSpread.Id || note.Id == Unstable.Id;
}
