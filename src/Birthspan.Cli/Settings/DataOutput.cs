using Birthspan.Files;
using Birthspan.Reports;

namespace Birthspan.Cli;

/// <summary>The options that say where rows of data go and in what format.</summary>
internal sealed class DataOutput(BirthspanCommand command)
{
    private readonly Setting<DataFormat> format = command.UseLast(Setting.Among(
        "--format", "The format to write; with --output, its extension decides.", ("csv", DataFormat.Csv), ("dta", DataFormat.Stata), ("stata", DataFormat.Stata), ("parquet", DataFormat.Parquet)));

    private readonly Setting<string?> output = command.UseLast(Setting.Text("--output", "PATH", "Write to this .csv, .dta or .parquet file, and not to the terminal."));

    /// <summary>Checks the options now, and gives the way to run a writer on the output and its format.</summary>
    public Action<Action<Stream, DataFormat>> Of(Call call, params string[] inputs)
    {
        if (output.Of(call) is not { } path)
        {
            return format.Of(call) == DataFormat.Csv
                ? write => call.Terminal.WriteBytes(stream => write(Console.IsOutputRedirected ? stream : new PrintableRows(stream), DataFormat.Csv))
                : throw new UsageException("--format", "Stata and Parquet need a file", "Add --output rows.dta or --output rows.parquet.");
        }

        OutputFiles.Check(path, inputs);
        var chosen = format.IsGiven(call) ? format.Of(call) : Path.GetExtension(path).ToLowerInvariant() switch
        {
            ".csv" => DataFormat.Csv,
            ".dta" => DataFormat.Stata,
            ".parquet" => DataFormat.Parquet,
            _ => throw new UsageException($"--output {path}", "its extension names no format of data", "End it in .csv, .dta or .parquet, or add --format."),
        };
        return write => OutputFiles.Write(path, stream => write(stream, chosen));
    }

    /// <summary>Keeps a file's control characters from steering the terminal. CSV is written in whole rows, so no character is split.</summary>
    private sealed class PrintableRows(Stream terminal) : MemoryStream
    {
        public override void Write(byte[] buffer, int offset, int count) =>
            terminal.Write(Terminal.Utf8.GetBytes(string.Join('\n', Terminal.Utf8.GetString(buffer, offset, count).Split('\n').Select(SafeText.Line))));
    }
}
