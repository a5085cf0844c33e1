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
    /// <summary>In the order of their findings and warnings.</summary>
    private static readonly Chapter[] Chapters =
    [
        new(
            Turn: 1,
            SurveySection.Write,
            QualitySection.Write,
            EligibilitySection.Write,
            LengthSection.Write,
            MeanDifferentials.Write
        ),
        new(Turn: 4, WaitSection.Write, DifferentialSection.Write),
        new(Turn: 2, HazardSection.Write),
        new(Turn: 5, TrendSection.Write, ProgressionSection.Write),
        new(Turn: 7, AtInterview(PrecedingSection.Write), AtInterview(ShortIntervalSection.Write)),
        new(Turn: 6, AtInterview(SurvivalSection.Write)),
        new(
            Turn: 3,
            PostpartumSection.Write,
            AtInterview(FertilitySection.Write),
            FecundabilitySection.Write,
            AtInterview(ModelSection.Write)
        ),
        new(Turn: 8, SensitivitySection.Write),
    ];

    private readonly SurveyReport[] surveys;
    private readonly IReadOnlyList<Message> warnings;
    private readonly List<Part> parts;

    private Report(IReadOnlyList<SurveyReport> surveys, IReadOnlyList<Message> warnings)
    {
        this.surveys = WithDistinctLabels(surveys);
        this.warnings = warnings;
        parts = [.. surveys.Select(survey => survey.Part)];
        if (IsComparison)
        {
            parts.Insert(0, ComparisonOfSurveys.Write(this.surveys));
        }
    }

    /// <summary>The findings in sentences. The page opens with the chief ones, and its sections give all.</summary>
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

    private bool IsComparison => surveys.Length > 1;

    private bool IsSimulated => surveys.Any(survey => survey.IsSimulated);

    /// <summary>How the names of each survey's files begin.</summary>
    private string[] FileStems => FileNames.Distinct(surveys.Select(survey => FileNames.OfSurvey(survey.Part.Title)));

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
        var part = Draft.Write(inquiry, headlines, Chapters) with { Overview = OverviewOfSurvey.Of(headlines) };

        var source = inquiry.Analysis.Histories.Source;
        string size = source.Bytes is { } bytes ? $"{Wording.Count(bytes)} bytes, " : "";
        string record =
            $"Input: {source.Name} ({size}{source.Format}, layout {source.Layout}). Command: {inquiry.Command}";
        var name = SurveyName.Of(source, inquiry.Facts);
        return new Report(
            [new SurveyReport(part, name, headlines, record, source.IsSimulated, inquiry.Analysis.Level)],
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

    /// <summary>Writes the whole report as one page, which needs no other file, no script and no network.</summary>
    /// <remarks>For many surveys that page is large. <see cref="Pages"/> gives each a page of its own.</remarks>
    public void WriteHtml(TextWriter output)
    {
        string[] stems = IsComparison ? FileStems : [];
        string[] prefixes = [.. stems.Select((_, place) => $"survey-{Wording.Number(place + 1)}-")];
        var each = stems.Select(
            (stem, place) => PagePart.Of(surveys[place], stem) with { Prefix = prefixes[place], Comparison = "#top" }
        );
        HtmlPage.Write([Front(prefixes.Select(prefix => $"#{prefix}top")), .. each], otherPages: [], output);
    }

    /// <summary>The report as files for one folder: the index, and in a comparison each survey's page.</summary>
    /// <param name="ending">How their names end. The first is <c>index</c> with this ending.</param>
    public IReadOnlyList<ReportPage> Pages(string ending = ".html")
    {
        string index = $"index{ending}";
        string[] stems = IsComparison ? FileStems : [];
        string[] names = Array.ConvertAll(stems, stem => $"survey-{stem}{ending}");
        string[] links = Array.ConvertAll(names, Uri.EscapeDataString);
        List<ReportPage> pages = [new ReportPage(index, Front(links), links)];
        foreach (var (place, stem) in stems.Index())
        {
            var part = PagePart.Of(surveys[place], stem) with { Comparison = Uri.EscapeDataString(index) };
            pages.Add(new ReportPage(names[place], part, otherPages: []));
        }

        return pages;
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

    /// <summary>Two files of one country and year are told apart by their names.</summary>
    private static SurveyReport[] WithDistinctLabels(IReadOnlyList<SurveyReport> surveys)
    {
        static string LabelOf(SurveyReport survey) => survey.Name.Label(survey.Part.Title, namesFile: false);

        var alike = surveys.ToLookup(LabelOf);
        return [.. surveys.Select(survey => survey with { HasNamesake = alike[LabelOf(survey)].Count() > 1 })];
    }

    /// <summary>The first part of the report. It has these links to the surveys, if it compares some.</summary>
    private PagePart Front(IEnumerable<string> links)
    {
        string[] notices = [.. warnings.Select(warning => warning.ToString())];
        if (!IsComparison)
        {
            var only = PagePart.Of(surveys[0], FileStems[0]);
            return only with { Notices = [.. notices, .. only.Notices], Record = Record };
        }

        var unreal = surveys.Select(survey => survey.Name.Unreal).OfType<string>().Distinct();
        string subject = $"{Wording.Count(surveys.Length)} surveys";
        return new PagePart(parts[0], subject, FileStem: "comparison", Record, surveys[0].Level)
        {
            Facts = surveys.Length <= Chart.MostSeries ? [.. surveys.Select(survey => survey.Label)] : [],
            Notices = [.. notices, .. unreal],
            Surveys = [.. surveys.Zip(links)],
        };
    }

    private Message Of(Part part, Message caution) => IsComparison ? caution.Of(part.Title) : caution;

    /// <summary>Some words, with the name of their part before them if there are several surveys.</summary>
    private string Of(Part part, string words) => IsComparison ? $"{part.Title}: {words}" : words;

    /// <summary>
    /// The report of one survey takes the name that it is given; a comparison keeps its surveys' names.
    /// </summary>
    private SurveyReport[] SurveysNamed(string name) => surveys is [var only] ? [only.Named(name)] : surveys;
}
