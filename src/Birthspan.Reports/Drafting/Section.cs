namespace Birthspan.Reports;

/// <summary>One survey's part of a report, or the comparison of several.</summary>
internal sealed record Part(
    string Title,
    IReadOnlyList<Finding> Findings,
    IReadOnlyList<Message> Cautions,
    IReadOnlyList<Section> Sections
)
{
    public Overview Overview { get; init; } = new(KeyFigures: [], Chart: null);
}

/// <summary>What a part shows before its sections.</summary>
/// <param name="KeyFigures">The three or four figures that a reader should leave with.</param>
/// <param name="Chart">Its one picture.</param>
internal sealed record Overview(IReadOnlyList<KeyFigure> KeyFigures, Chart? Chart)
{
    /// <summary>The headline median, and then each average that could be mistaken for it.</summary>
    public IReadOnlyList<KeyFigure> Averages { get; init; } = [];
}

/// <summary>An estimate that stands alone, with its name, what it measures, and the result that it is from.</summary>
internal sealed record KeyFigure(ResultRow Row, string Name, string Meaning, Source Source);

/// <summary>One question, and the exhibits that answer it.</summary>
/// <param name="Place">Where it stands in the page.</param>
/// <param name="Title">Its subject.</param>
/// <param name="Lead">How to read it, which follows its conclusion.</param>
internal sealed record Section(Place Place, string Title, string Lead)
{
    public bool IsInAppendix => Place >= Place.Preceding;

    /// <summary>Its answer in a few words, which its findings then put in figures.</summary>
    public Message? Conclusion { get; set; }

    public List<Finding> Findings { get; } = [];

    public List<Exhibit> Exhibits { get; } = [];

    /// <summary>Every table that was computed for it; the workbook has them all.</summary>
    public List<Source> Sources { get; } = [];

    /// <summary>What the survey cannot give, and why.</summary>
    public List<(string What, Message Cause)> Omissions { get; } = [];
}

/// <summary>A result, with the question that it answers and the command that reproduces it.</summary>
internal sealed record Source(Question Question, string Command, ResultTable Table)
{
    public string Name => Question.Name;

    public Slice Rows => new(Table);
}

/// <summary>A table with its charts beside it, and the results that they come from.</summary>
internal sealed record Exhibit(string Title, Grid Table, IReadOnlyList<Chart> Charts, IReadOnlyList<Source> Sources)
{
    /// <summary>How to read it.</summary>
    public string Note { get; init; } = "";

    /// <summary>Details for the few who need them, which the page folds away.</summary>
    public (string Title, IReadOnlyList<string> Lines)? Details { get; init; }

    /// <summary>Whether it is the table to which warnings of displaced births send the reader.</summary>
    public bool ShowsDisplacement { get; init; }

    /// <summary>The confidence level of its limits. A simulation's is not the report's.</summary>
    public double Level => Sources[0].Table.Level;
}

/// <summary>A sentence with numbers.</summary>
/// <param name="Topic">What it is about.</param>
/// <param name="Claim">What it says.</param>
/// <param name="Quoted">The result that it quotes; null for the first of its section.</param>
internal sealed record Finding(Topic Topic, Message Claim, Source? Quoted = null)
{
    public const string Caveat = "Displaced births may bias this.";

    /// <summary>Whether births that seem to be dated to the wrong year touch the result that it quotes.</summary>
    public bool NeedsCaveat => Quoted?.Table.Notes.Any(note => note.Id == CalendarNotes.Displaced) == true;

    /// <summary>The claim with any caveat.</summary>
    public Message Sentence => NeedsCaveat ? new Message(Claim.Id, $"{Claim} {Phrase.Spelt(Caveat)}") : Claim;
}

/// <summary>What a finding is about, in the order in which findings are given.</summary>
internal enum Topic
{
    /// <summary>Whom all the other findings describe.</summary>
    Domain,
    Wait,
    Lengths,
    ShortIntervals,
    ChildSurvival,
    ClearDifference,
    NoDifference,
    Change,
    Fertility,
    Postpartum,

    /// <summary>Something that belongs to its section, and is not among the findings of the whole report.</summary>
    Remark,

    /// <summary>What the survey says too little about.</summary>
    PassedOver,
}

/// <summary>The tables of a survey that are wanted outside their own section.</summary>
internal sealed class Headlines
{
    /// <summary>The births that the leading life table and its curve follow.</summary>
    public BirthSpan Span { get; set; } = BirthSpan.AllYears;

    public Source? Wait { get; set; }

    public Source? Survival { get; set; }

    /// <summary>The life table of all years, whether or not it leads.</summary>
    public Source? AllYears { get; set; }

    public Source? Counts { get; set; }

    public Source? Lengths { get; set; }

    /// <summary>The share of recent births that came within 24 months of the one before.</summary>
    public Source? ShortIntervals { get; set; }

    /// <summary>The waits of young mothers by period, with the age under which they are taken.</summary>
    public (Source Periods, string UnderAge)? Trend { get; set; }

    public Source? Preceding { get; set; }

    public Source? Postpartum { get; set; }

    public Source? Fertility { get; set; }
}

/// <summary>What is kept of a survey once its report is written; its histories are not.</summary>
internal sealed record SurveyReport(
    Part Part,
    SurveyName Name,
    Headlines Headlines,
    string Record,
    bool IsSimulated,
    double Level
)
{
    /// <summary>Whether another survey has its country and years, so that its file must be named.</summary>
    public bool HasNamesake { get; init; }

    /// <summary>What a comparison's tables call it.</summary>
    public string Label => Name.Label(Part.Title, HasNamesake);

    /// <summary>What a comparison's sentences call it.</summary>
    public string InSentence => Name.AmongOthers(Part.Title, HasNamesake);

    /// <summary>A name that a caller chooses takes the place of the country and years that the file gives.</summary>
    public SurveyReport Named(string name)
    {
        bool isOfFile = name.StartsWith(Part.Title, StringComparison.Ordinal);
        return this with
        {
            Part = Part with { Title = name },
            Name = isOfFile ? Name : Name with { Place = null, Years = null },
        };
    }
}
