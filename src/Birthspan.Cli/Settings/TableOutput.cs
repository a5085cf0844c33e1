using System.CommandLine;
using Birthspan.Reports;

namespace Birthspan.Cli;

/// <summary>The options that say where a table and its plot go, and in what form.</summary>
internal sealed class TableOutput(Command command)
{
    private const string NoFormat = "its extension names no format of a table";
    private const string Extensions = ".csv, .json, .xlsx, .docx, .html, .md, .tex or .txt";

    private readonly Setting<TableFormat> format = command.AddChoice(
        "--format",
        "The form of the table; with --output, its extension decides.",
        ("table", TableFormat.Text),
        ("csv", TableFormat.Csv),
        ("json", TableFormat.Json),
        ("xlsx", TableFormat.Xlsx),
        ("docx", TableFormat.Docx),
        ("html", TableFormat.Html),
        ("md", TableFormat.Markdown),
        ("tex", TableFormat.Tex)
    );

    private readonly Setting<string?> output = command.AddText(
        "--output",
        hint: "PATH",
        "Write to this file, and not to the terminal."
    );

    private readonly Setting<string?> plot = command.AddText(
        "--plot",
        hint: "PATH",
        "Draw the table's plot too, in a file that ends in .svg or .pdf."
    );

    private readonly Setting<bool> all = command.AddFlag(
        "--all",
        "Show rarely used statistics too. CSV and JSON always have them."
    );

    /// <summary>The way to write a table to a file that some other option names.</summary>
    public static Action<ResultTable, Stream> RendererOf(string option, string path)
    {
        var chosen = FormatOf(path)
            ?? throw new UsageException($"{option} {path}", NoFormat, $"End it in {Extensions}.");
        return (table, stream) => ResultWriter.WriteTable(table, chosen, stream);
    }

    /// <summary>Whether the table is for someone at the terminal, and will not be kept or passed on.</summary>
    public bool IsForTerminal(Invocation call) => output.Of(call) is null && FormatOf(call) == TableFormat.Text;

    /// <summary>Whether rows are written for a program.</summary>
    public bool HasRows(Invocation call) => FormatOf(call) is TableFormat.Csv or TableFormat.Json or TableFormat.Xlsx;

    /// <summary>Whether anything is laid out or drawn for a reader.</summary>
    public bool HasReader(Invocation call) =>
        FormatOf(call) is not (TableFormat.Csv or TableFormat.Json) || plot.IsGiven(call);

    /// <summary>Refuses, before any work is done, a place or a form in which the table could not be written.</summary>
    public void Check(Invocation call, params IEnumerable<string> inputs)
    {
        string? path = output.Of(call);
        if (path is not null)
        {
            OutputFiles.Check(path, inputs);
        }

        if (FormatOf(call) is TableFormat.Xlsx or TableFormat.Docx && path is null)
        {
            var (name, kind) = FormatOf(call) == TableFormat.Xlsx ? ("xlsx", "a workbook") : ("docx", "a Word table");
            throw new UsageException($"--format {name}", $"{kind} needs a file", $"Add --output table.{name}.");
        }

        if (plot.Of(call) is { } plotPath)
        {
            CheckPlot(plotPath, path, inputs);
        }
    }

    /// <summary>Writes the table and its plot, or neither, and then the notes.</summary>
    /// <param name="call">The command line.</param>
    /// <param name="table">The result.</param>
    /// <param name="inputs">The files that must not be replaced.</param>
    /// <param name="isWhole">False if the result lacks a survey. It then replaces no earlier file.</param>
    /// <param name="forPeople">What a reader sees in the result's place, if that differs.</param>
    public void Write(
        Invocation call,
        ResultTable table,
        IEnumerable<string> inputs,
        bool isWhole = true,
        ResultTable? forPeople = null
    )
    {
        var chosen = FormatOf(call);
        var options = new TableOptions
        {
            ShowsAll = all.Of(call),
            ForPeople = forPeople,
            Width = Terminal.JournalWidth,
        };
        var files = new List<OutputFile>();
        if (output.Of(call) is { } path)
        {
            files.Add(new OutputFile(path, stream => ResultWriter.WriteTable(table, chosen, stream, options)));
        }

        // The plot is drawn first, since it may be refused, and a table on a pipe cannot be taken back.
        IReadOnlyList<Message> omissions = [];
        using var picture = new MemoryStream();
        if (plot.Of(call) is { } plotPath)
        {
            omissions = ResultWriter.WritePlot(forPeople ?? table, PlotFormatOf(plotPath), picture);
            files.Add(new OutputFile(plotPath, picture.WriteTo));
        }

        WriteFiles(call, files, inputs, isWhole);
        if (output.Of(call) is null)
        {
            call.Terminal.WriteBytes(stream =>
                Show(table, chosen, stream, options with { Width = call.Terminal.Width() })
            );
        }

        var warnings = table.Warnings.Concat(forPeople?.Warnings.Except(table.Warnings) ?? []);
        call.Terminal.Warn([.. warnings, .. omissions.Select(omission => omission.ToString())]);
        call.Terminal.SayLeftOut(table.LeftOut);
    }

    /// <summary>CSV on a pipe is for a program, so its labels are not guarded against a spreadsheet.</summary>
    private static void Show(ResultTable table, TableFormat format, Stream stream, TableOptions options)
    {
        if (format == TableFormat.Csv)
        {
            Terminal.WriteText(stream, text => CsvTable.Write(table, text));
        }
        else
        {
            ResultWriter.WriteTable(table, format, stream, options);
        }
    }

    private static TableFormat? FormatOf(string path) => FormatNames.OfTable(Path.GetExtension(path));

    private PlotFormat PlotFormatOf(string path) =>
        FormatNames.OfPlot(Path.GetExtension(path))
        ?? throw new UsageException(
            $"{plot.Name} {path}",
            cause: "its extension names no format of a plot",
            remedy: "End it in .svg or .pdf."
        );

    private void CheckPlot(string path, string? tablePath, IEnumerable<string> inputs)
    {
        PlotFormatOf(path);
        OutputFiles.Check(path, inputs, plot.Name);
        if (tablePath is not null && OutputFiles.AreOne(path, tablePath))
        {
            throw new UsageException($"{plot.Name} {path}", "the table goes to this file too", "Choose another name.");
        }
    }

    private void WriteFiles(Invocation call, List<OutputFile> files, IEnumerable<string> inputs, bool isWhole)
    {
        if (files.Count == 0)
        {
            return;
        }

        string[] asked = [.. files.Select(file => file.Path)];
        string[] targets = isWhole ? asked : OutputFiles.Sparing(asked, mayReplace: _ => false);
        foreach (var (path, target) in asked.Zip(targets))
        {
            OutputFiles.Check(target, inputs, path == plot.Of(call) ? plot.Name : output.Name);
        }

        OutputFiles.Write([.. files.Zip(targets, (file, target) => file with { Path = target })]);
        foreach (var (path, target) in asked.Zip(targets).Where(pair => pair.First != pair.Second))
        {
            string what = path == plot.Of(call) ? "plot" : "table";
            call.Terminal.Say($"{path} is left as it was; the other surveys' {what} is in {target}.");
        }
    }

    private TableFormat FormatOf(Invocation call)
    {
        if (format.IsGiven(call) || output.Of(call) is not { } path || OutputFiles.IsDescriptor(path))
        {
            return format.Of(call);
        }

        return FormatOf(path)
            ?? throw new UsageException($"--output {path}", NoFormat, $"End it in {Extensions}, or add --format.");
    }
}
