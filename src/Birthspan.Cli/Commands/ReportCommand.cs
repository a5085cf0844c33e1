using Birthspan.Reports;

namespace Birthspan.Cli;

/// <summary>Writes the report of some surveys to a folder, and prints its findings.</summary>
internal sealed class ReportCommand : CatalogueCommand
{
    private const string UsualFolder = "birthspan-report";
    private const string Index = "index";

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
        if (string.IsNullOrWhiteSpace(folder) || File.Exists(folder))
        {
            throw new UsageException(
                $"--output {folder}",
                cause: "this is not a folder",
                remedy: "Name a folder, new or old, for the report's files."
            );
        }

        WindowsNames.Check(folder, output.Name);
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
        string[] files = Write(report, folder, surveys, call.Terminal);
        call.Terminal.Warn(report.Warnings);
        string pages = reports.Count > 1 ? $", with a page for each of the {reports.Count} surveys" : "";
        call.Terminal.WriteLines([.. report.Findings, "", $"Wrote {files[0]} and {files[1]}{pages}."]);
        return surveys.ExitCode;
    }

    private static string[] FilesIn(string folder) =>
        [Path.Combine(folder, $"{Index}.html"), Path.Combine(folder, "tables.xlsx")];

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

    /// <summary>Writes the pages and the workbook, and gives the paths of the index and the workbook.</summary>
    private static string[] Write(Report report, string folder, SurveyRun surveys, Terminal terminal)
    {
        string[] paths = PathsOf(report, folder);
        if (!surveys.IsWhole)
        {
            paths = OutputFiles.Sparing(paths, OwnReport.MayReplace);
        }

        OutputFiles.Attempt(folder, () => Directory.CreateDirectory(folder));
        Check(paths, surveys);
        string[] outdated = [.. OwnReport.PagesOf(paths[0]).ExceptBy(paths.Select(Path.GetFileName), Path.GetFileName)];

        // The workbook is made on another thread while the pages are written.
        using var cells = new MemoryStream();
        var making = Task.Run(() => report.WriteWorkbook(cells));
        var workbook = new OutputFile(paths[1], stream =>
        {
            making.GetAwaiter().GetResult();
            cells.WriteTo(stream);
        });
        var pages = report
            .Pages(ending: Path.GetFileName(paths[0])[Index.Length..])
            .Select(page => new OutputFile(Path.Combine(folder, page.FileName), stream =>
                Terminal.WriteText(stream, page.Write)
            ))
            .ToList();

        // The index follows the surveys' pages, so that it never leads to a page that is not there.
        OutputFiles.Write([.. pages.Skip(1), .. pages.Take(1), workbook]);
        Remove(outdated, terminal);
        return paths[..2];
    }

    /// <summary>The index, the workbook, and the page of each survey in a comparison.</summary>
    private static string[] PathsOf(Report report, string folder) =>
        [.. FilesIn(folder), .. report.Pages().Skip(1).Select(page => Path.Combine(folder, page.FileName))];

    /// <summary>An earlier comparison's pages would otherwise pass for part of the new report.</summary>
    private static void Remove(string[] outdated, Terminal terminal)
    {
        foreach (string page in outdated)
        {
            try
            {
                File.Delete(page);
            }
            catch (Exception failure) when (OutputException.Explains(failure))
            {
                terminal.Warn([$"{page} belongs to an earlier report, and could not be removed."]);
            }
        }
    }
}
