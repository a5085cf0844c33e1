using System.Collections.Concurrent;

namespace Birthspan.Reports;

/// <summary>One survey under one request for a report. It answers the sections' questions, from any thread.</summary>
internal sealed class Inquiry
{
    private readonly Survey survey;
    private readonly Request request;
    private readonly ReportOptions options;
    private readonly RunOptions run;
    private readonly IReadOnlyList<Message> notesOnRequest;
    private readonly SharedVariables sharedVariables;
    private readonly SectionProgress progress;
    private readonly ConcurrentDictionary<string, VariableGroups> groups = [];

    public Inquiry(Survey survey, Request request, ReportOptions options)
    {
        this.survey = survey;
        this.options = options;
        var prepared = PreparedRequest.For(ReportEntry.Entry, request);
        this.request = prepared.Call.Request;
        notesOnRequest = [.. survey.NotesOnHiddenColumns(prepared.Variables), .. prepared.Notes];

        var watched = options.Run ?? RunOptions.Unwatched;
        progress = new SectionProgress(watched);
        run = watched with { Progress = progress, MayNameWomen = false };
        Analysis = new Executor(survey, watched).AnalysisOf(prepared);
        sharedVariables = new SharedVariables(Analysis);
        Facts = new SurveyFacts(Analysis.Histories);
        Variables = Analysis.By.Count > 0 ? AskedVariables() : BackgroundVariables();
        survey.Prepare();
    }

    /// <summary>The report's survey, domain, orders, weights and errors.</summary>
    public Analysis Analysis { get; }

    public SurveyFacts Facts { get; }

    /// <summary>Warnings of names that hide columns, and of options that have had no effect so far.</summary>
    public IReadOnlyList<Message> Notes =>
        [.. notesOnRequest, .. sharedVariables.Warnings, .. Analysis.By.Count == 0 ? Facts.Unpooled : []];

    /// <summary>
    /// The variables of the differentials: those asked for, or else the survey's background variables.
    /// </summary>
    public IReadOnlyList<VariableGroups> Variables { get; }

    /// <summary>The command that makes the whole report.</summary>
    public string Command => request.ToCommandLine(SurveyWords);

    private IReadOnlyList<string> SurveyWords => options.SurveyArguments ?? [Analysis.Histories.Source.Name];

    /// <inheritdoc cref="SectionProgress.Move"/>
    public void Move(string? from, string? to)
    {
        if (to is not null)
        {
            options.Progress?.Report(to);
        }

        progress.Move(from, to);
    }

    public bool HasColumn(string name) => survey.HasColumn(name);

    public VariableGroups GroupsOf(string typed) => groups.GetOrAdd(typed, _ => new VariableGroups(Analysis, typed));

    public RequestSeries NewSeries() => new(survey);

    public Source Answer(Question question, RequestSeries series)
    {
        var whole = Completed(question);
        if (whole.Entry.Input == CommandInput.Scenario)
        {
            return new Source(question, whole.ToCommandLine(), Catalogue.Simulate(whole, new Scenario(), run));
        }

        return SourceOf(question, whole, ExecutorFor(question, series).Run(whole));
    }

    /// <summary>Tables of one command, from one pass over the records where that can be done.</summary>
    public Source[] Answer(Question[] questions, RequestSeries series)
    {
        var requests = Array.ConvertAll(questions, Completed);
        var tables = ExecutorFor(questions[0], series).RunTogether(requests);
        return [.. tables.Select((table, at) => SourceOf(questions[at], requests[at], table))];
    }

    /// <summary>A question's conditions narrow the report's domain. Its other options give way.</summary>
    private static IReadOnlyList<string> OwnItems(Question question, string option) =>
        option == AnalysisOptions.Where.Name ? question.Request[option] : [];

    private Executor ExecutorFor(Question question, RequestSeries series) =>
        new(survey, run with { KeepsLists = question.KeepsLists })
        {
            HasLastMargin = question.HasMargin,
            Series = series,
        };

    /// <summary>A question's request, with each of the report's options that its table can use.</summary>
    private Request Completed(Question question)
    {
        var whole = question.Request;
        foreach (var option in request.Given)
        {
            bool isLeftOut =
                option.Name == AnalysisOptions.By.Name
                || option.Name == AnalysisOptions.Define.Name
                || option.Name == AnalysisOptions.Missing.Name
                || (option.Name == AnalysisOptions.Orders.Name && question.TakesEveryOrder);
            if (!isLeftOut && new Call(whole).CanUse(option.Name))
            {
                whole = whole.WithItems(option.Name, [.. request[option.Name], .. OwnItems(question, option.Name)]);
            }
        }

        return sharedVariables.AddTo(whole);
    }

    private Source SourceOf(Question question, Request whole, ResultTable table)
    {
        var safe = Confidentiality.Protect(
            table.WithoutRecords(),
            whole[AnalysisOptions.By.Name].Select(GroupsOf),
            question.Covariates
        );
        run.Memory?.BetweenTables(Analysis.Histories.Deliveries);
        return new Source(question, whole.ToCommandLine(SurveyWords), safe);
    }

    private VariableGroups[] AskedVariables()
    {
        VariableGroups[] asked =
        [
            .. Analysis.By.Select(GroupsOf).DistinctBy(variable => variable.Name, StringComparer.OrdinalIgnoreCase),
        ];
        foreach (var variable in asked)
        {
            Confidentiality.Check(variable, Analysis.Histories.Women);
        }

        return asked;
    }

    private VariableGroups[] BackgroundVariables()
    {
        var usable = Facts.Background.Where(variable => variable.Values is > 1 and <= Confidentiality.MostGroups);
        return [.. usable.Select(variable => GroupsOf(variable.Name))];
    }
}
