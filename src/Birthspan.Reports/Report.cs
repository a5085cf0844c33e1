using System.Globalization;

namespace Birthspan.Reports;

/// <summary>The whole analysis of a survey, or of several, as one HTML page and one workbook.</summary>
/// <remarks>It holds no individual's record.</remarks>
/// <example>
/// <code>
/// var report = Report.OfSurvey(SurveyFile.Open("ZZIR62FL.zip"), new Request("report").With("by", "education"));
/// using var page = File.CreateText("index.html");
/// report.WriteHtml(page);
/// </code>
/// </example>
public sealed class Report
{
    /// <summary>The sections in the order of the page. Those of one chapter are written one after another.</summary>
    private static readonly Action<Draft>[][] Chapters =
    [
        [SurveySection.Write, QualitySection.Write, LengthSection.Write],
        [WaitSection.Write, DifferentialSection.Write],
        [HazardSection.Write],
        [TrendSection.Write, ProgressionSection.Write],
        [
            AtInterview(PrecedingSection.Write),
            AtInterview(ShortIntervalSection.Write),
            AtInterview(SurvivalSection.Write),
            PostpartumSection.Write,
            AtInterview(FertilitySection.Write),
            FecundabilitySection.Write,
            AtInterview(ModelSection.Write),
        ],
        [SensitivitySection.Write],
    ];

    private readonly IReadOnlyList<SurveyReport> surveys;
    private readonly IReadOnlyList<Message> warnings;
    private readonly List<Part> parts;

    private Report(IReadOnlyList<SurveyReport> surveys, IReadOnlyList<Message> warnings)
    {
        this.surveys = surveys;
        this.warnings = warnings;
        parts = [.. surveys.Select(survey => survey.Part)];
        if (IsComparison)
        {
            parts.Insert(0, ComparisonOfSurveys.Write(surveys));
        }

        parts[0] = parts[0] with { Cautions = [.. warnings, .. parts[0].Cautions] };
    }

    /// <summary>The sentences with which the page opens.</summary>
    public IReadOnlyList<string> Findings => [.. FindingSentences.Select(finding => finding.ToString())];

    /// <summary>The <see cref="Findings"/>, with their ids and arguments.</summary>
    public IReadOnlyList<Message> FindingSentences => [.. parts[0].Findings.Select(finding => finding.Sentence)];

    /// <summary>Where the data are weak.</summary>
    public IReadOnlyList<string> Warnings => [.. Notes.Select(note => note.ToString())];

    /// <summary>The <see cref="Warnings"/>, with their ids and arguments.</summary>
    public IReadOnlyList<Message> Notes =>
        [
            .. warnings,
            .. surveys.SelectMany(survey => survey.Part.Cautions.Select(caution => Of(survey.Part, caution))),
        ];

    private bool IsComparison => surveys.Count > 1;

    private bool IsSimulated => surveys.Any(survey => survey.IsSimulated);

    /// <summary>The lines that say how the report was made.</summary>
    private List<string> Record =>
        [.. surveys.Select(survey => survey.Record), .. warnings.Select(warning => warning.ToString())];

    /// <summary>Runs every analysis that an open survey can bear.</summary>
    /// <param name="survey">The survey.</param>
    /// <param name="request">
    /// A request for <c>report</c>. Each variable of its groups gets its own differentials.
    /// </param>
    /// <param name="options">
    /// How the survey is named in the commands that are printed, and who watches the work.
    /// </param>
    public static Report OfSurvey(Survey survey, Request request, ReportOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(survey);
        ArgumentNullException.ThrowIfNull(request);
        var inquiry = new Inquiry(survey, request, options ?? new ReportOptions());
        var headlines = new Headlines();
        var part = Draft.Write(inquiry, headlines, Chapters);

        var source = inquiry.Analysis.Histories.Source;
        string size = source.Bytes is { } bytes ? $"{Wording.Count(bytes)} bytes, " : "";
        string record =
            $"Input: {source.Name} ({size}{source.Format}, layout {source.Layout}). Command: {inquiry.Command}";
        return new Report(
            [new SurveyReport(part, headlines, record, source.IsSimulated, inquiry.Analysis.Level)],
            warnings: []
        );
    }

    /// <summary>
    /// The same for an analysis. Each of its <see cref="Analysis.By"/> variables gets its own differentials.
    /// </summary>
    public static Report Of(Analysis analysis, ReportOptions? options = null) =>
        OfSurvey(new Survey(analysis.Histories), AnalysisOptions.Put(analysis, new Request("report")), options);

    /// <summary>Several surveys' reports as one, which opens with any warnings and a comparison of them.</summary>
    public static Report Compare(
        IReadOnlyList<(string Survey, Report Report)> reports,
        IEnumerable<string>? warnings = null
    )
    {
        ArgumentOutOfRangeException.ThrowIfZero(reports.Count);
        SurveyReport[] surveys = [.. reports.SelectMany(named => named.Report.SurveysNamed(named.Survey))];
        if (surveys.Any(survey => survey.Level != surveys[0].Level))
        {
            throw new ArgumentException("The reports have different confidence levels.", nameof(reports));
        }

        return new Report(
            surveys,
            [.. (warnings ?? []).Select(warning => new Message("callers-warning", $"{warning}"))]
        );
    }

    /// <summary>Writes the page, which needs no other file, no script and no network.</summary>
    public void WriteHtml(TextWriter output)
    {
        string subject = surveys switch
        {
            [{ IsSimulated: true }] => "a simulated survey",
            [var only] => only.Part.Title,
            _ => $"{Wording.Count(surveys.Count)} surveys",
        };
        new HtmlPage($"Birth intervals in {subject}", Record, IsSimulated, surveys[0].Level).Write(parts, output);
    }

    /// <summary>Writes the workbook: a contents sheet, and every table at full precision.</summary>
    public void WriteWorkbook(Stream output)
    {
        var sheets = new List<Sheet>();
        foreach (var part in parts)
        {
            foreach (var source in part.Sections.SelectMany(section => section.Sources))
            {
                string plainName = string.Concat(
                    source.Name.Where(letter => char.IsLetterOrDigit(letter) || letter is ' ' or '-')
                );
                string name = string.Create(CultureInfo.InvariantCulture, $"{sheets.Count + 1} {plainName}");
                sheets.Add(new Sheet(name, Of(part, Prose.Capital(source.Name)), source.Command, source.Table));
            }
        }

        var preface = Record;
        if (IsSimulated)
        {
            preface.Add("The example survey is simulated, and describes no real population.");
        }

        Workbook.Write(sheets, preface, output);
    }

    /// <summary>A section that describes the time of an interview, which a register does not have.</summary>
    private static Action<Draft> AtInterview(Action<Draft> write) =>
        draft =>
        {
            if (!draft.Facts.IsRegister)
            {
                write(draft);
            }
        };

    private Message Of(Part part, Message caution) => IsComparison ? caution.Of(part.Title) : caution;

    /// <summary>Some words, with the name of their part before them if there are several surveys.</summary>
    private string Of(Part part, string words) => IsComparison ? $"{part.Title}: {words}" : words;

    /// <summary>
    /// The report of one survey takes the name that it is given; a comparison keeps its surveys' names.
    /// </summary>
    private IReadOnlyList<SurveyReport> SurveysNamed(string name) =>
        surveys is [var only] ? [only with { Part = only.Part with { Title = name } }] : surveys;
}
