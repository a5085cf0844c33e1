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

    protected override Request Completed(Invocation call, Request typed) => settings.WithDefinitions(call, typed);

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
        Check(FilesIn(folder), surveys);
        var reports = surveys.ForEach(request, (survey, paths) =>
        {
            var histories = survey.Histories;
            call.Terminal.SayLeftOut(histories.LeftOut, prefix: $"{histories.Source.Name}: ");
            var options = new ReportOptions { SurveyArguments = [.. settings.WordsFor(call, paths)], Run = call.Run };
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

    private static string[] FilesIn(string folder) =>
        [Path.Combine(folder, "index.html"), Path.Combine(folder, "tables.xlsx")];

    /// <summary>The user names only the folder, so only an earlier report's file is replaced there.</summary>
    private static void Check(string[] paths, SurveyRun surveys)
    {
        foreach (string path in paths.Where(Path.Exists))
        {
            OutputFiles.Check(path, surveys.Inputs);
            if (!OwnReport.MayReplace(path))
            {
                throw new UsageException(
                    path,
                    cause: "the report would replace this file, which is not part of an earlier report",
                    remedy: "Move it, or name another folder with --output."
                );
            }
        }
    }

    /// <summary>Writes the page and the workbook, and gives their paths.</summary>
    private static string[] Write(Report report, string folder, SurveyRun surveys)
    {
        string[] paths = surveys.IsWhole ? FilesIn(folder) : OutputFiles.Sparing(FilesIn(folder), OwnReport.MayReplace);
        OutputFiles.Attempt(folder, () => Directory.CreateDirectory(folder));
        Check(paths, surveys);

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
