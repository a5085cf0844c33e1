namespace Birthspan.Reports;

/// <summary>Some sections of one survey's report while they are being written. It serves one thread.</summary>
internal sealed class Draft(Inquiry inquiry, Headlines headlines)
{
    /// <summary>Each chapter in hand holds its records, so more would raise the peak of memory.</summary>
    private const int ChaptersAtOnce = 2;

    /// <summary>Narrower limits do not make a finding easier to claim.</summary>
    private const double LargestP = 0.05;

    private readonly List<Section> sections = [];
    private readonly List<Message> cautions = [];
    private readonly List<string> passedOver = [];
    private readonly RequestSeries series = inquiry.NewSeries();

    /// <summary>The report's survey, domain, orders, weights and errors.</summary>
    public Analysis Analysis => inquiry.Analysis;

    public SurveyFacts Facts => inquiry.Facts;

    /// <summary>The variables of the differentials.</summary>
    public IReadOnlyList<VariableGroups> Variables => inquiry.Variables;

    /// <summary>The tables that a comparison of surveys, or a later section, takes up.</summary>
    public Headlines Headlines => headlines;

    /// <summary>A test finds a difference if its p-value is under this.</summary>
    public double Threshold => Math.Min(LargestP, 1 - Analysis.Level);

    /// <summary>What a title calls the margin of order.</summary>
    public string AllOrders =>
        Analysis.Orders is [] ? "all orders together" : $"the orders taken ({string.Join(", ", Analysis.Orders)})";

    /// <summary>Writes chapters side by side, and puts their sections in the order of the page.</summary>
    /// <remarks>A section may use the headlines of an earlier one in its own chapter only.</remarks>
    public static Part Write(Inquiry inquiry, Headlines headlines, params Chapter[] chapters)
    {
        var drafts = Array.ConvertAll(chapters, _ => new Draft(inquiry, headlines));
        void WriteChapter(int chapter)
        {
            Array.ForEach(chapters[chapter].Writers, write => write(drafts[chapter]));
            drafts[chapter].LetSharedGo();
            inquiry.Move(from: drafts[chapter].sections.LastOrDefault()?.Title, to: null);
        }

        int[] inTurn = [.. Enumerable.Range(0, chapters.Length).OrderBy(chapter => chapters[chapter].Turn)];
        Threads.ForLong(inTurn.Length, turn => WriteChapter(inTurn[turn]), ChaptersAtOnce);
        var source = inquiry.Analysis.Histories.Source;
        Section[] written = [.. drafts.SelectMany(draft => draft.sections)];
        var found = written
            .SelectMany(section => section.Findings)
            .Where(finding => finding.Topic != Topic.Remark)
            .OrderBy(finding => finding.Topic);
        return new Part(
            source.Name,
            Findings: [.. found, .. WhatIsPassedOver(drafts)],
            Cautions:
            [
                .. inquiry
                    .Notes.Union(source.Notes.Select(note => note.WithoutRecords()))
                    .Union(drafts.SelectMany(draft => draft.cautions)),
            ],
            Sections: [.. written.OrderBy(section => section.Place)]
        );
    }

    public VariableGroups GroupsOf(string typed) => inquiry.GroupsOf(typed);

    public bool HasColumn(string name) => inquiry.HasColumn(name);

    public void Begin(Place place, string title, string lead)
    {
        inquiry.Move(from: sections.LastOrDefault()?.Title, to: title);
        sections.Add(new Section(place, title, lead));
    }

    /// <summary>Gives the section in hand a lead that comes from one of its tables.</summary>
    public void Lead(string lead) => sections[^1] = sections[^1] with { Lead = lead };

    /// <summary>The answer to a question without which there is no report.</summary>
    public Source Ask(Question question)
    {
        var source = inquiry.Answer(question, series);
        sections[^1].Sources.Add(source);
        return source;
    }

    /// <summary>The answers to questions of one command, which may share their work.</summary>
    public Source[] AskTogether(params Question[] questions)
    {
        var sources = inquiry.Answer(questions, series);
        sections[^1].Sources.AddRange(sources);
        return sources;
    }

    /// <summary>The same for two.</summary>
    public (Source First, Source Second) Ask(Question first, Question second)
    {
        var sources = AskTogether(first, second);
        return (sources[0], sources[1]);
    }

    /// <summary>
    /// The answer, if the survey can give it. Otherwise the section says why not, and the report goes on.
    /// </summary>
    public Source? Try(Question question) => OrOmit(question, () => Ask(question));

    /// <summary>Puts a table in the workbook alone. The page does not speak of it, even if there can be none.</summary>
    public void Keep(Question question)
    {
        if (Try(question) is null)
        {
            sections[^1].Omissions.RemoveAt(sections[^1].Omissions.Count - 1);
        }
    }

    public (Source First, Source Second)? Try(Question first, Question second) =>
        OrOmit<(Source, Source)?>(first, () => Ask(first, second));

    /// <summary>
    /// Says what is not shown and why, and takes any results that it leaves useless out of the workbook.
    /// </summary>
    public void Omit(string what, string id, Phrase cause, params Source[] useless)
    {
        sections[^1].Omissions.Add((what, new Message(id, cause)));
        sections[^1].Sources.RemoveAll(useless.Contains);
    }

    /// <summary>Frees what the questions so far have shared, where the later ones will not want it.</summary>
    public void LetSharedGo() => series.End();

    public void Show(Exhibit exhibit) => sections[^1].Exhibits.Add(exhibit);

    /// <summary>Adds a finding of the whole report, which its section gives too.</summary>
    public void Find(Topic topic, string id, Phrase sentence, Source? quoted = null) =>
        sections[^1].Findings.Add(new Finding(topic, new Message(id, sentence), quoted));

    /// <summary>Adds a finding that only its section gives.</summary>
    public void Remark(string id, Phrase sentence, Source? quoted = null) => Find(Topic.Remark, id, sentence, quoted);

    /// <summary>Gives the section in hand the few words with which it opens.</summary>
    public void Conclude(string id, Phrase words) => sections[^1].Conclusion = new Message(id, words);

    /// <summary>Notes a subject whose figures are too weak for a finding, so that the reader is told.</summary>
    public void PassOver(string subject) => passedOver.Add(subject);

    /// <summary>What the p-value among some rows allows. No finding claims a difference on other grounds.</summary>
    public TestOutcome Judge(Slice rows)
    {
        if (rows.Quotable(ComparisonMeasures.PValue) is not { Estimate.Value: { } p })
        {
            return TestOutcome.Untested;
        }

        return p < Threshold ? TestOutcome.Difference : TestOutcome.NoClearDifference;
    }

    /// <summary>Says where the data are weak.</summary>
    public void Caution(string id, Phrase sentence) => Caution(new Message(id, sentence));

    public void Caution(Message caution) => cautions.Add(caution);

    private static Finding[] WhatIsPassedOver(Draft[] drafts)
    {
        string[] subjects = [.. drafts.SelectMany(draft => draft.passedOver)];
        if (subjects.Length == 0)
        {
            return [];
        }

        var sentence = new Message(
            "no-finding",
            $"No finding is given on {Wording.List(subjects, "or")}: "
                + $"the figures are flagged, or could not be estimated or tested. See their tables."
        );
        return [new Finding(Topic.PassedOver, sentence)];
    }

    private T? OrOmit<T>(Question question, Func<T> ask)
    {
        try
        {
            return ask();
        }
        catch (BirthspanException refusal)
        {
            Omit(question.InWords ?? question.Name, refusal.Explanation.Id, RoleWords.CauseOf(refusal));
            return default;
        }
    }
}
