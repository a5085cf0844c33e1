using Birthspan.Reports;

namespace Birthspan.Cli;

internal sealed class ReportCommand : BirthspanCommand
{
    private readonly Setting<string?> output;
    private readonly AnalysisSettings analysis;
    private readonly SurveySettings surveys;

    public ReportCommand()
        : base(
            "report",
            "The whole analysis, as one HTML page and one workbook. Start here.",
            "report --example",
            "report zzir.dta",
            "report zzir.dta --by education,v133:0,1,7 --output by-schooling"
        )
    {
        output = Use(
            Setting.Text("--output", "FOLDER", "The folder for index.html and tables.xlsx. Default: birthspan-report.")
        );
        analysis = new(this);
        surveys = new(this);
    }

    public override int Run(Call call)
    {
        string folder = output.Of(call) ?? "birthspan-report";
        if (folder.Length == 0 || File.Exists(folder))
        {
            throw new UsageException(
                $"--output {folder}",
                "this is not a folder",
                "Name a folder, new or old, for the report's two files."
            );
        }

        var analysisOf = analysis.Of(call);
        var (reports, exitCode) = surveys.ForEach(
            call,
            analysis.Variables(call),
            SurveyDetail.All & ~SurveyDetail.Ids,
            (histories, path) =>
            {
                call.Terminal.Say(
                    TextTable.LeftOut(histories.LeftOut) is { } leftOut ? $"{histories.Source.Name}: {leftOut}" : null
                );
                return Report.Of(
                    analysisOf(histories),
                    new()
                    {
                        SurveyArguments = [path ?? "--example", .. surveys.Typed(call)],
                        Progress = call.Terminal.Progress,
                    }
                );
            }
        );
        if (reports.Count == 0)
        {
            return exitCode;
        }

        var report = Report.Compare(reports, surveys.Omissions);
        string[] files = [Path.Combine(folder, "index.html"), Path.Combine(folder, "tables.xlsx")];
        files = exitCode == ExitCode.Done ? files : OutputFiles.Sparing(files);
        var (page, workbook) = (files[0], files[1]);
        call.Terminal.Progress.Report("Writing the report");
        OutputFiles.Attempt(folder, () => Directory.CreateDirectory(folder));
        OutputFiles.Check(page, surveys.Inputs(call));
        OutputFiles.Check(workbook, surveys.Inputs(call));
        using var cells = new MemoryStream();
        var beside = Task.Run(() => report.WriteWorkbook(cells));
        OutputFiles.Write([(page, stream => Terminal.WriteText(stream, report.WriteHtml)), (workbook, stream =>
            {
                beside.GetAwaiter().GetResult();
                cells.WriteTo(stream);
            })]);
        call.Terminal.Warn(report.Warnings);
        call.Terminal.Write(text =>
        {
            foreach (string line in report.Findings.Append("").Append($"Wrote {page} and {workbook}."))
            {
                text.WriteLine(SafeText.Line(line));
            }
        });
        return exitCode;
    }
}
