using Birthspan.Reports;

namespace Birthspan.Cli;

/// <summary>Writes the report of some surveys to a folder, and prints its findings.</summary>
internal sealed class ReportCommand : CatalogueCommand
{
    private const string UsualFolder = "birthspan-report";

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

    protected override int Run(Invocation call, Request request)
    {
        string folder = output.Of(call) ?? UsualFolder;
        if (folder.Length == 0 || File.Exists(folder))
        {
            throw new UsageException(
                $"--output {folder}",
                cause: "this is not a folder",
                remedy: "Name a folder, new or old, for the report's two files."
            );
        }

        var surveys = new SurveyRun(settings, call);
        var reports = surveys.ForEach(request, (survey, path) =>
        {
            var histories = survey.Histories;
            call.Terminal.SayLeftOut(histories.LeftOut, prefix: $"{histories.Source.Name}: ");
            var options = new ReportOptions { SurveyArguments = [.. settings.WordsFor(call, path)], Run = call.Run };
            return Report.OfSurvey(survey, request, options);
        });
        if (reports.Count == 0)
        {
            return surveys.ExitCode;
        }

        var report = Report.Compare(reports, surveys.Omissions);
        call.Terminal.Progress.Report("Writing the report");
        string[] files = Write(report, folder, surveys);
        call.Terminal.Warn(report.Warnings);
        call.Terminal.WriteLines([.. report.Findings, "", $"Wrote {files[0]} and {files[1]}."]);
        return surveys.ExitCode;
    }

    /// <summary>Writes the page and the workbook, and gives their paths.</summary>
    private static string[] Write(Report report, string folder, SurveyRun surveys)
    {
        string[] usual = [Path.Combine(folder, "index.html"), Path.Combine(folder, "tables.xlsx")];
        string[] paths = surveys.IsWhole ? usual : OutputFiles.Sparing(usual);
        OutputFiles.Attempt(folder, () => Directory.CreateDirectory(folder));
        foreach (string path in paths)
        {
            OutputFiles.Check(path, surveys.Inputs);
        }

        // The workbook is made on another thread while the page is written.
        using var cells = new MemoryStream();
        var making = Task.Run(() => report.WriteWorkbook(cells));
        var page = new OutputFile(paths[0], stream => Terminal.WriteText(stream, report.WriteHtml));
        var workbook = new OutputFile(paths[1], stream =>
        {
            making.GetAwaiter().GetResult();
            cells.WriteTo(stream);
        });
        OutputFiles.Write([page, workbook]);
        return paths;
    }
}
