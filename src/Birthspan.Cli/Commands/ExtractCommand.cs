using System.CommandLine;
using Birthspan.Files;

namespace Birthspan.Cli;

/// <summary>Copies a file's own columns. It analyses nothing, and so is not in the catalogue.</summary>
internal sealed class ExtractCommand : BirthspanCommand
{
    private readonly Argument<string> file = new("FILE")
    {
        Description = "Any readable file, or the zip or folder that holds it.",
    };
    private readonly Setting<string[]> columns;
    private readonly Setting<bool> labels;
    private readonly DataOutput output;
    private readonly TextSettings text;

    public ExtractCommand()
        : base("extract", "A file's own columns, as CSV, Stata or Parquet.")
    {
        Arguments.Add(file);
        columns = this.AddRepeated(
            "--columns",
            hint: "A,B",
            "The columns to copy; \"b3_{n}\" stands for all its slots. Default: all."
        );
        labels = this.AddFlag("--labels", "Write each value's label in place of its code.");
        output = new DataOutput(this);
        text = new TextSettings(this);
    }

    public override IEnumerable<string> Examples =>
        [
            "birthspan extract zzir.dta --columns caseid,v025,v106 --labels",
            "birthspan extract ZZIR62FL.zip --columns \"caseid,v008,v011,b3_{n}\" --output dates.dta",
        ];

    public override int Run(Invocation call)
    {
        string path = call.Parsed.GetRequiredValue(file);
        var warnings = new List<string>();
        var options = new ExtractOptions
        {
            Warn = note => warnings.Add(note.ToString()),
            Columns = ColumnsOf(call),
            Labels = labels.Of(call),
            Sheet = text.Sheet.Of(call),
            Encoding = text.Encoding.Of(call),
            Progress = call.Terminal.Progress,
        };
        call.Terminal.Progress.Report($"Reading {Path.GetFileName(path)}");
        output.Write(
            call,
            (stream, format) => DataFile.Extract(path, stream, options with { Format = format }),
            [path]
        );
        call.Terminal.Warn(warnings);
        return ExitCode.Done;
    }

    private string[] ColumnsOf(Invocation call)
    {
        string[] names = [.. columns.Of(call).SelectMany(list => list.Split(',', StringSplitOptions.TrimEntries))];
        if (names.Contains(""))
        {
            throw new UsageException(
                columns.Name,
                cause: "the list has an empty item",
                remedy: $"Write it like {columns.Name} A,B, with no space after a comma."
            );
        }

        return names;
    }
}
