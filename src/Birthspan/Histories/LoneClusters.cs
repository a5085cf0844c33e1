namespace Birthspan;

/// <summary>What is said of strata that have one cluster, and so no variance of their own.</summary>
internal static class LoneClusters
{
    /// <summary>With fewer of the strata than this, the choice of rule hardly moves an error.</summary>
    private const double NotableShare = 0.1;

    public static bool AreMany(SampleDesign design) =>
        design.Strata > 1 && design.LoneClusters > NotableShare * design.Strata;

    public static Message Rule(SampleDesign design) =>
        new(
            "strata-of-one-cluster",
            $"In {Strata(design)} there is only one cluster, which is compared with the whole sample."
        );

    public static Message Warning(SampleDesign design) =>
        new(
            "many-strata-of-one-cluster",
            $"In {Strata(design)} of {Wording.Count(design.Strata)} there is only one cluster. It is compared with "
                + $"the whole sample, which tends to make errors too large. "
                + $"To use broader strata, add {Mention.Option("map", "stratum=COLUMN")}."
        );

    private static string Strata(SampleDesign design) => Wording.Count(design.LoneClusters, "stratum", "strata");
}
