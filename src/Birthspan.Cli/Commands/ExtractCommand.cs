using System.CommandLine;
using Birthspan.Files;

namespace Birthspan.Cli;

internal sealed class ExtractCommand : BirthspanCommand
{
    private readonly Argument<string> file = new("FILE")
    {
        Description = "Any readable file, or the zip or folder that holds it.",
    };
    private readonly Setting<string[]> columns;
    private readonly Setting<bool> labels;
    private readonly Setting<string?> sheet,
        encoding;
    private readonly DataOutput output;

    public ExtractCommand()
        : base(
            "extract",
            "A file's own columns, as CSV, Stata or Parquet.",
            "extract zzir.dta --columns caseid,v025,v106 --labels",
            "extract ZZIR62FL.zip --columns caseid,v008,v011,b3_{n} --output dates.dta"
        )
    {
        Arguments.Add(file);
        columns = Use(
            Setting.List("--columns", "A,B", "The columns to copy; b3_{n} stands for all its slots. Default: all.")
        );
        labels = Use(Setting.Flag("--labels", "Write each value's label in place of its code."));
        output = new(this);
        sheet = UseLast(Setting.Text("--sheet", "NAME", "The sheet of a workbook."));
        encoding = UseLast(
            Setting.Text("--encoding", "NAME", "The encoding of the file's text, such as windows-1251.")
        );
    }

    public override int Run(Call call)
    {
        string path = call.Parsed.GetRequiredValue(file);
        var options = new ExtractOptions
        {
            Columns = columns.Of(call),
            Labels = labels.Of(call),
            Sheet = sheet.Of(call),
            Encoding = encoding.Of(call),
            Progress = call.Terminal.Progress,
        };
        var write = output.Of(call, path);
        call.Terminal.Progress.Report($"Reading {Path.GetFileName(path)}");
        write((stream, format) => DataFile.Extract(path, stream, options with { Format = format }));
        call.Terminal.Progress.Hide();
        return ExitCode.Done;
    }
}
