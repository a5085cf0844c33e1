using System.Globalization;

namespace Birthspan.Reports;

/// <summary>What a report needs to know beyond its analysis.</summary>
public sealed record ReportOptions
{
    /// <summary>The words that name the survey on a command line, with any options for reading it. By default, its name.</summary>
    public IReadOnlyList<string>? SurveyArguments { get; init; }

    /// <summary>Is told the title of each section as it is begun, from any thread.</summary>
    public IProgress<string>? Progress { get; init; }
}

/// <summary>The whole analysis of a survey, or of several, as one HTML page and one workbook. It holds no individual's record.</summary>
public sealed class Report
{
    private readonly IReadOnlyList<SurveyReport> surveys;
    private readonly IReadOnlyList<string> warnings;
    private readonly IReadOnlyList<Part> parts;

    private Report(IReadOnlyList<SurveyReport> surveys, IReadOnlyList<string> warnings)
    {
        (this.surveys, this.warnings) = (surveys, warnings);
        Part[] all =
        [
            .. surveys.Count > 1 ? [ComparisonOfSurveys.Write(surveys)] : Array.Empty<Part>(),
            .. surveys.Select(survey => survey.Part),
        ];
        parts = [all[0] with { Cautions = [.. warnings, .. all[0].Cautions] }, .. all[1..]];
    }

    /// <summary>The sentences with which the page opens.</summary>
    public IReadOnlyList<string> Findings => parts[0].Findings;

    /// <summary>Where the data are weak.</summary>
    public IReadOnlyList<string> Warnings =>
        [
            .. warnings,
            .. surveys.SelectMany(survey =>
                survey.Part.Cautions.Select(caution => surveys.Count > 1 ? $"{survey.Part.Title}: {caution}" : caution)
            ),
        ];

    private IReadOnlyList<string> Record => [.. surveys.Select(survey => survey.Record), .. warnings];

    /// <summary>Runs every analysis that the survey can bear. Each of the analysis's <see cref="Analysis.By"/> variables gets its own differentials.</summary>
    public static Report Of(Analysis analysis, ReportOptions? options = null)
    {
        var draft = new Draft(analysis, options ??= new());
        draft.Write(
            [SurveySection.Write, QualitySection.Write, LengthSection.Write],
            [WaitSection.Write, DifferentialSection.Write],
            [HazardSection.Write],
            [TrendSection.Write, ProgressionSection.Write],
            [DhsSections.Write, FecundabilitySection.Write, ModelSection.Write],
            [SensitivitySection.Write]
        );

        var source = analysis.Histories.Source;
        string size = source.Bytes is { } bytes ? $"{Wording.Count(bytes)} bytes, " : "";
        string record =
            $"Input: {source.Name} ({size}{source.Format}, layout {source.Layout}). Command: {CommandText.Of(["report"], options.SurveyArguments ?? [source.Name], analysis)}";
        return new([new(draft.Finish(), draft.Headlines, record, source.IsSimulated, analysis.Level)], []);
    }

    /// <summary>Several surveys' reports as one, which opens with a comparison of them, under any <paramref name="warnings"/>.</summary>
    public static Report Compare(
        IReadOnlyList<(string Survey, Report Report)> reports,
        IEnumerable<string>? warnings = null
    )
    {
        ArgumentOutOfRangeException.ThrowIfZero(reports.Count);
        SurveyReport[] surveys =
        [
            .. reports.SelectMany(named =>
                named.Report.surveys is [var only]
                    ? [only with { Part = only.Part with { Title = named.Survey } }]
                    : named.Report.surveys
            ),
        ];
        return surveys.All(survey => survey.Level == surveys[0].Level)
            ? new(surveys, [.. warnings ?? []])
            : throw new ArgumentException("The reports have different confidence levels.", nameof(reports));
    }

    /// <summary>Writes the page, which needs no other file, no script and no network.</summary>
    public void WriteHtml(TextWriter output)
    {
        string title = surveys is [var only]
            ? $"Birth intervals in {(only.IsSimulated ? "a simulated survey" : only.Part.Title)}"
            : $"Birth intervals in {Wording.Count(surveys.Count)} surveys";
        new HtmlPage(title, Record, surveys.Any(survey => survey.IsSimulated), surveys[0].Level).Write(parts, output);
    }

    /// <summary>Writes the workbook: a contents sheet, and every table at full precision.</summary>
    public void WriteWorkbook(Stream output)
    {
        var sources = parts.SelectMany(part =>
            part.Sections.SelectMany(section => section.Sources).Select(source => (Part: part.Title, Source: source))
        );
        Sheet[] sheets =
        [
            .. sources.Select(
                (entry, at) =>
                    new Sheet(
                        string.Create(
                            CultureInfo.InvariantCulture,
                            $"{at + 1} {string.Concat(entry.Source.Name.Where(letter => char.IsLetterOrDigit(letter) || letter is ' ' or '-'))}"
                        ),
                        $"{(surveys.Count > 1 ? $"{entry.Part}: " : "")}{Prose.Capital(entry.Source.Name)}",
                        entry.Source.Command,
                        entry.Source.Table
                    )
            ),
        ];
        Workbook.Write(
            sheets,
            [
                .. Record,
                .. surveys.Any(survey => survey.IsSimulated)
                    ? ["The example survey is simulated, and describes no real population."]
                    : Array.Empty<string>(),
            ],
            output
        );
    }
}

/// <summary>What is kept of a survey once its report is written; its histories are not.</summary>
internal sealed record SurveyReport(Part Part, Headlines Headlines, string Record, bool IsSimulated, double Level);
