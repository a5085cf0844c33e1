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
        var run = call.Run with { MayNameWomen = output.IsForTerminal(call), KeepsLists = false };
        var shown = output.HasReader(call) ? request.ForPeople() : request;
        var asked = output.HasRows(call) ? request : shown;
        var tables = surveys.ForEach(asked, (survey, _) =>
        {
            var table = survey.Run(asked, run);
            return (Asked: table, Shown: shown.Equals(asked) ? table : survey.Run(shown, run));
        });
        if (tables.Count > 0)
        {
            var ofAsked = tables.ConvertAll(each => (each.Survey, each.Result.Asked));
            var ofShown = tables.ConvertAll(each => (each.Survey, each.Result.Shown));
            var table = SeveralSurveys.Stack(ofAsked, surveys.Omissions);
            var forPeople = shown.Equals(asked) ? null : SeveralSurveys.Stack(ofShown, surveys.Omissions);
            output.Write(call, table, surveys.Inputs, surveys.IsWhole, forPeople);
        }

        return surveys.ExitCode;
    }
}
