namespace Birthspan.Reports;

/// <summary>One survey's report while its sections are being written.</summary>
internal sealed class Draft
{
    /// <summary>Each chapter in hand holds its records, so more would raise the peak of memory.</summary>
    private const int ChaptersAtOnce = 2;

    private readonly List<Section> sections = [];
    private readonly ReportOptions options;

    public Draft(Analysis analysis, ReportOptions options)
    {
        (Analysis, this.options, Confidentiality, Headlines) = (analysis with { By = [] }, options, new(), new());
        Variables =
            analysis.By.Count > 0
                ?
                [
                    .. analysis
                        .By.DistinctBy(Grouping.NameIn, StringComparer.OrdinalIgnoreCase)
                        .Select(typed => Confidentiality.Checked(analysis, typed)),
                ]
                :
                [
                    .. Variable.Background.Where(name =>
                        analysis.Histories.Variables.Any(variable =>
                            variable.Name == name && variable.Levels.Count is > 1 and <= Confidentiality.MostGroups
                        )
                    ),
                ];
        Cautions.AddRange(analysis.Histories.Source.Warnings);
    }

    private Draft(Draft whole) =>
        (Analysis, options, Confidentiality, Headlines, Variables) = (
            whole.Analysis with
            {
                Cache = new(),
            },
            whole.options,
            whole.Confidentiality,
            whole.Headlines,
            whole.Variables
        );

    /// <summary>The report's domain, weights and errors, with no groups.</summary>
    public Analysis Analysis { get; }

    public Confidentiality Confidentiality { get; }

    public BirthHistories Histories => Analysis.Histories;

    /// <summary>The variables of the differentials, as in <c>--by</c>: those asked for, or else the survey's background variables.</summary>
    public IReadOnlyList<string> Variables { get; }

    /// <summary>Sentences with numbers, for the top of the page; those of lower rank come first.</summary>
    public List<(int Rank, string Text)> Findings { get; } = [];

    /// <summary>Where the data are weak.</summary>
    public List<string> Cautions { get; } = [];

    /// <summary>The figures that a comparison of surveys, or a later section, takes up.</summary>
    public Headlines Headlines { get; }

    /// <summary>Whether intervals from first union can be had.</summary>
    public bool HasUnions => Histories is { Union: not null, Source.HasOnlyMothers: false };

    /// <summary>What a title calls the margin of order.</summary>
    public string AllOrders =>
        Analysis.Orders is [] ? "all orders together" : $"the orders taken ({string.Join(", ", Analysis.Orders)})";

    /// <summary>Writes chapters side by side, and keeps them in order. A section may use the headlines of an earlier one in its chapter only.</summary>
    public void Write(params Action<Draft>[][] chapters)
    {
        var drafts = Array.ConvertAll(chapters, _ => new Draft(this));
        Threads.For(
            chapters.Length,
            at => Array.ForEach(chapters[at], write => drafts[at].Finish(write)),
            ChaptersAtOnce
        );
        sections.AddRange(drafts.SelectMany(draft => draft.sections));
        Findings.AddRange(drafts.SelectMany(draft => draft.Findings));
        Cautions.AddRange(drafts.SelectMany(draft => draft.Cautions));
    }

    public void Begin(string title, string lead)
    {
        options.Progress?.Report(title);
        sections.Add(new(title, lead));
    }

    /// <summary>The report's analysis in the groups of one variable.</summary>
    public Analysis By(params string[] variables) => Analysis with { By = variables };

    /// <summary>The same with no row for all groups together, where another table has it.</summary>
    public Analysis InGroups(string variable) => By(variable) with { HasLastMargin = false };

    /// <summary>Computes a table. If the survey cannot give it, the section says so in a line and the report goes on.</summary>
    /// <param name="name">What it is, in a few words.</param>
    /// <param name="command">The command that gives it, less the survey and the analysis's options.</param>
    /// <param name="of">The analysis, from which those options are written.</param>
    /// <param name="analyse">The call that the command makes.</param>
    public Source? Try(string name, string command, Analysis of, Func<Analysis, ResultTable> analyse) =>
        Try(name, command.Split(' '), of, analyse);

    /// <summary>The same, where a word of the command is the user's and may hold a space.</summary>
    public Source? Try(string name, string[] command, Analysis of, Func<Analysis, ResultTable> analyse)
    {
        try
        {
            return Run(name, command, of, analyse);
        }
        catch (BirthspanException refusal)
        {
            Omit(name, refusal.Cause);
            return null;
        }
    }

    /// <summary>Computes a table without which there is no report.</summary>
    public Source Run(string name, string command, Analysis of, Func<Analysis, ResultTable> analyse) =>
        Run(name, command.Split(' '), of, analyse);

    public Source Run(string name, string[] command, Analysis of, Func<Analysis, ResultTable> analyse)
    {
        var table = Confidentiality.Protect(analyse(of), of);
        Analysis.Run.Memory?.BetweenTables(Histories.Deliveries);
        return Keep(new(name, CommandText.Of(command, options.SurveyArguments ?? [Histories.Source.Name], of), table));
    }

    public Source Keep(Source source)
    {
        sections[^1].Sources.Add(source);
        return source;
    }

    public void Omit(string what, string cause) => sections[^1].Omissions.Add((what, cause));

    public void Show(Exhibit exhibit) => sections[^1].Exhibits.Add(exhibit);

    /// <summary>A variable as a heading names it: the file's own description, unless the name says enough.</summary>
    public string Describe(string typed)
    {
        string name = Grouping.NameIn(typed);
        var variable = Histories.Variables.FirstOrDefault(variable =>
            variable.Name.Equals(name, StringComparison.OrdinalIgnoreCase)
        );
        return Variable.Background.Contains(name) || string.IsNullOrWhiteSpace(variable?.Description)
            ? name
            : $"{variable.Description} ({name})";
    }

    public Part Finish() =>
        new(
            Histories.Source.Name,
            [.. Findings.OrderBy(finding => finding.Rank).Select(finding => finding.Text)],
            Cautions,
            sections
        );

    private void Finish(Action<Draft> write)
    {
        write(this);
    }
}

/// <summary>The tables of a survey that are wanted outside their own section.</summary>
internal sealed class Headlines
{
    public Source? Wait { get; set; }

    public Source? Survival { get; set; }

    public Source? Preceding { get; set; }

    public Source? Postpartum { get; set; }

    public Source? Fertility { get; set; }
}
