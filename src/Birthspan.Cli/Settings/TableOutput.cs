using Birthspan.Reports;

namespace Birthspan.Cli;

/// <summary>The options that say where a table goes and in what form.</summary>
internal sealed class TableOutput(BirthspanCommand command)
{
    private readonly Setting<Format> format = command.UseLast(
        Setting.Choice<Format>("--format", "The form of the table; with --output, its extension decides.")
    );
    private readonly Setting<string?> output = command.UseLast(
        Setting.Text("--output", "PATH", "Write to this file, and not to the terminal.")
    );

    private enum Format
    {
        Table,
        Csv,
        Json,
        Xlsx,
    }

    /// <summary>Whether the table is for someone at the terminal, and will not be kept or passed on.</summary>
    public bool IsForTerminal(Call call) => output.Of(call) is null && FormatOf(call) == Format.Table;

    /// <summary>Checks the options now, and gives the way to write the table with its warnings.</summary>
    public Action<ResultTable> Of(Call call, params IEnumerable<string> inputs) =>
        Of(call, inputs, isPartial: () => false);

    /// <summary>The same, where the table may turn out to lack a survey.</summary>
    public Action<ResultTable> Of(Call call, IEnumerable<string> inputs, Func<bool> isPartial)
    {
        string? path = output.Of(call);
        if (path is not null)
        {
            OutputFiles.Check(path, inputs);
        }

        var chosen = FormatOf(call);
        if (path is null && chosen == Format.Xlsx)
        {
            throw new UsageException("--format xlsx", "a workbook needs a file", "Add --output table.xlsx.");
        }

        return table =>
        {
            if (path is null)
            {
                call.Terminal.WriteBytes(stream => Render(table, chosen, stream, call.Terminal));
            }
            else
            {
                string target = isPartial() ? OutputFiles.Sparing(path)[0] : path;
                OutputFiles.Check(target, inputs);
                OutputFiles.Write(target, stream => Render(table, chosen, stream, terminal: null));
                call.Terminal.Say(
                    target == path ? null : $"{path} is left as it was; the other surveys' table is in {target}."
                );
            }

            call.Terminal.Warn(table.Warnings);
            call.Terminal.Say(TextTable.LeftOut(table.LeftOut));
        };
    }

    /// <summary>The way to write a table to a file that some other option names.</summary>
    public static Action<ResultTable, Stream> RendererOf(string option, string path) =>
        FormatOf(path) is { } chosen
            ? (table, stream) => Render(table, chosen, stream, terminal: null)
            : throw new UsageException(
                $"{option} {path}",
                "its extension names no format of a table",
                "End it in .csv, .json, .xlsx or .txt."
            );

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
                Terminal.WriteText(stream, text =>
                    TextTable.Write(table, text, terminal?.Width() ?? Terminal.JournalWidth)
                );
                break;
        }
    }

    private Format FormatOf(Call call) =>
        format.IsGiven(call) || output.Of(call) is not { } path
            ? format.Of(call)
            : FormatOf(path)
                ?? throw new UsageException(
                    $"--output {path}",
                    "its extension names no format of a table",
                    "End it in .csv, .json, .xlsx or .txt, or add --format."
                );

    private static Format? FormatOf(string path) =>
        Path.GetExtension(path).ToLowerInvariant() switch
        {
            ".csv" => Format.Csv,
            ".json" => Format.Json,
            ".xlsx" => Format.Xlsx,
            ".txt" => Format.Table,
            _ => null,
        };
}
