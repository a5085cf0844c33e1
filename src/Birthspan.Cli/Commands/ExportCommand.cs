using Birthspan.Files;

namespace Birthspan.Cli;

/// <summary>Writes the intervals of each survey as rows of data.</summary>
internal sealed class ExportCommand : CatalogueCommand
{
    private readonly DataOutput output;
    private readonly SurveySettings settings;

    public ExportCommand(CatalogueEntry entry)
        : base(entry)
    {
        output = new DataOutput(this);
        settings = new SurveySettings(this);
    }

    public override IEnumerable<string> Examples =>
        base.Examples.Select(example => $"{example} --output intervals.dta");

    protected override Request Completed(Invocation call, Request typed) => settings.WithDefinitions(call, typed);

    protected override int Run(Invocation call, Request request)
    {
        var surveys = new SurveyRun(settings, call);
        output.Check(call, surveys.Inputs);
        var results = surveys.ForEach(request, (survey, _) => survey.Export(request, call.Run));

        // A file of rows does not show that a survey is missing from it, so none is written unless all were read.
        if (!surveys.IsWhole)
        {
            return surveys.ExitCode;
        }

        call.Terminal.Progress.Report("Writing");
        output.Write(call, (stream, format) => DataFile.Export(results, stream, format), surveys.Inputs);
        foreach (var (survey, rows) in results)
        {
            string prefix = results.Count > 1 ? $"{survey}: " : "";
            call.Terminal.Warn(rows.Warnings.Select(warning => prefix + warning));
            call.Terminal.SayLeftOut(rows.LeftOut, prefix);
        }

        return ExitCode.Done;
    }
}
