namespace Birthspan.Reports;

/// <summary>Several surveys' main figures side by side, each with its own design.</summary>
internal sealed class ComparisonOfSurveys(IReadOnlyList<SurveyReport> surveys)
{
    private const string SurveyKey = "survey";

    private static readonly Plot PrecedingMedians = Plot.Dots(SpacingDisplays.MedianAxis, PrecedingMeasures.Median);

    private readonly Section section = new(
        Place.Comparison,
        "The surveys side by side",
        "Each survey has its own weights, design and span of years. "
            + "Samples that differ in age range or marital status are not strictly comparable. "
            + "A difference between surveys is claimed only if their confidence intervals do not overlap. "
            + "Of many surveys, the two at the ends are there partly by chance."
    );

    public static Part Write(IReadOnlyList<SurveyReport> surveys)
    {
        var comparison = new ComparisonOfSurveys(surveys);
        comparison.ShowWaits();
        comparison.ShowRecentBirths();
        var section = comparison.section;
        LongestWait.Conclude(section, surveys);

        var domain = surveys.SelectMany(survey => survey.Part.Findings).Where(finding => finding.Topic == Topic.Domain);
        var medians = surveys.Select(MedianIn);
        Finding[] conclusion = section.Conclusion is { } words ? [new Finding(Topic.Wait, words)] : [];
        Finding[] findings = [.. domain.Distinct(), .. medians, .. conclusion, .. section.Findings];
        return new Part("Comparison", findings, Cautions: [], [section]);
    }

    public static Finding MedianIn(SurveyReport survey)
    {
        string name = survey.Part.Title;
        if (survey.Headlines.Wait!.Rows.Overall("order").Quotable(LifeTableMeasures.Median) is not { } median)
        {
            return new Finding(Topic.Wait, new Message("no-median-wait", $"In {name}, no median wait can be given."));
        }

        var sentence = new Message(
            "median-wait",
            $"In {name}, {survey.Headlines.Span.Words}, "
                + $"half of births were followed by another within {Prose.WithLimits(median)}."
        );
        return new Finding(Topic.Wait, sentence);
    }

    /// <summary>A survey that happens to be called "all" is no margin.</summary>
    private Slice BySurvey(Source stacked) => stacked.Rows.Naming(SurveyKey, survey => LabelOf(survey.Code));

    /// <summary>A caller may give two surveys one name, which then cannot say whose label is meant.</summary>
    private string LabelOf(string name) =>
        surveys.Where(survey => survey.Part.Title == name).ToArray() is [var only] ? only.Label : name;

    private void ShowWaits()
    {
        var waits = Stacked("life tables compared", headlines => headlines.Wait)!;
        var overall = BySurvey(waits).Overall("order");
        var curves = EachOf(headlines => headlines.Survival).Select(each => (LabelOf(each.Survey), each.Source));
        var chart =
            surveys.Count <= Chart.MostSeries
                ? WaitSection.OverallCurves("Share still without a next birth", curves)
                : SpacingDisplays.Waits.Chart("Median wait to the next birth", overall);
        var spans = surveys.Select(survey => survey.Headlines.Span).Distinct().ToList();
        string years = spans is [var shared] ? shared.Words : "in the years that each survey's page names";
        string title = $"Months to the next birth, for intervals begun {years}";
        var table = new Grid("Survey").Add(overall, WaitSection.Leading);
        section.Exhibits.Add(new Exhibit(title, table, [chart], [waits]) { Note = Terms.TypicalWait });
    }

    private void ShowRecentBirths()
    {
        if (Stacked("preceding intervals compared", headlines => headlines.Preceding) is not { } preceding)
        {
            return;
        }

        List<Source> sources = [preceding];
        var table = new Grid("Survey").Add(
            BySurvey(preceding),
            new JournalColumn("Median preceding interval (months)", PrecedingMeasures.Median),
            new JournalColumn("Under 18 months", PrecedingMeasures.Under18)
        );
        if (Stacked("fertility compared", headlines => headlines.Fertility) is { } rates)
        {
            table.Add(BySurvey(rates), RateMeasures.TotalFertility);
            sources.Add(rates);
        }

        var chart = PrecedingMedians.Draw(
            "Median months since the preceding birth, for births of the last five years",
            BySurvey(preceding)
        );
        const string Note =
            "This median looks back from each birth of the last five years to the one before, so it misses women who "
            + "had no further birth. Total fertility is in births per woman.";
        section.Exhibits.Add(new Exhibit("Recent spacing and fertility", table, [chart], sources) { Note = Note });
    }

    /// <summary>One of the headline tables, from each survey that has it.</summary>
    private List<(string Survey, Source Source)> EachOf(Func<Headlines, Source?> pick)
    {
        var found = new List<(string, Source)>();
        foreach (var survey in surveys)
        {
            if (pick(survey.Headlines) is { } source)
            {
                found.Add((survey.Part.Title, source));
            }
        }

        return found;
    }

    /// <summary>Those tables as one; null if no survey has it.</summary>
    private Source? Stacked(string subject, Func<Headlines, Source?> pick)
    {
        var parts = EachOf(pick);
        if (parts.Count == 0)
        {
            return null;
        }

        string commands = string.Join("; ", parts.Select(part => part.Source.Command).Distinct());
        var table = ResultTable.Stack(SurveyKey, [.. parts.Select(part => (part.Survey, part.Source.Table))]);
        var stacked = new Source(new Question(subject, parts[0].Source.Question.Request), commands, table);
        section.Sources.Add(stacked);
        return stacked;
    }
}
