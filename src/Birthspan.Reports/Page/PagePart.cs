namespace Birthspan.Reports;

/// <summary>A part as one page presents it: under a heading, and with links to the parts that go with it.</summary>
/// <param name="Part">Its contents.</param>
/// <param name="Subject">What it is about, as in "Birth intervals in Kenya, 2014".</param>
/// <param name="FileStem">How the names of the files that are saved from it begin.</param>
/// <param name="Record">The lines that say how it was made.</param>
/// <param name="Level">The confidence level of its findings.</param>
internal sealed record PagePart(Part Part, string Subject, string FileStem, IReadOnlyList<string> Record, double Level)
{
    public string Title => $"Birth intervals in {Subject}";

    /// <summary>Keeps its ids apart from those of any other part in the same page.</summary>
    public string Prefix { get; init; } = "";

    /// <summary>A few short facts for the line under its title.</summary>
    public IReadOnlyList<string> Facts { get; init; } = [];

    /// <summary>What a reader must know before any figure.</summary>
    public IReadOnlyList<string> Notices { get; init; } = [];

    /// <summary>The link to the comparison that it is in; null if it is in none.</summary>
    public string? Comparison { get; init; }

    /// <summary>The surveys that it compares, each with the link to its report.</summary>
    public IReadOnlyList<(SurveyReport Survey, string Link)> Surveys { get; init; } = [];

    public static PagePart Of(SurveyReport survey, string fileStem)
    {
        string file = survey.Part.Title;
        var women = survey.Headlines.Counts!.Rows.Of(InspectionMeasures.Women).Single();
        string?[] facts = [survey.Name.Programme, Wording.Count((long)women.Estimate.Value!, "woman", "women"), file];
        return new PagePart(survey.Part, survey.Name.InSentence(file), fileStem, [survey.Record], survey.Level)
        {
            Facts = [.. facts.OfType<string>()],
            Notices = survey.Name.Unreal is { } unreal ? [unreal] : [],
        };
    }
}
