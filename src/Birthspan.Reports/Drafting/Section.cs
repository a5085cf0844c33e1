namespace Birthspan.Reports;

/// <summary>One survey's part of a report, or the comparison of several.</summary>
internal sealed record Part(
    string Title,
    IReadOnlyList<Finding> Findings,
    IReadOnlyList<Message> Cautions,
    IReadOnlyList<Section> Sections
);

/// <summary>One question, and the exhibits that answer it.</summary>
internal sealed record Section(string Title, string Lead)
{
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

    /// <summary>The confidence level of its limits. A simulation's is not the report's.</summary>
    public double Level => Sources[0].Table.Level;
}

/// <summary>A sentence with numbers, for the top of the page.</summary>
internal sealed record Finding(Topic Topic, Message Sentence);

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

    public Source? Preceding { get; set; }

    public Source? Postpartum { get; set; }

    public Source? Fertility { get; set; }
}

/// <summary>What is kept of a survey once its report is written; its histories are not.</summary>
internal sealed record SurveyReport(Part Part, Headlines Headlines, string Record, bool IsSimulated, double Level);
