namespace Birthspan.Cli;

/// <summary>A command that gives one table of each survey, stacked if there are several.</summary>
internal sealed class SurveyCommand : CatalogueCommand
{
    private readonly TableOutput output;
    private readonly SurveySettings settings;

    public SurveyCommand(CatalogueEntry entry)
        : base(entry)
    {
        output = new TableOutput(this);
        settings = new SurveySettings(this);
    }

    protected override Request Completed(Invocation call, Request typed) => settings.WithDefinitions(call, typed);

    protected override int Run(Invocation call, Request request)
    {
        var surveys = new SurveyRun(settings, call);
        output.Check(call, surveys.Inputs);
        var run = call.Run with { MayNameWomen = output.IsForTerminal(call) };
        var shown = output.HasReader(call) ? request.ForPeople() : request;
        var asked = output.HasRows(call) ? request : shown;
        var tables = surveys.ForEach(asked, (survey, _) =>
        {
            var table = survey.Run(asked, run);
            return (Asked: table, Shown: shown.Equals(asked) ? table : survey.Run(shown, run));
        });
        if (tables.Count > 0)
        {
            var table = Stacked([.. tables.Select(each => (each.Survey, each.Result.Asked))], surveys);
            var forPeople = shown.Equals(asked)
                ? null
                : Stacked([.. tables.Select(each => (each.Survey, each.Result.Shown))], surveys);
            output.Write(call, table, surveys.Inputs, surveys.IsWhole, forPeople);
        }

        return surveys.ExitCode;
    }

    private static ResultTable Stacked(List<(string Survey, ResultTable Table)> tables, SurveyRun surveys) =>
        tables.Count == 1 && surveys.IsWhole ? tables[0].Table : ResultTable.Stack("survey", tables, surveys.Omissions);
}
