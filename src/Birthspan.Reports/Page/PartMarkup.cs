using Scriban.Runtime;
using static Birthspan.Reports.Markup;

namespace Birthspan.Reports;

/// <summary>A part for the template: its first screen, its sections, and its methods.</summary>
internal sealed class PartMarkup
{
    /// <summary>More findings than this are a wall of text, so each then stands with its own table.</summary>
    private const int MostOpeningFindings = 3;

    private const string NoConclusion = "These figures are too weak for a conclusion.";

    private readonly PagePart page;
    private readonly Numbering numbering;
    private readonly ExhibitMarkup exhibits;
    private readonly Section[] shown;

    public PartMarkup(PagePart page)
    {
        this.page = page;
        numbering = new Numbering(page.Part, page.Prefix);
        exhibits = new ExhibitMarkup(numbering, page.Subject, page.FileStem);
        shown = [.. page.Part.Sections.Where(section => section.Exhibits.Count > 0)];
    }

    private Part Part => page.Part;

    public ScriptObject Whole()
    {
        Section[] main = [.. shown.Where(section => !section.IsInAppendix)];
        var absent = Part.Sections.Where(section => section is { Exhibits: [], Omissions: [_, ..] });

        // Figures are numbered as they are made, so the first screen is made before the sections.
        var overview = page.Surveys.Count == 0 ? Overview(main) : null;
        return Item(
            ("prefix", page.Prefix),
            ("title", page.Title),
            ("facts", InLine(page.Facts)),
            ("notices", page.Notices.Concat(Sentences(Topic.Domain))),
            ("comparison", page.Comparison),
            ("level", Wording.Percent(page.Level)),
            ("overview", overview),
            ("displacement", numbering.Displacement is { } years ? LinkTo(years) : null),
            ("main", Sections(main, letter: "")),
            ("appendix", Sections(shown.Except(main), letter: "A")),
            ("absent", absent.Select(section => Item(("title", section.Title), ("omissions", OmissionsOf(section))))),
            ("surveys", page.Surveys.Select(each => Card(each.Survey, each.Link))),
            ("methods", numbering.Methods.Select(Method)),
            ("references", MethodsText.References(Part.Sections.SelectMany(section => section.Sources))),
            ("version", Product.Version),
            ("record", page.Record)
        );
    }

    private static string InLine(IEnumerable<string> facts) => string.Join(" · ", facts);

    private static ScriptObject Method(MethodParagraph method) =>
        Item(("title", method.Title), ("text", method.Text), ("id", method.Id));

    private static ScriptObject Card(SurveyReport survey, string link) =>
        Item(
            ("label", survey.Label),
            ("link", link),
            ("facts", InLine(PagePart.Of(survey, fileStem: "").Facts)),
            ("finding", ComparisonOfSurveys.MedianIn(survey).Sentence),
            ("cautions", survey.Part.Cautions.Count)
        );

    private static IEnumerable<string> OmissionsOf(Section section) =>
        section
            .Omissions.GroupBy(omission => omission.Cause, omission => omission.What)
            .Select(same => $"Not shown: {Wording.List(same.Distinct())}, since {RoleWords.Explained(same.Key)}.");

    /// <summary>A section's own findings, the weightiest first.</summary>
    private static List<Finding> FindingsOf(Section section) =>
        [.. section.Findings.Where(finding => finding.Topic != Topic.Domain).OrderBy(finding => finding.Topic)];

    private static string ConclusionOf(Section section) =>
        section.Conclusion?.ToString() ?? (FindingsOf(section).Count == 0 ? NoConclusion : "");

    private IEnumerable<string> Sentences(Topic topic) =>
        Part.Findings.Where(finding => finding.Topic == topic).Select(finding => finding.Sentence.ToString());

    private ScriptObject Overview(Section[] main)
    {
        var overview = Part.Overview;
        var concluded = main.Where(section => section.Conclusion is not null || FindingsOf(section).Count > 0);
        return Item(
            ("key_figures", overview.KeyFigures.Select(KeyFigure)),
            ("figure", overview.Chart is { IsEmpty: false } chart ? exhibits.Figure(chart, page.Level) : null),
            ("findings", concluded.Select(KeyFinding)),
            ("passed_over", Sentences(Topic.PassedOver)),
            ("cautions", Part.Cautions.Select(RoleWords.Explained)),
            ("averages", overview.Averages.Select(KeyFigure))
        );
    }

    private ScriptObject KeyFigure(KeyFigure figure)
    {
        string value = Figures.Of(figure.Row.Estimate.Value!.Value, figure.Row.Unit);
        return Item(
            ("name", figure.Name),
            ("value", value),
            ("unit", Prose.Value(figure.Row)[value.Length..]),
            ("limits", Prose.Limits(figure.Row).Trim()),
            ("meaning", figure.Meaning),
            ("table", LinkTo(numbering.Showing(figure.Source)!))
        );
    }

    /// <summary>The first screen has one finding for each section of the main part, which has eight at most.</summary>
    private ScriptObject KeyFinding(Section section)
    {
        var first = FindingsOf(section).FirstOrDefault();
        return Item(
            ("conclusion", ConclusionOf(section)),
            ("claim", first?.Claim.ToString() ?? ""),
            ("displaced", first?.NeedsCaveat ?? false),
            ("table", LinkTo(TableOf(first, section)))
        );
    }

    private Exhibit TableOf(Finding? finding, Section section) =>
        numbering.Showing(finding?.Quoted) ?? section.Exhibits[0];

    private ScriptObject LinkTo(Exhibit exhibit) =>
        Item(("number", numbering.Of(exhibit)), ("id", numbering.Id("table", numbering.Of(exhibit))));

    private List<ScriptObject> Sections(IEnumerable<Section> sections, string letter) =>
        [.. sections.Select((section, place) => Section(section, letter + Wording.Number(place + 1)))];

    private ScriptObject Section(Section section, string number)
    {
        ScriptObject Of(Finding finding) =>
            Item(
                ("claim", finding.Claim),
                ("displaced", finding.NeedsCaveat),
                ("table", LinkTo(TableOf(finding, section)))
            );

        var findings = FindingsOf(section);
        var opening = findings.Count <= MostOpeningFindings ? findings : [];
        IEnumerable<ScriptObject> FindingsAt(Exhibit exhibit) =>
            findings.Except(opening).Where(finding => ReferenceEquals(TableOf(finding, section), exhibit)).Select(Of);

        HashSet<Message> said = [.. Part.Cautions.Where(caution => caution.Id != CalendarNotes.Displaced)];
        return Item(
            ("number", number),
            ("id", numbering.Id($"section-{number}")),
            ("title", section.Title),
            ("conclusion", ConclusionOf(section)),
            ("findings", opening.Select(Of)),
            ("lead", section.Lead),
            ("exhibits", section.Exhibits.Select(exhibit => exhibits.Of(exhibit, said, FindingsAt(exhibit)))),
            ("omissions", OmissionsOf(section))
        );
    }
}
