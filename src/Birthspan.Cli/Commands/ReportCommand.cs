using Birthspan.Reports;

namespace Birthspan.Cli;

/// <summary>Writes the report of some surveys to a folder, and prints its findings.</summary>
internal sealed class ReportCommand : CatalogueCommand
{
    public const string UsualFolder = "birthspan-report";

    private readonly Setting<string?> output;
    private readonly SurveySettings settings;

    public ReportCommand(CatalogueEntry entry)
        : base(entry)
    {
        output = this.AddText(
            "--output",
            hint: "FOLDER",
            $"The folder for index.html and tables.xlsx. Default: {UsualFolder}."
        );
        settings = new SurveySettings(this);
    }

    protected override Request Completed(Invocation call, Request typed) => settings.WithDefinitions(call, typed);

    protected override int Run(Invocation call, Request request)
    {
        var folder = new ReportFolder(output.Of(call) ?? UsualFolder, output.Name);
        var surveys = new SurveyRun(settings, call);
        folder.Check(surveys.Inputs);
        var reports = surveys.ForEach(request, (survey, paths) =>
        {
            var histories = survey.Histories;
            call.Terminal.SayLeftOut(histories.LeftOut, prefix: $"{histories.Source.Name}: ");
            var options = new ReportOptions { SurveyArguments = surveys.Reading.WordsInReport(paths), Run = call.Run };
            return Report.OfSurvey(survey, request, options);
        });
        if (reports.Count == 0)
        {
            return surveys.ExitCode;
        }

        var report = Report.Compare(reports, surveys.Omissions);
        call.Terminal.Progress.Report("Writing the report");
        string[] files = folder.Write(report, surveys.Inputs, surveys.IsWhole, call.Terminal.Warn);
        call.Terminal.Warn(report.Warnings);
        string pages = reports.Count > 1 ? $", with a page for each of the {reports.Count} surveys" : "";
        call.Terminal.WriteLines([.. report.Findings, "", $"Wrote {files[0]} and {files[1]}{pages}."]);
        return surveys.ExitCode;
    }
}
