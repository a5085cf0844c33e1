namespace Birthspan;

/// <summary>Something that a file of intervals does not hold.</summary>
/// <param name="Needed">What it is and why the file lacks it, to follow "needs".</param>
/// <param name="Remedy">How it can be had.</param>
internal sealed record Lack(Phrase Needed, Phrase Remedy)
{
    public SurveyDataException Refusal(string file, Phrase? purpose = null) =>
        new(id: "role-lacking", file, place: null, cause: $"{purpose ?? $"this analysis"} needs {Needed}", Remedy);
}

/// <summary>What a file of intervals lacks, beside the lengths. A member is null if the file has that.</summary>
internal sealed record Lacks
{
    /// <summary>The calendar year in which each interval began.</summary>
    public required Lack? StartYears { get; init; }

    public required Lack? StartMonths { get; init; }

    /// <summary>Her completed years when each interval began.</summary>
    public required Lack? AgesAtStart { get; init; }

    public required Lack? WomanBirths { get; init; }

    public required Lack? Interviews { get; init; }

    /// <summary>The dates of all her deliveries, from the first to the end of observation.</summary>
    public required Lack? Histories { get; init; }
}
