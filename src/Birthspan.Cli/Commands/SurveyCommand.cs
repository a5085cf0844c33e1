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
        var asked = output.IsForPeople(call) ? request.ForPeople() : request;
        var tables = surveys.ForEach(asked, (survey, _) => survey.Run(asked, run));
        if (tables.Count > 0)
        {
            bool isAlone = tables.Count == 1 && surveys.IsWhole;
            var table = isAlone ? tables[0].Result : ResultTable.Stack("survey", tables, surveys.Omissions);
            output.Write(call, table, surveys.Inputs, surveys.IsWhole);
        }

        return surveys.ExitCode;
    }
}
