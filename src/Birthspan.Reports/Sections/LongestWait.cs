namespace Birthspan.Reports;

/// <summary>Which of several surveys has the longest wait, and whether stopping or spacing makes it so.</summary>
/// <remarks>
/// A median is long if few women go on, or if those who do go on are slow. The share with a birth in five years
/// measures the first, and their trimean the second (Rodríguez and Hobcraft 1980). The surveys are independent, so a
/// difference is claimed where limits do not overlap, which asks more than a test does.
/// </remarks>
internal sealed class LongestWait(SurveyReport longest, SurveyReport shortest, Measure ranked)
{
    public static void Conclude(Section section, IReadOnlyList<SurveyReport> surveys)
    {
        // Where under half of women go on there is no median, and that survey may well be the longest.
        var sound = surveys.Where(survey => Of(survey, LifeTableMeasures.Quintum) is not null).ToList();
        bool haveMedians = sound.TrueForAll(survey => Of(survey, LifeTableMeasures.Median) is not null);
        var ranked = haveMedians ? LifeTableMeasures.Median : LifeTableMeasures.Quintum;
        int sign = haveMedians ? -1 : 1;
        SurveyReport[] longestFirst = [.. sound.OrderBy(survey => sign * Of(survey, ranked)!.Estimate.Value)];
        if (longestFirst is not [var longest, .., var shortest])
        {
            return;
        }

        new LongestWait(longest, shortest, ranked).Write(section, runnerUp: longestFirst[1]);
        string[] unranked = [.. surveys.Except(sound).Select(survey => survey.InSentence)];
        if (unranked.Length > 0)
        {
            Add(section, "surveys-unranked", $"Too weak to be ranked: {Wording.List(unranked)}.");
        }
    }

    private static ResultRow? Of(SurveyReport survey, Measure measure) =>
        survey.Headlines.Wait!.Rows.Overall("order").Quotable(measure);

    private static bool IsAbove(ResultRow one, ResultRow other) => one.Estimate.Lower > other.Estimate.Upper;

    private static bool AreApart(ResultRow one, ResultRow other) => IsAbove(one, other) || IsAbove(other, one);

    private static void Add(Section section, string id, Phrase sentence) =>
        section.Findings.Add(new Finding(Topic.Wait, new Message(id, sentence)));

    private void Write(Section section, SurveyReport runnerUp)
    {
        var most = Of(longest, ranked)!;
        var least = Of(shortest, ranked)!;
        string measure = ranked == LifeTableMeasures.Median ? "median wait" : "share with a next birth in five years";
        Phrase range =
            $"The {measure} is {Prose.WithLimits(most)} in {longest.InSentence}, "
            + $"and {Prose.WithLimits(least)} in {shortest.InSentence}.";
        if (!AreApart(most, least))
        {
            section.Conclusion = new Message("no-survey-longest", $"No survey's wait is clearly the longest.");
            Add(section, "range-of-surveys", $"{range} Their confidence intervals do not set them apart.");
            return;
        }

        bool isAlone = AreApart(most, Of(runnerUp, ranked)!);
        string rival = isAlone ? "" : $", though not clearly longer than in {runnerUp.InSentence}";
        section.Conclusion = new Message("longest-survey", $"Women wait longest in {longest.InSentence}{rival}.");
        Add(section, "range-of-surveys", range);
        Explain(section);
    }

    private void Explain(Section section)
    {
        if (
            Of(longest, LifeTableMeasures.Trimean) is not { } slowWait
            || Of(shortest, LifeTableMeasures.Trimean) is not { } quickWait
        )
        {
            return;
        }

        var fewer = Of(longest, LifeTableMeasures.Quintum)!;
        var more = Of(shortest, LifeTableMeasures.Quintum)!;
        string reason = (IsAbove(more, fewer), IsAbove(slowWait, quickWait)) switch
        {
            (true, true) => "The wait is longer because fewer women go on, and those who do are slower",
            (true, false) => "The wait is longer because fewer women go on; those who do are not clearly slower",
            (false, true) => "The wait is longer because those who go on are slower; they are not clearly fewer",
            _ => "The surveys cannot tell whether fewer women go on, or those who do are slower",
        };
        Add(
            section,
            "why-longest",
            $"{reason}. In {longest.InSentence}, {Prose.Value(fewer)} of births are followed by another "
                + $"within five years, typically after {Prose.Value(slowWait)}; "
                + $"in {shortest.InSentence}, {Prose.Value(more)} are, after {Prose.Value(quickWait)}."
        );
    }
}
