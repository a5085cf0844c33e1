using System.CommandLine;
using Birthspan.Reports;

namespace Birthspan.Cli;

/// <summary>The options that say where a table goes and in what form.</summary>
internal sealed class TableOutput(Command command)
{
    private const string NoFormat = "its extension names no format of a table";
    private const string Extensions = ".csv, .json, .xlsx or .txt";

    private readonly Setting<Format> format = command.AddChoice(
        "--format",
        "The form of the table; with --output, its extension decides.",
        ("table", Format.Table),
        ("csv", Format.Csv),
        ("json", Format.Json),
        ("xlsx", Format.Xlsx)
    );

    private readonly Setting<string?> output = command.AddText(
        "--output",
        hint: "PATH",
        "Write to this file, and not to the terminal."
    );

    private enum Format
    {
        Table,
        Csv,
        Json,
        Xlsx,
    }

    /// <summary>The way to write a table to a file that some other option names.</summary>
    public static Action<ResultTable, Stream> RendererOf(string option, string path)
    {
        var chosen = FormatOf(path)
            ?? throw new UsageException($"{option} {path}", NoFormat, $"End it in {Extensions}.");
        return (table, stream) => Render(table, chosen, stream, terminal: null);
    }

    /// <summary>Whether the table is for someone at the terminal, and will not be kept or passed on.</summary>
    public bool IsForTerminal(Invocation call) => output.Of(call) is null && FormatOf(call) == Format.Table;

    /// <summary>Whether the table is laid out for a reader, and not kept as rows for a program.</summary>
    public bool IsForPeople(Invocation call) => FormatOf(call) == Format.Table;

    /// <summary>Refuses, before any work is done, a place or a form in which the table could not be written.</summary>
    public void Check(Invocation call, params IEnumerable<string> inputs)
    {
        string? path = output.Of(call);
        if (path is not null)
        {
            OutputFiles.Check(path, inputs);
        }

        if (FormatOf(call) == Format.Xlsx && path is null)
        {
            throw new UsageException(
                "--format xlsx",
                cause: "a workbook needs a file",
                remedy: "Add --output table.xlsx."
            );
        }
    }

    /// <summary>Writes the table, and then its notes. One that lacks a survey replaces no earlier file.</summary>
    public void Write(Invocation call, ResultTable table, IEnumerable<string> inputs, bool isWhole = true)
    {
        var chosen = FormatOf(call);
        if (output.Of(call) is { } path)
        {
            string target = isWhole ? path : OutputFiles.Sparing([path], mayReplace: _ => false)[0];
            OutputFiles.Check(target, inputs);
            OutputFiles.Write(target, stream => Render(table, chosen, stream, terminal: null));
            if (target != path)
            {
                call.Terminal.Say($"{path} is left as it was; the other surveys' table is in {target}.");
            }
        }
        else
        {
            call.Terminal.WriteBytes(stream => Render(table, chosen, stream, call.Terminal));
        }

        call.Terminal.Warn(table.Warnings);
        call.Terminal.SayLeftOut(table.LeftOut);
    }

    private static void Render(ResultTable table, Format format, Stream stream, Terminal? terminal)
    {
        switch (format)
        {
            case Format.Json:
                JsonTable.Write(table, stream);
                break;
            case Format.Xlsx:
                Workbook.Write(table, stream);
                break;
            case Format.Csv:
                Terminal.WriteText(stream, text => CsvTable.Write(table, text, guardFormulas: terminal is null));
                break;
            default:
                int width = terminal?.Width() ?? Terminal.JournalWidth;
                Terminal.WriteText(stream, text => TextTable.Write(table, text, width));
                break;
        }
    }

    private static Format? FormatOf(string path) =>
        Path.GetExtension(path).ToLowerInvariant() switch
        {
            ".csv" => Format.Csv,
            ".json" => Format.Json,
            ".xlsx" => Format.Xlsx,
            ".txt" => Format.Table,
            _ => null,
        };

    private Format FormatOf(Invocation call)
    {
        if (format.IsGiven(call) || output.Of(call) is not { } path || OutputFiles.IsDescriptor(path))
        {
            return format.Of(call);
        }

        return FormatOf(path)
            ?? throw new UsageException($"--output {path}", NoFormat, $"End it in {Extensions}, or add --format.");
    }
}
